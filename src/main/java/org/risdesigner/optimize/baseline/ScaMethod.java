package org.risdesigner.optimize.baseline;

import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.SolverRun;
import org.risdesigner.optimize.SolverStage;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.Termination;
import org.risdesigner.optimize.problem.OperatingPoint;
import org.risdesigner.scenario.OptimizerSettings;

/**
 * Successive convex approximation, after Kumar, Zhang, Di Renzo and Tran (2023): each iteration
 * moves V and b together, within a convex inner approximation of the targets and with |b_n| ≤ 1.
 * Each iterate is also projected onto the unit circle and precoded there.
 */
public final class ScaMethod extends ConvexStepMethod {
  /** ξ, the reward for keeping the elements on the unit circle. */
  private static final double UNIT_MODULUS_REWARD = 0.001;

  /**
   * The present power, expressed in the balanced unit. The approximation adds channels to beams, so
   * the length of a step depends on the unit of power: in watts, the method makes no progress at a
   * microwatt. Any value from 10 to 100 gives the same result, in the fewest iterations.
   */
  private static final double POWER_IN_BALANCED_UNITS = 30;

  private static final double MIN_CHANGE = 0.001;
  private static final double TOLERANCE = 1e-6;

  /** A subproblem that ends with a larger error has failed. */
  private static final double MAX_ERROR = 1e-3;

  /** Estimates the arithmetic of one iteration, in operations. */
  public static double operationsPerIteration(int users, int antennas, int elements) {
    double coupled = 2.0 * users * antennas;
    return 20
        * (2.0 * elements * coupled * coupled
            + 3 * Math.pow(3 * coupled + 2.0 * users * users, 3)
            + 2e4 * elements);
  }

  /** Estimates the memory, in complex numbers. */
  public static double memory(int users, int antennas, int elements) {
    double coupled = 2.0 * users * antennas;
    return (2 * coupled + 60) * elements
        + 1.5 * Math.pow(3 * coupled + 2.0 * users * users, 2)
        + 50.0 * Math.pow(users * (antennas + 1.0), 2);
  }

  @Override
  ComplexVector start(SolverRun run) {
    return run.elements().project(ComplexVector.ones(run.problem().channels().elements()));
  }

  @Override
  Termination iterate(SolverRun run, OperatingPoint first) {

    ScaStep.Point point = new ScaStep.Point(first.b(), first.precoder().beams());
    for (int iteration = 1; iteration < run.settings().iterations(); iteration++) {
      double unitW =
          run.settings().scaUnit() == OptimizerSettings.ScaUnit.WATT
              ? 1
              : point.beams().norm2() / POWER_IN_BALANCED_UNITS;
      ScaStep.Solution next =
          new ScaStep(run.problem(), point, unitW)
              .solve(UNIT_MODULUS_REWARD, TOLERANCE, run.progress());
      if (next.error() > MAX_ERROR) {
        return new Termination(
            SolverStatus.NUMERICAL_FAILURE, Termination.Reason.ROUNDING_IN_CONVEX_STEP);
      }
      double change = Math.abs(next.point().beams().norm2() / point.beams().norm2() - 1);
      point = next.point();
      ComplexVector projected = run.elements().project(point.b().copy());
      run.record(SolverStage.TILE, projected);
      if (change <= MIN_CHANGE) {
        return new Termination(SolverStatus.CONVERGED);
      }
    }
    return new Termination(SolverStatus.ITERATION_LIMIT);
  }
}
