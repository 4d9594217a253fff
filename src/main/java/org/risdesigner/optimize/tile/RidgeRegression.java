package org.risdesigner.optimize.tile;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.risdesigner.linalg.Cholesky;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;

/**
 * The matrix {@code BᴴB + I} with {@code B = diag(r)·A·diag(c)}, factorised on whichever side of B
 * is smaller. A has U² rows however many tiles there are, so by Woodbury's identity many tiles cost
 * (U²)³, not (K·U)³.
 */
final class RidgeRegression {
  private final Family family;
  private final double[] rowScale;
  private final double[] columnScale;
  private final Cholesky factors;

  private RidgeRegression(
      Family family, double[] rowScale, double[] columnScale, Cholesky factors) {
    this.family = family;
    this.rowScale = rowScale;
    this.columnScale = columnScale;
    this.factors = factors;
  }

  /** The ridges of one A, which differ only in r and c. */
  static final class Family {
    /** The triangle of a Gram matrix is formed in bands of so many rows. */
    private static final int BAND = 12;

    private final ComplexMatrix matrix;
    private final boolean wide;

    /**
     * A or Aᴴ, whichever has fewer rows, filled up with zeros to whole vectors; and its conjugate.
     */
    private final ComplexMatrix side;

    private final ComplexMatrix conjugate;

    Family(ComplexMatrix matrix) {
      this.matrix = matrix;
      wide = matrix.columns() > matrix.rows();
      ComplexMatrix shorter = wide ? matrix : matrix.adjoint();
      int padded = (shorter.columns() + 7) & -8;
      side = new ComplexMatrix(shorter.rows(), padded, i -> shorter.row(i).slice(0, padded));
      conjugate = new ComplexMatrix(side.rows(), padded, i -> side.row(i).copy().conjugate());
    }

    /** Factorises; empty if B is so large that rounding swallows the identity. */
    Optional<RidgeRegression> at(double[] rowScale, double[] columnScale, Runnable checkpoint) {
      double[] inner = wide ? columnScale : rowScale;
      double[] outer = wide ? rowScale : columnScale;
      ComplexVector weights = new ComplexVector(side.columns());
      for (int n = 0; n < inner.length; n++) {
        weights.re()[n] = inner[n] * inner[n];
      }
      ComplexMatrix gram = new ComplexMatrix(side.rows(), side.rows());
      for (int from = 0; from < side.rows(); from += BAND) {
        checkpoint.run();
        int to = Math.min(side.rows(), from + BAND);
        Kernels.loops()
            .addProducts(
                side.band(from, to),
                weights,
                conjugate.band(0, to),
                0,
                side.columns(),
                gram.band(from, to));
      }
      for (int i = 0; i < outer.length; i++) {
        gram.row(i).scale(outer).scale(outer[i]);
      }
      double[] ones = new double[gram.rows()];
      Arrays.fill(ones, 1);
      return Cholesky.of(gram, ones)
          .map(factors -> new RidgeRegression(this, rowScale, columnScale, factors));
    }
  }

  /** Returns the z that minimises {@code ‖Bz − y‖² + ‖z‖²}. */
  ComplexVector minimise(ComplexVector y) {
    return family.wide ? adjointTimes(factors.solve(y)) : factors.solve(adjointTimes(y));
  }

  private ComplexVector adjointTimes(ComplexVector y) {
    return family.matrix.adjointTimes(y.copy().scale(rowScale)).scale(columnScale);
  }

  /**
   * A vector that is zero except from {@code from} up to {@code to}; other entries of {@code
   * values} are ignored.
   */
  record Part(ComplexVector values, int from, int to) {}

  /** Returns {@code Re(u_aᴴ·(BᴴB + I)⁻¹·u_b)} for all pairs. */
  double[][] inverseForm(List<Part> parts, Runnable checkpoint) {
    ComplexMatrix overlaps =
        new ComplexMatrix(
                parts.size(), family.side.rows(), a -> factors.whiten(carried(parts.get(a))))
            .gram(checkpoint);
    double[][] form = new double[parts.size()][parts.size()];
    ComplexVector plain = new ComplexVector(1);
    for (int a = 0; a < form.length; a++) {
      for (int b = 0; b <= a; b++) {
        Part u = parts.get(a);
        Part v = parts.get(b);
        form[a][b] = overlaps.re(a, b);
        if (family.wide) {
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
    ComplexVector own = new ComplexVector(columnScale.length);
    own.paste(part.from(), part.values().slice(part.from(), part.to()));
    if (!family.wide) {
      return own;
    }
    own.scale(columnScale);
    ComplexVector result = new ComplexVector(rowScale.length);
    for (int row = 0; row < result.length(); row++) {
      Kernels.dot(family.matrix.row(row), own, part.from(), part.to(), result, row);
    }
    return result.scale(rowScale);
  }
}
