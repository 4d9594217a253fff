package org.risdesigner.linalg;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * Eigenvalues of Hermitian matrices. EJML computes eigenvalues only for real matrices, so A + jB is
 * embedded as the real matrix [A −B; B A], which has each eigenvalue twice.
 */
public final class HermitianEigenvalues {
  private static final int LANCZOS_STEPS = 16;

  private HermitianEigenvalues() {}

  /**
   * Returns an upper estimate of the least eigenvalue of a Hermitian operator, by a few steps of
   * Lanczos.
   */
  static double leastEigenvalue(UnaryOperator<ComplexVector> operator, int size) {
    int maxSteps = Math.min(size, LANCZOS_STEPS);
    double[] diagonal = new double[maxSteps];
    double[] offDiagonal = new double[maxSteps];
    ComplexVector previous = new ComplexVector(size);
    ComplexVector current = new RandomStream(0, "lanczos").phasors(size).scale(1 / Math.sqrt(size));
    int steps = 0;
    while (steps < maxSteps && (steps == 0 || offDiagonal[steps - 1] > 1e-9)) {
      ComplexVector next =
          operator.apply(current).add(steps == 0 ? 0 : -offDiagonal[steps - 1], previous);
      diagonal[steps] =
          Kernels.inner(next.re(), current.re()) + Kernels.inner(next.im(), current.im());
      offDiagonal[steps] = Math.sqrt(next.add(-diagonal[steps], current).norm2());
      previous = current;
      current = next.scale(1 / offDiagonal[steps++]);
    }
    return Double.isFinite(offDiagonal[steps - 1])
        ? new EigenDecomposition(
                Arrays.copyOf(diagonal, steps), Arrays.copyOf(offDiagonal, steps - 1))
            .getRealEigenvalue(steps - 1)
        : Double.NEGATIVE_INFINITY;
  }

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
