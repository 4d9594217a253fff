package org.risdesigner.optimize.tile;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.risdesigner.linalg.RealLinearSystem;

/**
 * The projected Newton method, which uses the exact Hessian for the multipliers that are free to
 * move.
 */
final class NewtonRule implements AscentRule {
  /**
   * The damping added to the scaled Hessian's unit diagonal, in case the constraints' gradients are
   * dependent.
   */
  private static final double DAMPING = 1e-10;

  @Override
  public double[] step(DualFunction dual, DualFunction.Point point) {
    int[] free = dual.free(point);
    double[][] curvature = dual.curvature(point, free);
    int[] moving = IntStream.range(0, free.length).filter(c -> curvature[c][c] > 0).toArray();
    double[] step = new double[point.y().length];
    // If the step pushes a multiplier against its bound, fix it there and solve for the others
    // again.
    while (moving.length > 0) {
      double[] solved =
          solve(
              curvature,
              moving,
              Arrays.stream(moving).mapToDouble(c -> point.gradient()[free[c]]).toArray());
      Arrays.fill(step, 0);
      for (int m = 0; m < moving.length; m++) {
        step[free[moving[m]]] = solved[m];
      }
      int[] unblocked =
          Arrays.stream(moving).filter(c -> point.y()[free[c]] > 0 || step[free[c]] >= 0).toArray();
      if (unblocked.length == moving.length) {
        break;
      }
      moving = unblocked;
    }
    return step;
  }

  /**
   * Solves with the matrix scaled to a unit diagonal, since the μ of strong and weak tiles differ
   * by orders of magnitude.
   */
  private static double[] solve(double[][] curvature, int[] chosen, double[] gradient) {
    double[] scale =
        Arrays.stream(chosen).mapToDouble(c -> 1 / Math.sqrt(curvature[c][c])).toArray();
    double[][] matrix = new double[chosen.length][chosen.length];
    double[] rightHandSide = new double[chosen.length];
    for (int a = 0; a < chosen.length; a++) {
      for (int b = 0; b < chosen.length; b++) {
        matrix[a][b] = curvature[chosen[a]][chosen[b]] * scale[a] * scale[b];
      }
      matrix[a][a] += DAMPING;
      rightHandSide[a] = gradient[a] * scale[a];
    }
    double[] solved = RealLinearSystem.solve(matrix, rightHandSide).orElse(rightHandSide);
    Arrays.setAll(solved, a -> solved[a] * scale[a]);
    return solved;
  }

  @Override
  public double tolerance() {
    return 1e-7;
  }

  @Override
  public int maxSteps() {
    return 60;
  }
}
