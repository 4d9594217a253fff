package org.risdesigner.linalg;

import java.util.Optional;

/**
 * The loops that take most of the time. Each covers the indices from {@code from} up to {@code to},
 * and none allocates per index. One contract test checks every implementation against these
 * formulas.
 */
public interface KernelLoops {
  /** Returns "scalar", or "vector" with the width in bits. */
  String name();

  /**
   * Overwrites {@code out[at]} with {@code Σ a_n · b_n}, or with {@code Σ a_n · conj(b_n)} if
   * {@code sign} is −1 and not 1.
   */
  void dot(
      ComplexVector a, ComplexVector b, double sign, int from, int to, ComplexVector out, int at);

  /**
   * Adds {@code Σ_n a[i,n] · scale_n · b[m,n]} to {@code out[i,m]}, for all rows i of a and m of b.
   */
  void addProducts(
      ComplexMatrix a, ComplexVector scale, ComplexMatrix b, int from, int to, ComplexMatrix out);

  /** Overwrites {@code out_n} with {@code Σ_i a[i,n] · Σ_m weights[i,m] · b[m,n]}. */
  void bilinear(
      ComplexMatrix a, ComplexMatrix weights, ComplexMatrix b, int from, int to, ComplexVector out);

  /**
   * Returns {@link #addProducts} and {@link #bilinear} on a single-precision copy of a and b, or
   * empty if this implementation would gain no speed from it.
   */
  default Optional<ProductSums> inSinglePrecision(ComplexMatrix a, ComplexMatrix b) {
    return Optional.empty();
  }

  /** Adds {@code (re + j·im) · x_n} to {@code y_n}. */
  void addScaled(double re, double im, ComplexVector x, ComplexVector y, int from, int to);

  /** Overwrites {@code out_n} with {@code a_n · b_n}; {@code out} may be either of them. */
  void multiply(ComplexVector a, ComplexVector b, ComplexVector out, int from, int to);

  /** Divides each entry by its modulus, in place. A zero becomes {@code zero}. */
  void toUnitModulus(ComplexVector x, double zero, int from, int to);

  /** Overwrites {@code out_n} with {@code exp(j·radians_n)}. */
  void phasors(double[] radians, ComplexVector out, int from, int to);

  /** Returns {@code Σ a_n · b_n}. */
  double inner(double[] a, double[] b, int from, int to);
}
