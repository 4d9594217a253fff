package org.risdesigner.optimize;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.precoder.PowerSplit;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.Method;

/**
 * Raises all targets by the same number of decibels, the <em>headroom</em>, as far as the power
 * budget allows. It alternates between a search for the headroom, on the exact precoder, and a
 * method that lowers the power at that headroom.
 */
public final class RateGoal {
  private static final int MAX_ROUNDS = 8;
  private static final double MIN_GAIN_DB = 0.002;
  private static final double LOWEST_SINR_DB = -150;

  /** No target is raised beyond this, which is the highest that a user can have. */
  private static final double HIGHEST_SINR_DB = 80;

  private static final double PRECISION_DB = 1e-6;

  /** With several stations, each trial is a search of its own, and is no more exact than this. */
  private static final double STATIONS_PRECISION_DB = 2e-3;

  private RateGoal() {}

  /**
   * Returns the method for this goal.
   *
   * @param first lowers the power in the first round
   * @param next gives the method for a later round, from the best coefficients so far
   */
  public static Optimizer of(Optimizer first, Function<ComplexVector, Optimizer> next) {
    return run -> {
      PowerProblem stated = run.problem();
      double headroomDb =
          headroomDb(
              stated, run.elements().random(run.random("margin"), stated.channels().elements()));
      if (Double.isInfinite(headroomDb)) {
        return first.optimize(run);
      }
      // Without panels, this headroom may be out of reach although a lower one is not.
      if (!run.settings().method().has(Method.Trait.USES_PANELS)) {
        headroomDb =
            Math.max(
                LOWEST_SINR_DB,
                headroomDb(stated, new ComplexVector(stated.channels().elements())));
      }
      ComplexVector best = null;
      PowerProblem bestSpread = stated;
      Termination termination = new Termination(SolverStatus.ITERATION_LIMIT);
      for (int round = 0;
          round < MAX_ROUNDS && termination.status() != SolverStatus.CANCELLED;
          round++) {
        run.restate(bestSpread.raisedBy(headroomDb));
        Termination ended = run.untilCancelled(best == null ? first : next.apply(best));
        PowerProblem spread = run.bestPoint().map(stated::spreadLike).orElse(stated);
        double reachedDb =
            run.best().map(b -> headroomDb(spread, b)).orElse(Double.NEGATIVE_INFINITY);
        termination =
            best == null || run.best().isPresent() || ended.status() == SolverStatus.CANCELLED
                ? ended
                : termination;
        boolean gained = reachedDb > headroomDb + MIN_GAIN_DB;
        if (run.best().isPresent() && (best == null || reachedDb > headroomDb)) {
          best = run.best().get();
          bestSpread = spread;
          headroomDb = reachedDb;
        }
        if (!gained) {
          break;
        }
      }
      if (best != null) {
        run.restate(bestSpread.raisedBy(headroomDb));
        spendBudget(run, best);
      }
      return termination;
    };
  }

  /** Returns the SINR beyond which no target is raised, given the radio's highest useful one. */
  public static double highestSinrDb(double maxSinr) {
    return Math.min(HIGHEST_SINR_DB, 10 * Math.log10(maxSinr));
  }

  /** Ends a run at given coefficients, with the targets that take the whole budget. */
  public static void spendBudget(SolverRun run, ComplexVector b) {
    PowerProblem stated = run.problem().firstSetAlone();
    run.restate(stated.raisedBy(headroomDb(stated, b)));
    run.problem()
        .fittingSplits(b)
        .apply(run.problem().sinrTargets())
        .ifPresent(found -> run.recordAlone(b, found));
  }

  /**
   * Returns the largest headroom that fixed coefficients reach within the budget, or −∞ if nothing
   * reaches some user.
   */
  public static double headroomDb(PowerProblem problem, ComplexVector b) {
    Function<double[], Optional<PowerSplit>> splits = problem.fittingSplits(b);
    DoublePredicate fits = db -> splits.apply(problem.raisedBy(db).sinrTargets()).isPresent();
    double highestTargetDb =
        10 * Math.log10(Arrays.stream(problem.sinrTargets()).max().orElseThrow());
    double low = LOWEST_SINR_DB - highestTargetDb;
    double high = highestSinrDb(problem.precoding().maxSinr()) - highestTargetDb;
    if (!fits.test(low)) {
      return Double.NEGATIVE_INFINITY;
    }
    while (high - low > (problem.stations().count() > 1 ? STATIONS_PRECISION_DB : PRECISION_DB)) {
      double middle = (low + high) / 2;
      if (fits.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
