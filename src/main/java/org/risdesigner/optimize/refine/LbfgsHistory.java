package org.risdesigner.optimize.refine;

import java.util.ArrayDeque;
import java.util.Iterator;
import org.risdesigner.linalg.Kernels;

/**
 * The inverse Hessian of L-BFGS, from the last few steps and a diagonal to start with (Nocedal and
 * Wright, Algorithm 7.4).
 */
final class LbfgsHistory {
  static final int MEMORY = 5;

  private record Pair(double[] step, double[] change, double product) {}

  /** The newest first. */
  private final ArrayDeque<Pair> pairs = new ArrayDeque<>();

  boolean isEmpty() {
    return pairs.isEmpty();
  }

  void forget() {
    pairs.clear();
  }

  /**
   * Learns from a step, given as its length times a direction, unless the function bends the wrong
   * way along it.
   */
  void learn(double length, double[] direction, double[] gradientBefore, double[] gradientAfter) {
    if (!(Kernels.inner(direction, gradientAfter) > Kernels.inner(direction, gradientBefore))) {
      return;
    }
    Pair spare =
        pairs.size() == MEMORY
            ? pairs.removeLast()
            : new Pair(new double[direction.length], new double[direction.length], 0);
    double[] step = spare.step();
    double[] change = spare.change();
    for (int n = 0; n < step.length; n++) {
      step[n] = length * direction[n];
      change[n] = gradientAfter[n] - gradientBefore[n];
    }
    pairs.addFirst(new Pair(step, change, Kernels.inner(step, change)));
  }

  /**
   * Overwrites {@code direction} with the quasi-Newton step; {@code diagonal} need be right only up
   * to a factor.
   */
  void direction(double[] gradient, double[] diagonal, double[] direction) {
    double factor = 1;
    if (!pairs.isEmpty()) {
      double[] change = pairs.getFirst().change();
      multiply(change, diagonal, 1, direction);
      factor = pairs.getFirst().product() / Kernels.inner(direction, change);
    }
    System.arraycopy(gradient, 0, direction, 0, gradient.length);
    double[] weights = new double[pairs.size()];
    int k = 0;
    for (Pair pair : pairs) {
      weights[k] = Kernels.inner(pair.step(), direction) / pair.product();
      add(-weights[k++], pair.change(), direction);
    }
    multiply(direction, diagonal, -factor, direction);
    for (Iterator<Pair> older = pairs.descendingIterator(); older.hasNext(); ) {
      Pair pair = older.next();
      add(
          -weights[--k] - Kernels.inner(pair.change(), direction) / pair.product(),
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
