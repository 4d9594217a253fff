package org.risdesigner.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.risdesigner.optimize.Problem;
import org.risdesigner.optimize.Result;
import org.risdesigner.optimize.Solution;
import org.risdesigner.optimize.Stage;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Numbers;
import org.risdesigner.scenario.OptimizerSettings;

/**
 * A result together with what its numbers refer to.
 *
 * @param overspend present if the solution needs more than the power budget
 * @param lowerBoundW a power that no setting of the panels can beat, once it has been computed
 */
public record Outcome(
    Setup setup, Result result, Optional<Overspend> overspend, OptionalDouble lowerBoundW) {
  /** A larger gap to the bound says more about the bound than about the result. */
  private static final double TIGHT_DB = 1.5;

  private static final double LITTLE_DB = 0.5;

  Outcome(Setup setup, Problem problem, Result result) {
    this(setup, result, Overspend.of(problem, result), OptionalDouble.empty());
  }

  /** Says what the lower bound proves about the result, if it applies to it. */
  public Optional<String> proof() {
    if (lowerBoundW.isEmpty()
        || result.solution().isEmpty()
        || result.settings().relaxed()
        || setup.tiling().count() == 0) {
      return Optional.empty();
    }
    // Rounded up, so that the sentence stays true.
    double gapDb =
        Math.max(
                1,
                Math.ceil(
                    10 * Decibels.of(result.solution().get().powerW() / lowerBoundW.getAsDouble())))
            / 10;
    return Optional.of(
        "Other phases could save at most "
            + Numbers.fixed(gapDb, 1)
            + " dB more"
            + (gapDb > TIGHT_DB ? ", and perhaps nothing." : "."));
  }

  /**
   * Returns how much power the panels save, if the targets can be met both with and without them.
   */
  public OptionalDouble savingDb() {
    return result.solution().isPresent() && result.noRisPowerW().isPresent()
        ? OptionalDouble.of(
            Decibels.of(result.noRisPowerW().getAsDouble() / result.solution().get().powerW()))
        : OptionalDouble.empty();
  }

  /** Sums the result up in one line. */
  public String headline() {
    if (result.solution().isEmpty()) {
      return switch (result.status()) {
        case CANCELLED -> "Cancelled before the first result";
        case INFEASIBLE -> "The targets cannot be met";
        default -> "No valid result";
      };
    }
    int users = setup.userNames().size();
    return Numbers.fixed(Decibels.dbm(result.solution().get().powerW()), 1)
        + " dBm · "
        + comparison()
        + " · "
        + overspend
            .map(over -> Numbers.fixed(over.excessDb(), 1) + " dB over budget")
            .orElse(users + " of " + Numbers.counted(users, "target") + " met");
  }

  /** Tells whether every target is met within the power budget. */
  public boolean served() {
    return result.solution().isPresent() && overspend.isEmpty();
  }

  /** Gives the power, and what the panels save, for a reader who does not think in decibels. */
  public Optional<String> inWatts() {
    return result
        .solution()
        .map(
            solution ->
                "Transmit power "
                    + Numbers.watts(solution.powerW())
                    + (savingDb().orElse(0) < LITTLE_DB
                        ? "."
                        : "; without panels "
                            + Numbers.watts(result.noRisPowerW().orElseThrow())
                            + "."));
  }

  /** Says in one line how the result came about. */
  public String details() {
    int count = result.iterations().size();
    String ending =
        switch (result.status()) {
          case CONVERGED -> "converged after";
          case ITERATION_LIMIT -> "stopped at its limit of";
          case CANCELLED -> "cancelled after";
          case INFEASIBLE, NUMERICAL_FAILURE -> "gave up after";
        };
    long later = result.iterations().stream().filter(step -> step.stage() != Stage.TILE).count();
    return String.format(
        Locale.ROOT,
        "Method %s: %s %s%s, in %,d ms, seed %d",
        result.settings().method().words(),
        ending,
        Numbers.counted(count, "iteration"),
        later > 0 && later < count
            ? " (" + (count - later) + " + " + later + " on single elements)"
            : "",
        result.elapsed().toMillis(),
        result.seed());
  }

  /** Returns what a reader of the command line's output must know besides the numbers. */
  public List<String> remarks() {
    return remarks("The command suggest");
  }

  /** Returns the same for a reader who knows the placement advisor by another name. */
  public List<String> remarks(String advisor) {
    List<String> remarks = new ArrayList<>();
    if (!result.ending().message().isEmpty()) {
      remarks.add(result.ending().message());
    }
    result
        .solution()
        .ifPresent(
            solution -> {
              overspend.ifPresent(over -> remarks.add(overBudget(solution, over)));
              // A channel file has no bandwidth, and no room in which to move a panel.
              if (setup.bandwidthHz().isPresent()
                  && setup.tiling().count() > 0
                  && result.settings().method() == OptimizerSettings.Method.REFINED
                  && savingDb().orElse(LITTLE_DB) < LITTLE_DB) {
                remarks.add(
                    "The panels save little where they hang. "
                        + advisor
                        + " looks for better places.");
              }
              if (result.settings().relaxed()) {
                remarks.add(
                    "Projection is off: some elements amplify, so passive panels cannot reach this"
                        + " power.");
              }
            });
    return remarks;
  }

  private String overBudget(Solution solution, Overspend over) {
    int costliest = over.costliest();
    return "The targets need more than the power budget of "
        + Numbers.plain(result.settings().powerBudgetDbm())
        + " dBm, and "
        + setup.userNames().get(costliest)
        + " takes "
        + Math.round(100 * solution.userPowerW(costliest) / solution.powerW())
        + "% of the power. Lower "
        + (over.alone() ? "its" : "every")
        + " target by about "
        + over.targetCutDb()
        + (over.fromInterference()
            ? " dB, add antennas so that the users interfere less"
            : " dB, add panels")
        + ", or raise the budget in the scenario's settings.";
  }

  private String comparison() {
    if (result.settings().method() == OptimizerSettings.Method.NO_RIS
        || setup.tiling().count() == 0) {
      return "without RIS";
    }
    if (savingDb().isEmpty()) {
      return "impossible without RIS";
    }
    double saving = savingDb().getAsDouble();
    return Math.abs(saving) < 0.05
        ? "the same as no RIS"
        : Numbers.fixed(Math.abs(saving), 1)
            + (saving > 0 ? " dB below no RIS" : " dB above no RIS");
  }
}
