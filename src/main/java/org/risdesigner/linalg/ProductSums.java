package org.risdesigner.linalg;

/**
 * The two sums of {@link KernelLoops#addProducts} and {@link KernelLoops#bilinear}, over all
 * columns of two matrices a and b that never change.
 */
public interface ProductSums {
  /**
   * Returns {@code Σ_n a[i,n] · scale_n · b[m,n]} for all i and m, given a scale of about modulus
   * 1.
   */
  ComplexMatrix products(ComplexVector scale);

  /** Overwrites {@code out_n} with {@code Σ_i a[i,n] · Σ_m weights[i,m] · b[m,n]}. */
  void bilinear(ComplexMatrix weights, ComplexVector out);
}
