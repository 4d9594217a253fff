package org.risdesigner.cli;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.OptimizerSettings;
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
              + " dB, as far as the budget allows.")
  private @Nullable String goal;

  @Option(
      names = "--budget",
      paramLabel = "DBM",
      description = "The power that the base station can send (default 20).")
  private @Nullable String budget;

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
  List<OptimizerSettings.Method> methodsToCompare() {
    String listed = method == null ? OptimizerSettings.DEFAULT.method().key() : method;
    return FlagValues.apply(
        List.of(),
        "--method",
        listed,
        (none, text) ->
            Stream.concat(
                    Stream.of(OptimizerSettings.Method.NO_RIS),
                    Stream.of(text.split(",", -1))
                        .map(key -> FlagValues.choice(key, OptimizerSettings.Method.values())))
                .distinct()
                .toList());
  }

  private OptimizerSettings apply(OptimizerSettings stored, @Nullable String chosenMethod) {
    OptimizerSettings settings = relaxed ? stored.withProjection(false) : stored;
    settings =
        FlagValues.apply(
            settings,
            "--method",
            chosenMethod,
            (s, text) -> s.withMethod(FlagValues.choice(text, OptimizerSettings.Method.values())));
    settings =
        FlagValues.apply(
            settings,
            "--dual",
            dual,
            (s, text) -> s.withDual(FlagValues.choice(text, OptimizerSettings.Dual.values())));
    settings =
        FlagValues.apply(
            settings,
            "--sca-unit",
            scaUnit,
            (s, text) ->
                s.withScaUnit(FlagValues.choice(text, OptimizerSettings.ScaUnit.values())));
    settings =
        FlagValues.apply(
            settings,
            "--goal",
            goal,
            (s, text) -> s.withGoal(FlagValues.choice(text, OptimizerSettings.Goal.values())));
    settings =
        FlagValues.apply(
            settings,
            "--budget",
            budget,
            (s, text) -> s.withPowerBudgetDbm(FlagValues.number(text)));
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
