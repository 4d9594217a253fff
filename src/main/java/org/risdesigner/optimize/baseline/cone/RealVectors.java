package org.risdesigner.optimize.baseline.cone;

import java.util.Arrays;
import org.risdesigner.linalg.Kernels;

/** Arithmetic on real vectors. Every result is a new array. */
final class RealVectors {
  private RealVectors() {}

  /** Returns {@code a + factor·b}. */
  static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = new double[a.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = a[i] + factor * b[i];
    }
    return sum;
  }

  static double[] times(double factor, double[] a) {
    return plus(new double[a.length], factor, a);
  }

  /** Returns {@code matrix·x}. */
  static double[] times(double[][] matrix, double[] x) {
    double[] product = new double[matrix.length];
    Arrays.setAll(product, i -> Kernels.inner(matrix[i], x));
    return product;
  }

  /** Returns {@code matrixᵀ·y}, which has {@code columns} entries. */
  static double[] transposedTimes(double[][] matrix, double[] y, int columns) {
    double[] product = new double[columns];
    for (int i = 0; i < matrix.length; i++) {
      double[] row = matrix[i];
      double factor = y[i];
      for (int j = 0; j < columns; j++) {
        product[j] += factor * row[j];
      }
    }
    return product;
  }
}
