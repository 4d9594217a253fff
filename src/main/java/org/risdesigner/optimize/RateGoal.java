package org.risdesigner.optimize;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.scenario.OptimizerSettings;

/**
 * Raises all targets by the same number of decibels, the <em>margin</em>, as far as the power
 * budget allows. It alternates between a search for the margin, on the exact precoder, and a method
 * that lowers the power at that margin.
 */
public final class RateGoal {
  private static final int MAX_ROUNDS = 8;
  private static final double MIN_GAIN_DB = 0.002;
  private static final double LOWEST_SINR_DB = -150;

  /** No target is raised beyond this, which is the highest that a user can have. */
  public static final double HIGHEST_SINR_DB = 80;

  private static final double PRECISION_DB = 1e-6;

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
      double marginDb =
          marginDb(
              stated,
              run.elements().random(run.random("margin"), stated.channels().elements()),
              run.settings());
      if (Double.isInfinite(marginDb)) {
        return first.optimize(run);
      }
      // Without panels, this margin may be out of reach although a lower one is not.
      if (run.settings().method() == OptimizerSettings.Method.NO_RIS) {
        marginDb =
            Math.max(
                LOWEST_SINR_DB,
                marginDb(stated, new ComplexVector(stated.channels().elements()), run.settings()));
      }
      ComplexVector best = null;
      Termination termination = new Termination(SolverStatus.ITERATION_LIMIT);
      for (int round = 0;
          round < MAX_ROUNDS && termination.status() != SolverStatus.CANCELLED;
          round++) {
        run.restate(stated.raisedBy(marginDb));
        Termination ended = run.untilCancelled(best == null ? first : next.apply(best));
        double reachedDb =
            run.best()
                .map(b -> marginDb(stated, b, run.settings()))
                .orElse(Double.NEGATIVE_INFINITY);
        termination =
            best == null || run.best().isPresent() || ended.status() == SolverStatus.CANCELLED
                ? ended
                : termination;
        boolean gained = reachedDb > marginDb + MIN_GAIN_DB;
        if (run.best().isPresent() && (best == null || reachedDb > marginDb)) {
          best = run.best().get();
          marginDb = reachedDb;
        }
        if (!gained) {
          break;
        }
      }
      if (best != null) {
        spendBudget(run, best);
      }
      return termination;
    };
  }

  /** Ends a run at given coefficients, with the targets that take the whole budget. */
  public static void spendBudget(SolverRun run, ComplexVector b) {
    run.restate(
        run.problem().withDraws(List.of()).raisedBy(marginDb(run.problem(), b, run.settings())));
    run.record(run.lastStage(), new SolverRun.Point(b, run.problem().precode(b)));
  }

  /**
   * Returns the largest margin that fixed coefficients reach within the budget, or −∞ if nothing
   * reaches some user.
   */
  public static double marginDb(PowerProblem problem, ComplexVector b, OptimizerSettings settings) {
    ComplexMatrix channel =
        problem.channels().toUnitNoise(new CascadedChannel(problem.channels()).effective(b));
    double budgetW = Math.pow(10, settings.powerBudgetDbm() / 10 - 3);
    DoublePredicate fits =
        db -> Precoder.solve(channel, problem.raisedBy(db).sinrTargets()).powerW() <= budgetW;
    double highestTargetDb =
        10 * Math.log10(Arrays.stream(problem.sinrTargets()).max().orElseThrow());
    double low = LOWEST_SINR_DB - highestTargetDb;
    double high = HIGHEST_SINR_DB - highestTargetDb;
    if (!fits.test(low)) {
      return Double.NEGATIVE_INFINITY;
    }
    while (high - low > PRECISION_DB) {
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
