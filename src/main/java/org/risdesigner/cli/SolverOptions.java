package org.risdesigner.cli;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.OptimizerSettings.Dual;
import org.risdesigner.scenario.OptimizerSettings.Goal;
import org.risdesigner.scenario.OptimizerSettings.Method;
import org.risdesigner.scenario.OptimizerSettings.ScaUnit;
import picocli.CommandLine.Option;

/** The flags that override a file's optimizer settings. */
final class SolverOptions {
  @Option(
      names = "--method",
      paramLabel = "M",
      description =
          "refined (default), tile (the paper's), sdr, sca, no-ris or random. With --realisation"
              + " all, also several, with commas.")
  private @Nullable String method;

  @Option(
      names = "--goal",
      paramLabel = "GOAL",
      description =
          "power (default): the least that meets the targets. rate: raise all targets by the same"
              + " dB, as far as the budget allows. sum-rate: the highest weighted sum of the rates"
              + " within the budget.")
  private @Nullable String goal;

  @Option(
      names = "--budget",
      paramLabel = "DBM",
      description = "The power that each base station can send (default 20).")
  private @Nullable String budget;

  @Option(
      names = "--serving",
      paramLabel = "S",
      description =
          "With several base stations: one (default) gives each user one station, and joint lets"
              + " all serve everyone.")
  private @Nullable String serving;

  @Option(
      names = "--tiles",
      paramLabel = "K",
      description = "Split all elements into K tiles, across panels.")
  private @Nullable Integer tiles;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "The most iterations of tile, sdr or sca (default 20).")
  private @Nullable Integer iterations;

  @Option(
      names = "--starts",
      paramLabel = "N",
      description =
          "Take the best of N random starts of refined, tile or sdr, on all cores (default 1).")
  private @Nullable Integer starts;

  @Option(
      names = "--dual",
      paramLabel = "RULE",
      description = "newton (default) or gradient, for the tile step.")
  private @Nullable String dual;

  @Option(
      names = "--sca-unit",
      paramLabel = "UNIT",
      description = "balanced (default) or watt (as published): the unit of power in sca.")
  private @Nullable String scaUnit;

  @Option(
      names = "--phase-bits",
      paramLabel = "B",
      description = "Elements take only 2^B phases; 0 (default) for any.")
  private @Nullable Integer phaseBits;

  @Option(
      names = "--no-projection",
      description =
          "With --method tile: keep only each tile's global constraint, so that elements may"
              + " amplify.")
  private boolean relaxed;

  OptimizerSettings apply(OptimizerSettings stored) {
    return apply(stored, method);
  }

  /** Applies the flags when they may list several methods. */
  OptimizerSettings applyWithLastMethod(OptimizerSettings stored) {
    return apply(stored, method == null ? null : method.substring(method.lastIndexOf(',') + 1));
  }

  /** Returns the listed methods, after the one without panels against which they are compared. */
  List<Method> methodsToCompare() {
    return Stream.concat(
            Stream.of(Method.NO_RIS),
            Stream.of(
                    Objects.requireNonNullElse(method, OptimizerSettings.DEFAULT.method().key())
                        .split(",", -1))
                .flatMap(key -> FlagValues.choice("--method", key, Method.values()).stream()))
        .distinct()
        .toList();
  }

  private OptimizerSettings apply(OptimizerSettings stored, @Nullable String chosenMethod) {
    OptimizerSettings settings = relaxed ? stored.withProjection(false) : stored;
    settings =
        settings
            .withMethod(
                FlagValues.choice("--method", chosenMethod, Method.values())
                    .orElse(stored.method()))
            .withDual(FlagValues.choice("--dual", dual, Dual.values()).orElse(stored.dual()))
            .withScaUnit(
                FlagValues.choice("--sca-unit", scaUnit, ScaUnit.values()).orElse(stored.scaUnit()))
            .withServing(
                FlagValues.choice("--serving", serving, OptimizerSettings.Serving.values())
                    .orElse(stored.serving()))
            .withGoal(FlagValues.choice("--goal", goal, Goal.values()).orElse(stored.goal()));
    settings =
        FlagValues.applyNumber(settings, "--budget", budget, OptimizerSettings::withPowerBudgetDbm);
    settings =
        FlagValues.apply(settings, "--iterations", iterations, OptimizerSettings::withIterations);
    settings =
        FlagValues.apply(settings, "--phase-bits", phaseBits, OptimizerSettings::withPhaseBits);
    settings = FlagValues.apply(settings, "--starts", starts, OptimizerSettings::withStarts);
    if (relaxed && !settings.relaxed()) {
      throw new InvalidInputException(
          "--no-projection needs --method tile and continuous phases. Add --method tile, or leave"
              + " out --phase-bits.");
    }
    return tiles == null
        ? settings
        : settings.withTiles(FlagValues.range("--tiles", tiles, 1, Limits.TILES));
  }
}
