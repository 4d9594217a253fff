package org.risdesigner.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.risdesigner.channel.Finding;
import org.risdesigner.channel.Findings;
import org.risdesigner.io.ScenarioReader;
import org.risdesigner.io.array.ArrayFile;
import org.risdesigner.io.channel.ChannelReader;
import org.risdesigner.io.channel.Mapping;
import org.risdesigner.io.users.UserTable;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Target;
import org.risdesigner.study.ChannelJob;
import org.risdesigner.study.Job;
import org.risdesigner.study.ScenarioJob;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file to work on, with the flags that change what it describes. */
final class InputOptions {
  @Parameters(
      paramLabel = "FILE",
      description = "A scenario (.json) or a channel file (.mat, .npz).")
  private @Nullable Path file;

  @Option(names = "--sinr", paramLabel = "DB", description = "Give every user this SINR target.")
  private @Nullable String sinr;

  @Option(
      names = "--rate",
      paramLabel = "BITS",
      description = "Give every user this rate target, in bit/s/Hz.")
  private @Nullable String rate;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the fading and of the random start.")
  private @Nullable Long seed;

  @Option(
      names = "--users",
      paramLabel = "CSV",
      description = "Scenario: replace its users with this table's (name, x, y, z, target).")
  private @Nullable Path users;

  @Option(
      names = "--users-encoding",
      paramLabel = "NAME",
      description = "That table's code page, if it is neither Unicode nor Windows-1252.")
  private @Nullable Charset codePage;

  @Mixin private final MappingOptions layout = new MappingOptions();

  /** Reads the file, and prints what its author should know. */
  Job job(UnaryOperator<OptimizerSettings> settings, PrintWriter err) {
    Path path = Objects.requireNonNull(file);
    // Notes wait until the input is known to be good, so that an error stands alone.
    List<String> notes = new ArrayList<>();
    Job job =
        ArrayFile.isMeantAsOne(path)
            ? channels(path, settings, notes)
            : scenario(path, settings, notes);
    notes.forEach(err::println);
    return job;
  }

  private Job channels(Path path, UnaryOperator<OptimizerSettings> settings, List<String> notes) {
    if (users != null) {
      throw new InvalidInputException(
          "--users needs a scenario, and "
              + path
              + " is a channel file, whose users are its rows.");
    }
    Mapping mapping = layout.mapping().withTarget(target());
    ChannelJob job =
        ChannelReader.read(ArrayFile.open(path), mapping, note -> notes.add("note: " + note));
    return job.withSettings(settings.apply(job.settings()))
        .withSeed(seed == null ? job.seed() : seed);
  }

  private Job scenario(Path path, UnaryOperator<OptimizerSettings> settings, List<String> notes) {
    Scenario scenario = ScenarioReader.read(path);
    if (!layout.mapping().equals(Mapping.USUAL)) {
      throw new InvalidInputException(
          path
              + " is a scenario. Leave out the flags that are for channel files, such as"
              + " --noise-dbm and --var.");
    }
    if (users != null) {
      scenario =
          scenario.withUsers(
              UserTable.read(
                  users,
                  Optional.ofNullable(codePage),
                  scenario,
                  note -> notes.add("note: " + note)));
    }
    scenario = target().map(scenario::withTargets).orElse(scenario);
    scenario = scenario.withOptimizer(settings.apply(scenario.optimizer()));
    if (seed != null) {
      scenario = scenario.withPropagation(scenario.propagation().withSeed(seed));
    }
    for (Finding finding : Findings.of(scenario)) {
      if (finding.severity() == Finding.Severity.ERROR) {
        throw new InvalidInputException(path + ": " + finding.message());
      }
      notes.add(
          (finding.severity() == Finding.Severity.WARNING ? "warning: " : "note: ")
              + finding.message());
    }
    return new ScenarioJob(scenario);
  }

  private Optional<Target> target() {
    if (sinr != null && rate != null) {
      throw new InvalidInputException("--sinr and --rate both set the target. Keep one.");
    }
    Optional<Target> target =
        Flag.apply(
            Optional.empty(),
            "--sinr",
            sinr,
            (none, text) -> Optional.of(Target.sinrDb(Flag.number(text))));
    return Flag.apply(
        target,
        "--rate",
        rate,
        (none, text) -> Optional.of(new Target(Target.Unit.RATE_BPS_HZ, Flag.number(text))));
  }
}
