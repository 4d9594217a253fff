package org.risdesigner.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.risdesigner.task.Progress;

/**
 * A matrix factorised as {@code coordinates · basis}, where the basis has orthonormal rows. It uses
 * Gram–Schmidt, which unlike EJML's complex QR reveals the rank.
 *
 * @param pivots for each basis row, the index of the matrix row from which it was made
 */
public record RowSpace(ComplexMatrix coordinates, ComplexMatrix basis, int[] pivots) {
  /**
   * Factorises a matrix. A row counts as dependent when less than {@code tolerance} of its norm
   * lies outside the span of the earlier rows.
   */
  public static RowSpace of(ComplexMatrix matrix, double tolerance) {
    return of(matrix, tolerance, Progress.NONE);
  }

  /** Factorises a matrix, unless the work is cancelled. */
  public static RowSpace of(ComplexMatrix matrix, double tolerance, Progress progress) {
    int length = matrix.columns();
    List<ComplexVector> basis = new ArrayList<>();
    int[] pivots = new int[matrix.rows()];
    ComplexMatrix coordinates = new ComplexMatrix(matrix.rows(), matrix.rows());
    ComplexVector overlap = new ComplexVector(1);
    for (int i = 0; i < matrix.rows(); i++) {
      progress.checkpoint();
      ComplexVector residual = matrix.row(i).copy();
      double originalNorm2 = residual.norm2();
      double residualNorm2 = originalNorm2;
      // A pass that cancels most of the row leaves rounding errors, which a second one removes.
      for (int pass = 0; pass < 2 && (pass == 0 || residualNorm2 < originalNorm2 / 4); pass++) {
        for (int k = 0; k < basis.size(); k++) {
          Kernels.dotConjugate(residual, basis.get(k), 0, length, overlap, 0);
          Kernels.addScaled(-overlap.re()[0], -overlap.im()[0], basis.get(k), residual, 0, length);
          coordinates.row(i).re()[k] += overlap.re()[0];
          coordinates.row(i).im()[k] += overlap.im()[0];
        }
        residualNorm2 = residual.norm2();
      }
      if (residualNorm2 > tolerance * tolerance * originalNorm2 && basis.size() < length) {
        coordinates.row(i).re()[basis.size()] = Math.sqrt(residualNorm2);
        pivots[basis.size()] = i;
        basis.add(residual.scale(1 / Math.sqrt(residualNorm2)));
      }
    }
    int rank = basis.size();
    return new RowSpace(
        new ComplexMatrix(matrix.rows(), rank, i -> coordinates.row(i).slice(0, rank)),
        new ComplexMatrix(rank, length, basis::get),
        Arrays.copyOf(pivots, rank));
  }

  public int rank() {
    return basis.rows();
  }

  /**
   * Returns the x of least norm for which {@code matrix · x} equals {@code y} in the pivot rows.
   */
  public ComplexVector leastNormSolution(ComplexVector y) {
    ComplexVector z = new ComplexVector(rank());
    for (int k = 0; k < rank(); k++) {
      ComplexVector row = coordinates.row(pivots[k]);
      Kernels.dot(row, z, 0, k, z, k);
      z.set(k, y.get(pivots[k]).subtract(z.get(k)).divide(row.re()[k]));
    }
    return basis.adjointTimes(z);
  }
}
