package org.risdesigner.optimize.baseline.cone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The constraint that {@code offset + matrix·x} lies in the second-order cone, over the few
 * variables that it involves.
 */
public final class SecondOrderCone {
  private final int[] support;
  private final double[] offset;
  private final double[][] matrix;

  /** The product {@code matrixᵀ·J·matrix}, where J = diag(1, −1, …). */
  private final double[][] gram;

  private SecondOrderCone(List<AffineExpression> rows) {
    support = rows.stream().flatMapToInt(AffineExpression::variables).distinct().sorted().toArray();
    offset = rows.stream().mapToDouble(AffineExpression::constant).toArray();
    matrix =
        rows.stream()
            .map(row -> Arrays.stream(support).mapToDouble(row::factorOf).toArray())
            .toArray(double[][]::new);
    gram = new double[support.length][];
    for (int j = 0; j < support.length; j++) {
      double[] column = new double[matrix.length];
      for (int i = 0; i < column.length; i++) {
        column[i] = i == 0 ? matrix[i][j] : -matrix[i][j];
      }
      gram[j] = RealVectors.transposedTimes(matrix, column, support.length);
    }
  }

  /**
   * Returns the cone that expresses {@code Σ terms² ≤ bound}.
   *
   * @param typical the size that the bound is expected to have, which affects only the numerical
   *     conditioning
   */
  public static SecondOrderCone squares(
      List<AffineExpression> terms, AffineExpression bound, double typical) {
    List<AffineExpression> rows =
        new ArrayList<>(
            List.of(
                new AffineExpression(0.5).plus(0.5 / typical, bound),
                new AffineExpression(-0.5).plus(0.5 / typical, bound)));
    terms.forEach(term -> rows.add(new AffineExpression(0).plus(1 / Math.sqrt(typical), term)));
    return new SecondOrderCone(rows);
  }

  double[] offset() {
    return offset;
  }

  /** Returns {@code matrix·x}. */
  double[] times(double[] x) {
    return RealVectors.times(matrix, Arrays.stream(support).mapToDouble(j -> x[j]).toArray());
  }

  /** Adds {@code matrixᵀ·y} to {@code sum}. */
  void addTransposed(double[] y, double[] sum) {
    double[] product = RealVectors.transposedTimes(matrix, y, support.length);
    for (int j = 0; j < product.length; j++) {
      sum[support[j]] += product[j];
    }
  }

  /** Adds {@code matrixᵀ·W⁻²·matrix} to {@code sum}. */
  void addCurvature(NesterovToddScaling scaling, double[][] sum) {
    double[] axis = RealVectors.transposedTimes(matrix, scaling.axis(), support.length);
    double weight = scaling.weight();
    for (int i = 0; i < axis.length; i++) {
      double[] row = sum[support[i]];
      for (int j = 0; j < axis.length; j++) {
        row[support[j]] += axis[i] * axis[j] - weight * gram[i][j];
      }
    }
  }
}
