package org.risdesigner.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.risdesigner.io.array.ArrayFile;
import org.risdesigner.io.channel.ChannelReader;
import org.risdesigner.io.channel.VariableMapping;
import org.risdesigner.job.ChannelJob;
import org.risdesigner.job.Job;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Scenario;
import picocli.CommandLine.Mixin;

/** A scenario or a channel file to work on, with the flags of both. */
final class InputOptions {
  @Mixin private final ScenarioOptions common = new ScenarioOptions();
  @Mixin private final MappingOptions layout = new MappingOptions();

  /** Reads the file, and prints what its author should know. */
  Job job(UnaryOperator<OptimizerSettings> settings, PrintWriter err) {
    // Notes wait until the input is known to be good, so that an error stands alone.
    List<String> notes = new ArrayList<>();
    Job job = common.isChannelFile() ? channels(settings, notes) : scenario(settings, notes);
    notes.forEach(err::println);
    return job;
  }

  private Job channels(UnaryOperator<OptimizerSettings> settings, List<String> notes) {
    if (common.flagForScenarios().isPresent()) {
      throw new InvalidInputException(
          common.flagForScenarios().get()
              + " needs a scenario, and "
              + common.file()
              + " is a channel file, which fixes the users and their channels.");
    }
    ChannelJob job =
        ChannelReader.read(
            ArrayFile.open(common.file()),
            layout.mapping().withTarget(common.target()),
            note -> notes.add("note: " + note));
    return job.withSettings(settings.apply(job.settings())).withSeed(common.seed(job.seed()));
  }

  private Job scenario(UnaryOperator<OptimizerSettings> settings, List<String> notes) {
    Scenario scenario = common.scenario(settings, notes);
    if (!layout.mapping().equals(VariableMapping.DEFAULT)) {
      throw new InvalidInputException(
          common.file()
              + " is a scenario. Leave out the flags that are for channel files, such as"
              + " --noise-dbm and --var.");
    }
    return new ScenarioJob(scenario);
  }
}
