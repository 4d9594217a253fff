package org.risdesigner.optimize;

import java.util.Arrays;
import java.util.Optional;
import org.risdesigner.linalg.ComplexMatrix;

/**
 * How far a solution lies over the power budget, and what would mend that.
 *
 * @param targetCutDb the least whole cut of every target that brings the same phases within it
 */
public record Overspend(double excessDb, int targetCutDb) {
  private static final double MARKED_DB = 3;

  /** Finds the cut by bisection, if the solution is over the budget. */
  static Optional<Overspend> of(Problem problem, Solution solution, double budgetW) {
    double excessDb = 10 * Math.log10(solution.powerW() / budgetW);
    if (excessDb <= 0) {
      return Optional.empty();
    }
    ComplexMatrix channel =
        problem
            .channels()
            .toUnitNoise(new Reflection(problem.channels()).effective(solution.reflection()));
    // Scaling the precoder down by x dB costs no user more than x dB, so the excess is enough.
    int enough = (int) Math.ceil(excessDb);
    int tooLittle = 0;
    while (enough - tooLittle > 1) {
      int cut = (enough + tooLittle) / 2;
      double[] targets =
          Arrays.stream(problem.sinrTargets())
              .map(sinr -> sinr / Math.pow(10, cut / 10.0))
              .toArray();
      if (Precoder.solve(channel, targets).powerW() <= budgetW) {
        enough = cut;
      } else {
        tooLittle = cut;
      }
    }
    return Optional.of(new Overspend(excessDb, enough));
  }

  /**
   * Tells whether the power falls much faster than the targets, as it does where users interfere.
   */
  public boolean fromInterference() {
    return excessDb - targetCutDb > MARKED_DB;
  }
}
