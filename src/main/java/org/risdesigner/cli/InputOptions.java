package org.risdesigner.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.risdesigner.channel.Finding;
import org.risdesigner.channel.Findings;
import org.risdesigner.io.ScenarioReader;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Target;
import org.risdesigner.study.Job;
import org.risdesigner.study.ScenarioJob;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file to work on, with the flags that change what it describes. */
final class InputOptions {
  @Parameters(paramLabel = "FILE", description = "A scenario (.json).")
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

  /** Reads the file, and prints what its author should know. */
  Job job(UnaryOperator<OptimizerSettings> settings, PrintWriter err) {
    Path path = Objects.requireNonNull(file);
    Scenario scenario = ScenarioReader.read(path);
    scenario = target().map(scenario::withTargets).orElse(scenario);
    scenario = scenario.withOptimizer(settings.apply(scenario.optimizer()));
    if (seed != null) {
      scenario = scenario.withPropagation(scenario.propagation().withSeed(seed));
    }
    for (Finding finding : Findings.of(scenario)) {
      if (finding.severity() == Finding.Severity.ERROR) {
        throw new InvalidInputException(path + ": " + finding.message());
      }
      err.println(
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
