package org.risdesigner.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.risdesigner.optimize.Result;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Numbers;
import org.risdesigner.scenario.OptimizerSettings;

/**
 * A result together with what its numbers refer to.
 *
 * @param lowerBoundW a power that no setting of the panels can beat, once it has been computed
 */
public record Outcome(Setup setup, Result result, OptionalDouble lowerBoundW) {
  /** A larger gap to the bound says more about the bound than about the result. */
  private static final double TIGHT_DB = 1.5;

  public Outcome(Setup setup, Result result) {
    this(setup, result, OptionalDouble.empty());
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
        "No setting of these panels can save more than "
            + Numbers.fixed(gapDb, 1)
            + " dB more."
            + (gapDb > TIGHT_DB
                ? " The bound ignores interference"
                    + (result.settings().phaseBits() > 0 ? " and phase bits" : "")
                    + ": the gap is its uncertainty, not a saving known to exist."
                : ""));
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
        + users
        + " of "
        + users
        + (users == 1 ? " target met" : " targets met");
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
    return String.format(
        Locale.ROOT,
        "Method %s %s %d %s in %,d ms, seed %d",
        result.settings().method().key(),
        ending,
        count,
        count == 1 ? "iteration" : "iterations",
        result.elapsed().toMillis(),
        result.seed());
  }

  /** Returns what a reader must know besides the numbers. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    if (!result.ending().message().isEmpty()) {
      remarks.add(result.ending().message());
    }
    result
        .solution()
        .ifPresent(
            solution -> {
              double budgetDbm = result.settings().powerBudgetDbm();
              double excessDb = Decibels.dbm(solution.powerW()) - budgetDbm;
              if (excessDb > 0) {
                remarks.add(
                    "This is "
                        + Numbers.fixed(excessDb, 1)
                        + " dB over the power budget of "
                        + Numbers.plain(budgetDbm)
                        + " dBm. Lower the targets or add panels.");
              }
              if (result.settings().relaxed()) {
                remarks.add(
                    "Projection is off: some elements amplify, so passive panels cannot reach this"
                        + " power.");
              }
            });
    return remarks;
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
    return Numbers.fixed(Math.abs(saving), 1)
        + (saving > -0.05 ? " dB below no RIS" : " dB above no RIS");
  }
}
