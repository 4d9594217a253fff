package org.risdesigner.linalg;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;

/** The extreme eigenvalues of Hermitian matrices, which EJML computes only for real ones. */
public final class HermitianEigenvalues {
  private static final int STEPS_FOR_LARGEST = 120;

  /**
   * The relative margin above the estimate of the largest eigenvalue at which the proof is first
   * tried.
   */
  private static final double FIRST_MARGIN = 1e-7;

  private HermitianEigenvalues() {}

  /**
   * Returns an upper estimate of the least eigenvalue of a Hermitian operator, by a few steps of
   * Lanczos.
   */
  static double leastEigenvalue(UnaryOperator<ComplexVector> operator, int size, int stepLimit) {
    int maxSteps = Math.min(size, stepLimit);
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
   * Returns a number that is proved to be no smaller than the largest eigenvalue of a positive
   * semidefinite matrix, and is usually within a millionth of it. Lanczos gives an estimate λ from
   * below, and the proof is that λ·I minus the matrix has a Cholesky factor. The matrix is
   * overwritten.
   */
  public static double boundOnLargest(ComplexMatrix matrix) {
    int size = matrix.rows();
    double trace = IntStream.range(0, size).mapToDouble(i -> matrix.re(i, i)).sum();
    if (!(trace > 0)) {
      return trace;
    }
    matrix.scale(-1 / trace);
    double estimate =
        Math.max(1.0 / size, -leastEigenvalue(matrix::times, size, STEPS_FOR_LARGEST));
    double[] shift = new double[size];
    for (double margin = FIRST_MARGIN; estimate * (1 + margin) < 1; margin *= 10) {
      Arrays.fill(shift, estimate * (1 + margin));
      if (Cholesky.of(matrix, shift).isPresent()) {
        return trace * shift[0];
      }
    }
    return trace;
  }
}
