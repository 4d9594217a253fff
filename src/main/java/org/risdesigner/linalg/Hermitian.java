package org.risdesigner.linalg;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * Eigenvalues of Hermitian matrices. EJML has them only for real ones, so A + jB is embedded as [A
 * −B; B A], which has each of them twice.
 */
public final class Hermitian {
  private Hermitian() {}

  /**
   * Returns the largest eigenvalue of a positive semidefinite matrix or, should the iteration fail,
   * its trace, which is no smaller.
   */
  public static double largestEigenvalue(ComplexMatrix matrix) {
    int size = matrix.rows();
    double trace = IntStream.range(0, size).mapToDouble(i -> matrix.re(i, i)).sum();
    DMatrixRMaj embedded = new DMatrixRMaj(2 * size, 2 * size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        embedded.set(i, j, matrix.re(i, j) / trace);
        embedded.set(size + i, size + j, matrix.re(i, j) / trace);
        embedded.set(size + i, j, matrix.im(i, j) / trace);
        embedded.set(i, size + j, -matrix.im(i, j) / trace);
      }
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(2 * size, false, true);
    return trace > 0 && eigen.decompose(embedded)
        ? trace
            * IntStream.range(0, 2 * size)
                .mapToDouble(k -> eigen.getEigenvalue(k).real)
                .max()
                .orElseThrow()
        : trace;
  }
}
