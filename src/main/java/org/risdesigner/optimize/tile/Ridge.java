package org.risdesigner.optimize.tile;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.risdesigner.linalg.Cholesky;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;

/**
 * The matrix {@code BᴴB + I}, factorised on whichever side of B is smaller. B has U² rows however
 * many tiles there are, so by Woodbury's identity many tiles cost (U²)³, not (K·U)³.
 */
final class Ridge {
  private final ComplexMatrix matrix;
  private final boolean wide;
  private final Cholesky factors;

  private Ridge(ComplexMatrix matrix, boolean wide, Cholesky factors) {
    this.matrix = matrix;
    this.wide = wide;
    this.factors = factors;
  }

  /** Factorises; empty if B is so large that rounding swallows the identity. */
  static Optional<Ridge> of(ComplexMatrix matrix, Runnable checkpoint) {
    boolean wide = matrix.columns() > matrix.rows();
    ComplexMatrix gram = (wide ? matrix : matrix.adjoint()).gram(checkpoint);
    double[] ones = new double[gram.rows()];
    Arrays.fill(ones, 1);
    return Cholesky.of(gram, ones).map(factors -> new Ridge(matrix, wide, factors));
  }

  /** Returns the z that minimises {@code ‖Bz − y‖² + ‖z‖²}. */
  ComplexVector minimise(ComplexVector y) {
    return wide ? matrix.adjointTimes(factors.solve(y)) : factors.solve(matrix.adjointTimes(y));
  }

  /**
   * A vector that is zero except from {@code from} up to {@code to}; other entries of {@code
   * values} are ignored.
   */
  record Part(ComplexVector values, int from, int to) {}

  /** Returns {@code Re(u_aᴴ·(BᴴB + I)⁻¹·u_b)} for all pairs. */
  double[][] inverseForm(List<Part> parts, Runnable checkpoint) {
    int size = wide ? matrix.rows() : matrix.columns();
    ComplexMatrix overlaps =
        new ComplexMatrix(parts.size(), size, a -> factors.whiten(carried(parts.get(a))))
            .gram(checkpoint);
    double[][] form = new double[parts.size()][parts.size()];
    ComplexVector plain = new ComplexVector(1);
    for (int a = 0; a < form.length; a++) {
      for (int b = 0; b <= a; b++) {
        Part u = parts.get(a);
        Part v = parts.get(b);
        form[a][b] = overlaps.re(a, b);
        if (wide) {
          Kernels.dotConjugate(
              u.values(),
              v.values(),
              Math.max(u.from(), v.from()),
              Math.min(u.to(), v.to()),
              plain,
              0);
          form[a][b] = plain.re()[0] - form[a][b];
        }
        form[b][a] = form[a][b];
      }
    }
    return form;
  }

  /** Takes a vector to the side of B that was factorised. */
  private ComplexVector carried(Part part) {
    ComplexVector result = new ComplexVector(wide ? matrix.rows() : matrix.columns());
    if (wide) {
      for (int row = 0; row < result.length(); row++) {
        Kernels.dot(matrix.row(row), part.values(), part.from(), part.to(), result, row);
      }
    } else {
      result.paste(part.from(), part.values().slice(part.from(), part.to()));
    }
    return result;
  }
}
