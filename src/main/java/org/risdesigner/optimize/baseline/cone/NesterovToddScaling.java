package org.risdesigner.optimize.baseline.cone;

import java.util.Arrays;
import org.risdesigner.linalg.Kernels;

/**
 * The Nesterov–Todd scaling W of a pair s, z inside the second-order cone {@code x_0 ≥ ‖x_1…‖}: the
 * one with {@code W·z = W⁻¹·s = λ}. With J = diag(1, −1, …), {@code W² = η²·(2·w·wᵀ − J)}.
 */
final class NesterovToddScaling {
  private final double eta;
  private final double[] w;
  private final double[] lambda;

  NesterovToddScaling(double[] s, double[] z) {
    double sNorm = Math.sqrt(determinant(s));
    double zNorm = Math.sqrt(determinant(z));
    double twiceGamma = Math.sqrt(2 + 2 * Kernels.inner(s, z) / (sNorm * zNorm));
    eta = Math.sqrt(sNorm / zNorm);
    w = new double[s.length];
    for (int i = 0; i < w.length; i++) {
      w[i] = (s[i] / sNorm + (i == 0 ? z[i] : -z[i]) / zNorm) / twiceGamma;
    }
    lambda = apply(z);
  }

  double[] lambda() {
    return lambda;
  }

  /** Returns {@code W·x}. */
  double[] apply(double[] x) {
    return hyperbolicRotation(x, 1, eta);
  }

  /** Returns {@code W⁻¹·x}. */
  double[] applyInverse(double[] x) {
    return hyperbolicRotation(x, -1, 1 / eta);
  }

  /** Returns the p of {@code W⁻² = p·pᵀ − weight·J}. */
  double[] axis() {
    double[] axis = RealVectors.times(-Math.sqrt(2) / eta, w);
    axis[0] = -axis[0];
    return axis;
  }

  /** Returns the weight of {@code W⁻² = p·pᵀ − weight·J}. */
  double weight() {
    return 1 / (eta * eta);
  }

  /** Returns the x with {@code λ∘x = y}. */
  double[] divide(double[] y) {
    double head = (lambda[0] * y[0] - tailProduct(lambda, y)) / determinant(lambda);
    double[] x = new double[y.length];
    Arrays.setAll(x, i -> i == 0 ? head : (y[i] - head * lambda[i]) / lambda[0]);
    return x;
  }

  /**
   * Returns the reciprocal of the longest step length that keeps λ in the cone along a scaled step.
   * The result is 0 or less if no step length leaves the cone.
   */
  double inverseMaxStep(double[] step) {
    double norm = Math.sqrt(determinant(lambda));
    double head = (lambda[0] * step[0] - tailProduct(lambda, step)) / norm;
    double shift = (head + step[0]) / (lambda[0] + norm);
    double tailNorm2 = 0;
    for (int i = 1; i < step.length; i++) {
      tailNorm2 += (step[i] - shift * lambda[i]) * (step[i] - shift * lambda[i]);
    }
    return (Math.sqrt(tailNorm2) - head) / norm;
  }

  /** Returns the cone's Jordan product {@code a∘b}. */
  static double[] product(double[] a, double[] b) {
    double[] product = new double[a.length];
    Arrays.setAll(product, i -> i == 0 ? Kernels.inner(a, b) : a[0] * b[i] + b[0] * a[i]);
    return product;
  }

  /** Returns {@code ‖x_1…‖}. */
  static double radius(double[] x) {
    return Math.sqrt(tailProduct(x, x));
  }

  private double[] hyperbolicRotation(double[] x, double sign, double factor) {
    double along = sign * tailProduct(w, x);
    double shift = sign * (x[0] + along / (1 + w[0]));
    double[] y = new double[x.length];
    y[0] = factor * (w[0] * x[0] + along);
    for (int i = 1; i < y.length; i++) {
      y[i] = factor * (x[i] + shift * w[i]);
    }
    return y;
  }

  private static double determinant(double[] x) {
    return (x[0] - radius(x)) * (x[0] + radius(x));
  }

  private static double tailProduct(double[] a, double[] b) {
    double sum = 0;
    for (int i = 1; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
