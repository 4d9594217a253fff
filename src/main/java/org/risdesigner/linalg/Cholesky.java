package org.risdesigner.linalg;

import java.util.Optional;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.decompose.chol.CholeskyDecompositionInner_ZDRM;

/** A Hermitian positive definite matrix as L·Lᴴ, factorised by EJML. */
public final class Cholesky {
  private final ComplexMatrix lower;

  private Cholesky(ComplexMatrix lower) {
    this.lower = lower;
  }

  /**
   * Factorises {@code matrix + diag(shift)}; empty if rounding leaves that not positive definite.
   */
  public static Optional<Cholesky> of(ComplexMatrix matrix, double[] shift) {
    int size = matrix.rows();
    ZMatrixRMaj packed = new ZMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        packed.set(i, j, matrix.re(i, j) + (i == j ? shift[i] : 0), i == j ? 0 : matrix.im(i, j));
      }
    }
    CholeskyDecompositionInner_ZDRM factors = new CholeskyDecompositionInner_ZDRM(true);
    if (!factors.decompose(packed)) {
      return Optional.empty();
    }
    ComplexMatrix lower = new ComplexMatrix(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        lower.row(i).set(j, packed.getReal(i, j), packed.getImag(i, j));
      }
    }
    return Optional.of(new Cholesky(lower));
  }

  /** Returns {@code L⁻¹·y}, whose squared norm is {@code yᴴ·A⁻¹·y}. */
  public ComplexVector whiten(ComplexVector y) {
    ComplexVector z = new ComplexVector(y.length());
    for (int i = 0; i < z.length(); i++) {
      Kernels.dot(lower.row(i), z, 0, i, z, i);
      double pivot = lower.re(i, i);
      z.set(i, (y.re()[i] - z.re()[i]) / pivot, (y.im()[i] - z.im()[i]) / pivot);
    }
    return z;
  }

  /** Returns {@code A⁻¹·y}. */
  public ComplexVector solve(ComplexVector y) {
    // Lᴴx = z is solved as Lᵀ·conj(x) = conj(z), which walks along the rows of L.
    ComplexVector x = whiten(y).conjugate();
    for (int i = x.length() - 1; i >= 0; i--) {
      x.scale(1 / lower.re(i, i), i, i + 1);
      Kernels.addScaled(-x.re()[i], -x.im()[i], lower.row(i), x, 0, i);
    }
    return x.conjugate();
  }

  /** Returns {@code A⁻¹}. */
  public ComplexMatrix inverse() {
    ComplexMatrix identity = ComplexMatrix.identity(lower.rows());
    return new ComplexMatrix(lower.rows(), lower.rows(), i -> solve(identity.row(i)).conjugate());
  }
}
