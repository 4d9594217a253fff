package org.risdesigner.job;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.precoder.PowerSplit;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.Decibels;

/**
 * How far a solution's busiest station lies over its power budget, and the cut in the SINR targets
 * that would bring it within the budget.
 *
 * @param costliest the user who takes most of the power
 * @param cutsOneUser whether that user's target is the only one to cut; otherwise all are
 * @param targetCutDb the least cut in whole decibels that brings the same phases within the budget
 */
public record BudgetExcess(double excessDb, int costliest, boolean cutsOneUser, int targetCutDb) {
  /**
   * The difference within which the cut and the excess count as equal. If they differ by more, the
   * cause is not a single weak link.
   */
  private static final int CUT_TOLERANCE_DB = 3;

  /** The name under which the search for a cut is reported. */
  static final String CUTTING = "finding targets that fit";

  private static final int DEEPEST_CUT_DB = 128;

  /**
   * Returns the least cut in all targets that fits the budgets of a problem without panels, if any
   * does.
   */
  static OptionalInt cutWithoutPanelsDb(PowerProblem problem) {
    Function<double[], Optional<PowerSplit>> splits = problem.fittingSplits(new ComplexVector(0));
    IntPredicate fits = cut -> splits.apply(targets(problem, user -> true, cut)).isPresent();
    return fits.test(DEEPEST_CUT_DB)
        ? OptionalInt.of(leastSufficientCut(fits, DEEPEST_CUT_DB))
        : OptionalInt.empty();
  }

  /** Finds the cut by bisection, if the result has a solution that is over the budget. */
  static Optional<BudgetExcess> of(PowerProblem problem, SolverResult result) {

    return result.solution().filter(found -> found.load() > 1).map(found -> of(problem, found));
  }

  private static BudgetExcess of(PowerProblem problem, FeasibleSolution solution) {
    double excessDb = Decibels.of(solution.load());
    Function<double[], Optional<PowerSplit>> splits = problem.fittingSplits(solution.reflection());
    int costliest =
        IntStream.range(0, problem.users())
            .boxed()
            .max(Comparator.comparingDouble(solution::userPowerW))
            .orElseThrow();
    IntPredicate oneFits =
        cut -> splits.apply(targets(problem, user -> user == costliest, cut)).isPresent();
    IntPredicate allFit = cut -> splits.apply(targets(problem, user -> true, cut)).isPresent();
    // Scaling the precoder down by x dB costs no user more than x dB, so cutting all targets by the
    // excess is enough.
    int excess = (int) Math.ceil(excessDb);
    try {
      problem.precoding().progress().report(CUTTING, 0);
      boolean cutsOneUser =
          solution.userPowerW(costliest) > solution.powerW() / 2
              && oneFits.test(excess + CUT_TOLERANCE_DB);
      int cut =
          cutsOneUser
              ? leastSufficientCut(oneFits, excess + CUT_TOLERANCE_DB)
              : leastSufficientCut(allFit, excess);
      return new BudgetExcess(excessDb, costliest, cutsOneUser, cut);
    } catch (CancellationException e) {
      return new BudgetExcess(excessDb, costliest, false, excess);
    }
  }

  /** Tells whether the power falls much faster than the targets, as where users interfere. */
  public boolean fromInterference() {
    return excessDb - targetCutDb > CUT_TOLERANCE_DB;
  }

  private static double[] targets(PowerProblem problem, IntPredicate lowered, int cutDb) {
    double[] targets = problem.sinrTargets().clone();
    Arrays.setAll(
        targets, i -> lowered.test(i) ? targets[i] / Decibels.toRatio(cutDb) : targets[i]);
    return targets;
  }

  private static int leastSufficientCut(IntPredicate fits, int sufficientCut) {
    int enough = sufficientCut;
    int tooLittle = 0;
    while (enough - tooLittle > 1) {
      int cut = (enough + tooLittle) / 2;
      if (fits.test(cut)) {
        enough = cut;
      } else {
        tooLittle = cut;
      }
    }
    return enough;
  }
}
