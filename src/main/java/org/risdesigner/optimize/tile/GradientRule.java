package org.risdesigner.optimize.tile;

import org.jspecify.annotations.Nullable;

/**
 * The paper's projected gradient ascent, with a step size that needs no tuning: each multiplier's
 * gradient is divided by a bound on its curvature, and the common length follows Barzilai and
 * Borwein.
 */
final class GradientRule implements AscentRule {
  private static final double LONGEST = 1e6;

  private DualFunction.@Nullable Point previous;

  @Override
  public double[] step(DualFunction dual, DualFunction.Point point) {
    int[] free = dual.free(point);
    double[] bound = dual.curvatureBound(point, free);
    double length = previous == null ? 1 : length(previous, point, free, bound);
    double[] step = new double[point.y().length];
    for (int c = 0; c < free.length; c++) {
      step[free[c]] = bound[c] > 0 ? length * point.gradient()[free[c]] / bound[c] : 0;
    }
    previous = point;
    return step;
  }

  private static double length(
      DualFunction.Point from, DualFunction.Point to, int[] free, double[] bound) {
    double bend = 0;
    double turn = 0;
    for (int c = 0; c < free.length; c++) {
      int a = free[c];
      double change = from.gradient()[a] - to.gradient()[a];
      bend += (to.y()[a] - from.y()[a]) * change;
      turn += bound[c] > 0 ? change * change / bound[c] : 0;
    }
    return bend > 0 && turn > 0 ? Math.min(LONGEST, bend / turn) : 1;
  }

  @Override
  public double tolerance() {
    return 1e-6;
  }

  @Override
  public int mostSteps() {
    return 2000;
  }
}
