package org.risdesigner.linalg;

import java.util.ArrayDeque;
import java.util.Iterator;

/**
 * The L-BFGS approximation of the inverse Hessian, built from the last few steps and an initial
 * diagonal (Nocedal and Wright, Algorithm 7.4).
 */
public final class LbfgsHistory {
  public static final int MAX_PAIRS = 5;

  private record CorrectionPair(double[] step, double[] gradientChange, double product) {}

  /** The stored steps with their changes of gradient, the newest first. */
  private final ArrayDeque<CorrectionPair> pairs = new ArrayDeque<>();

  public boolean isEmpty() {
    return pairs.isEmpty();
  }

  public void clear() {
    pairs.clear();
  }

  /**
   * Stores a step, given as its length times a direction, unless the curvature along it is not
   * positive.
   */
  public void update(
      double length, double[] direction, double[] gradientBefore, double[] gradientAfter) {
    if (!(Kernels.inner(direction, gradientAfter) > Kernels.inner(direction, gradientBefore))) {
      return;
    }
    CorrectionPair reused =
        pairs.size() == MAX_PAIRS
            ? pairs.removeLast()
            : new CorrectionPair(new double[direction.length], new double[direction.length], 0);
    double[] step = reused.step();
    double[] gradientChange = reused.gradientChange();
    for (int n = 0; n < step.length; n++) {
      step[n] = length * direction[n];
      gradientChange[n] = gradientAfter[n] - gradientBefore[n];
    }
    pairs.addFirst(new CorrectionPair(step, gradientChange, Kernels.inner(step, gradientChange)));
  }

  /**
   * Overwrites {@code direction} with the quasi-Newton step; {@code diagonal} need be right only up
   * to a factor.
   */
  public void direction(double[] gradient, double[] diagonal, double[] direction) {
    double factor = 1;
    if (!pairs.isEmpty()) {
      double[] gradientChange = pairs.getFirst().gradientChange();
      multiply(gradientChange, diagonal, 1, direction);
      factor = pairs.getFirst().product() / Kernels.inner(direction, gradientChange);
    }
    System.arraycopy(gradient, 0, direction, 0, gradient.length);
    double[] weights = new double[pairs.size()];
    int k = 0;
    for (CorrectionPair pair : pairs) {
      weights[k] = Kernels.inner(pair.step(), direction) / pair.product();
      add(-weights[k++], pair.gradientChange(), direction);
    }
    multiply(direction, diagonal, -factor, direction);
    for (Iterator<CorrectionPair> older = pairs.descendingIterator(); older.hasNext(); ) {
      CorrectionPair pair = older.next();
      add(
          -weights[--k] - Kernels.inner(pair.gradientChange(), direction) / pair.product(),
          pair.step(),
          direction);
    }
  }

  private static void add(double factor, double[] x, double[] y) {
    for (int n = 0; n < y.length; n++) {
      y[n] += factor * x[n];
    }
  }

  private static void multiply(double[] a, double[] b, double factor, double[] out) {
    for (int n = 0; n < out.length; n++) {
      out[n] = factor * a[n] * b[n];
    }
  }
}
