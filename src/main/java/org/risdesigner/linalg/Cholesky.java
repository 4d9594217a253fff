package org.risdesigner.linalg;

import java.util.Optional;

/**
 * A Hermitian positive definite matrix as L·Lᴴ. It is factorised here, because the vector loops do
 * that several times faster than EJML.
 */
public final class Cholesky {
  private static final int LANCZOS_STEPS = 16;

  /** The factor L. Each row is stored only up to the diagonal. */
  private final ComplexMatrix lower;

  private Cholesky(ComplexMatrix lower) {
    this.lower = lower;
  }

  /**
   * Factorises {@code matrix + diag(shift)}, reading only its lower triangle; the result is empty
   * if that sum is not numerically positive definite.
   */
  public static Optional<Cholesky> of(ComplexMatrix matrix, double[] shift) {
    int size = matrix.rows();
    ComplexMatrix lower = new ComplexMatrix(size, size, i -> matrix.row(i).slice(0, i + 1));
    ComplexVector sum = new ComplexVector(1);
    // Going by columns keeps successive dot products independent of each other.
    for (int j = 0; j < size; j++) {
      ComplexVector pivotRow = lower.row(j);
      double square = pivotRow.re()[j] + shift[j] - pivotRow.norm2(0, j);
      if (!(square > 0)) {
        return Optional.empty();
      }
      double pivot = Math.sqrt(square);
      pivotRow.set(j, pivot, 0);
      for (int i = j + 1; i < size; i++) {
        ComplexVector row = lower.row(i);
        Kernels.dotConjugate(row, pivotRow, 0, j, sum, 0);
        row.set(j, (row.re()[j] - sum.re()[0]) / pivot, (row.im()[j] - sum.im()[0]) / pivot);
      }
    }
    return Optional.of(new Cholesky(lower));
  }

  /** Returns {@code L⁻¹·y}, whose squared norm is {@code yᴴ·A⁻¹·y}. */
  public ComplexVector whiten(ComplexVector y) {
    return whiten(y, 0);
  }

  /**
   * Returns {@code L⁻¹·y}. It skips the zeros at the start of y, which are zeros in the result too.
   */
  private ComplexVector whiten(ComplexVector y, int leadingZeros) {
    ComplexVector z = new ComplexVector(y.length());
    for (int i = leadingZeros; i < z.length(); i++) {
      Kernels.dot(lower.row(i), z, 0, i, z, i);
      double pivot = lower.re(i, i);
      z.set(i, (y.re()[i] - z.re()[i]) / pivot, (y.im()[i] - z.im()[i]) / pivot);
    }
    return z;
  }

  /** Returns {@code A⁻¹·y}. */
  public ComplexVector solve(ComplexVector y) {
    return backSubstitute(whiten(y));
  }

  /** Returns {@code L·z}, which has the covariance A if z is white. */
  public ComplexVector colour(ComplexVector z) {
    ComplexVector x = new ComplexVector(z.length());
    for (int i = 0; i < x.length(); i++) {
      Kernels.dot(lower.row(i), z, 0, i + 1, x, i);
    }
    return x;
  }

  /**
   * Returns an upper estimate of the least eigenvalue of {@code L⁻¹·other·L⁻ᴴ}, where {@code other}
   * is Hermitian.
   */
  public double leastEigenvalueOf(ComplexMatrix other) {
    return HermitianEigenvalues.leastEigenvalue(
        x -> whiten(other.times(backSubstitute(x))), lower.rows(), LANCZOS_STEPS);
  }

  /** Returns {@code L⁻ᴴ·z}. */
  public ComplexVector backSubstitute(ComplexVector z) {
    // Lᴴx = z is solved as Lᵀ·conj(x) = conj(z), which walks along the rows of L.
    ComplexVector x = z.copy().conjugate();
    for (int i = x.length() - 1; i >= 0; i--) {
      x.scale(1 / lower.re(i, i), i, i + 1);
      Kernels.addScaled(-x.re()[i], -x.im()[i], lower.row(i), x, 0, i);
    }
    return x.conjugate();
  }

  /** Returns L. */
  public ComplexMatrix factor() {
    return new ComplexMatrix(lower.rows(), lower.rows(), i -> lower.row(i).slice(0, lower.rows()));
  }

  /** Returns {@code A⁻¹}. */
  public ComplexMatrix inverse() {
    ComplexMatrix identity = ComplexMatrix.identity(lower.rows());
    return new ComplexMatrix(
        lower.rows(), lower.rows(), i -> backSubstitute(whiten(identity.row(i), i)).conjugate());
  }
}
