package org.risdesigner.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.risdesigner.io.array.ArrayFile;
import org.risdesigner.io.channel.ChannelReader;
import org.risdesigner.io.channel.VariableMapping;
import org.risdesigner.io.channel.VariableRole;
import org.risdesigner.io.study.DataSetRun;
import org.risdesigner.job.ChannelJob;
import org.risdesigner.job.InputSource;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobCost;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.UserTarget;
import picocli.CommandLine.Mixin;

/** A scenario or a channel file to work on, with the flags of both. */
final class InputOptions {
  /** Larger channel files are not read only to learn how large their job is. */
  private static final long SMALL_FILES_BYTES = 8 << 20;

  @Mixin private final ScenarioOptions scenarioOptions = new ScenarioOptions();
  @Mixin private final MappingOptions mappingOptions = new MappingOptions();

  /** Reads the file, and prints any notes and warnings about it. */
  Job job(UnaryOperator<OptimizerSettings> settings, PrintWriter err) {
    if (allRealisations()) {
      throw new InvalidInputException(
          "--realisation all works only with optimize. Choose one realisation by its number.");
    }
    // Notes wait until the input is known to be good, so that an error stands alone.
    List<String> notes = new ArrayList<>();
    Job job =
        scenarioOptions.isChannelFile()
            ? channels(openArrays(), settings, notes)
            : scenario(settings, notes);
    notes.forEach(err::println);
    return job;
  }

  /** Tells whether the input is a small job. It prints nothing. */
  boolean suitsQuickStart(UnaryOperator<OptimizerSettings> settings) {
    if (!scenarioOptions.isChannelFile()) {
      return JobCost.of(new ScenarioJob(scenarioOptions.read(settings, new ArrayList<>())))
          .suitsQuickStart();
    }
    return !allRealisations()
        && scenarioOptions.files().stream().mapToLong(file -> file.toFile().length()).sum()
            <= SMALL_FILES_BYTES
        && JobCost.of(channels(openArrays(), settings, new ArrayList<>())).suitsQuickStart();
  }

  /** Tells whether a channel file is to be optimized as a data set. */
  boolean allRealisations() {
    return mappingOptions.allRealisations() && scenarioOptions.isChannelFile();
  }

  /** Reads the first realisation of a data set, and prints any notes about it. */
  DataSetRun dataSet(SolverOptions solver, PrintWriter err) {
    List<String> notes = new ArrayList<>();
    ArrayFile arrays = openArrays();
    ChannelJob first = channels(arrays, solver::applyWithLastMethod, notes);
    DataSetRun run =
        DataSetRun.of(
            arrays, mapping(arrays, solver::applyWithLastMethod), first, solver.methodsToCompare());
    notes.forEach(err::println);
    return run;
  }

  /** Returns where a job that was read with these flags came from. */
  InputSource sourceOf(Job job) {
    return job.channelFile().map(ChannelJob::source).orElseGet(scenarioOptions::source);
  }

  private VariableMapping mapping() {
    return mappingOptions
        .mapping()
        .withTarget(scenarioOptions.fields().target())
        .withSubbands(scenarioOptions.fields().subbands());
  }

  /** The sum rate ignores the targets, so a file need not have any. */
  private VariableMapping mapping(ArrayFile arrays, UnaryOperator<OptimizerSettings> settings) {
    VariableMapping given = mapping();
    return settings.apply(OptimizerSettings.DEFAULT).goal() == OptimizerSettings.Goal.SUM_RATE
            && given.target().isEmpty()
            && arrays.find(given.nameOf(VariableRole.TARGET)).isEmpty()
        ? given.withTarget(Optional.of(UserTarget.sinrDb(0)))
        : given;
  }

  private ArrayFile openArrays() {
    if (scenarioOptions.flagForScenarios().isPresent()) {
      throw new InvalidInputException(
          scenarioOptions.flagForScenarios().get()
              + " needs a scenario, and "
              + scenarioOptions.file()
              + " is a channel file, which fixes the users and their channels.");
    }
    return ArrayFile.open(scenarioOptions.files());
  }

  private ChannelJob channels(
      ArrayFile arrays, UnaryOperator<OptimizerSettings> settings, List<String> notes) {
    ChannelJob job =
        ChannelReader.read(arrays, mapping(arrays, settings), note -> notes.add("note: " + note));
    return job.withSettings(settings.apply(job.settings()))
        .withSeed(scenarioOptions.fields().seed(job.seed()))
        .withCell(
            scenarioOptions
                .hardware()
                .cellChange(OptionalDouble.empty(), note -> notes.add("note: " + note))
                .apply(job.cell()))
        .withSource(scenarioOptions.withHardware(job.source()));
  }

  private Job scenario(UnaryOperator<OptimizerSettings> settings, List<String> notes) {
    Scenario scenario = scenarioOptions.scenario(settings, notes);
    if (!mappingOptions.mapping().equals(VariableMapping.DEFAULT)) {
      throw new InvalidInputException(
          scenarioOptions.file()
              + " is a scenario. Leave out the flags that are for channel files, such as"
              + " --noise-dbm and --var.");
    }
    return new ScenarioJob(scenario);
  }
}
