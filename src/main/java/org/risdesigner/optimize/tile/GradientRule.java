package org.risdesigner.optimize.tile;

import org.jspecify.annotations.Nullable;

/**
 * The paper's projected gradient ascent, with a step size that needs no tuning: each multiplier's
 * gradient is divided by a bound on its curvature, and the common length follows Barzilai and
 * Borwein.
 */
final class GradientRule implements AscentRule {
  private static final double MAX_STEP_LENGTH = 1e6;

  private DualFunction.@Nullable Point previous;

  @Override
  public double[] step(DualFunction dual, DualFunction.Point point) {
    int[] free = dual.free(point);
    double[] bound = dual.curvatureBound(point, free);
    double length = previous == null ? 1 : barzilaiBorweinLength(previous, point, free, bound);
    double[] step = new double[point.y().length];
    for (int c = 0; c < free.length; c++) {
      step[free[c]] = bound[c] > 0 ? length * point.gradient()[free[c]] / bound[c] : 0;
    }
    previous = point;
    return step;
  }

  private static double barzilaiBorweinLength(
      DualFunction.Point from, DualFunction.Point to, int[] free, double[] bound) {
    double stepDotChange = 0;
    double scaledChangeNorm2 = 0;
    for (int c = 0; c < free.length; c++) {
      int a = free[c];
      double change = from.gradient()[a] - to.gradient()[a];
      stepDotChange += (to.y()[a] - from.y()[a]) * change;
      scaledChangeNorm2 += bound[c] > 0 ? change * change / bound[c] : 0;
    }
    return stepDotChange > 0 && scaledChangeNorm2 > 0
        ? Math.min(MAX_STEP_LENGTH, stepDotChange / scaledChangeNorm2)
        : 1;
  }

  @Override
  public double tolerance() {
    return 1e-6;
  }

  @Override
  public int maxSteps() {
    return 2000;
  }
}
