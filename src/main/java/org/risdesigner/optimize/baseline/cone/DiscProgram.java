package org.risdesigner.optimize.baseline.cone;

import java.util.List;
import org.risdesigner.task.Progress;

/**
 * A second-order cone program over many points in the unit disc, which act only through a few
 * linear combinations.
 *
 * <p>The unknowns are the points' moves d, as pairs of real numbers, and a short vector x whose
 * first entries are {@code coupling·d}. It minimises {@code linearCost·d + Σ_j (curvature_j·x_j²/2
 * + slope_j·x_j)} with {@code |points_n + d_n| ≤ 1} and x in every cone.
 */
public record DiscProgram(
    double[] points,
    double[] linearCost,
    double[][] coupling,
    double[] curvature,
    double[] slope,
    List<SecondOrderCone> cones) {
  /**
   * The best point reached.
   *
   * @param error the largest of the duality gap and the residuals
   */
  public record Solution(double[] moves, double[] x, double error) {}

  /** Solves until the error falls to {@code tolerance}, or rounding allows no further step. */
  public Solution solve(double tolerance, Progress progress) {
    return new ConeSolver(this).solve(tolerance, progress);
  }

  int discs() {
    return points.length / 2;
  }
}
