package org.risdesigner.optimize.tile;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.risdesigner.linalg.RealLinearSystem;

/** Projected Newton: the exact Hessian on the multipliers that are free to move. */
final class NewtonRule implements AscentRule {
  /** Added to the unit diagonal, for constraints whose gradients are dependent. */
  private static final double DAMPING = 1e-10;

  @Override
  public double[] step(DualFunction dual, DualFunction.Point point) {
    int[] free = dual.free(point);
    double[][] curvature = dual.curvature(point, free);
    int[] moving = IntStream.range(0, free.length).filter(c -> curvature[c][c] > 0).toArray();
    double[] step = new double[point.y().length];
    // A multiplier that the step pushes against its bound is fixed there, and the rest solved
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
   * Solves with the matrix scaled to a unit diagonal, since the μ of strong and weak tiles lie
   * orders apart.
   */
  private static double[] solve(double[][] curvature, int[] chosen, double[] gradient) {
    double[] scale =
        Arrays.stream(chosen).mapToDouble(c -> 1 / Math.sqrt(curvature[c][c])).toArray();
    double[][] matrix = new double[chosen.length][chosen.length];
    double[] right = new double[chosen.length];
    for (int a = 0; a < chosen.length; a++) {
      for (int b = 0; b < chosen.length; b++) {
        matrix[a][b] = curvature[chosen[a]][chosen[b]] * scale[a] * scale[b];
      }
      matrix[a][a] += DAMPING;
      right[a] = gradient[a] * scale[a];
    }
    double[] solved = RealLinearSystem.solve(matrix, right).orElse(right);
    Arrays.setAll(solved, a -> solved[a] * scale[a]);
    return solved;
  }

  @Override
  public double tolerance() {
    return 1e-7;
  }

  @Override
  public int mostSteps() {
    return 60;
  }
}
