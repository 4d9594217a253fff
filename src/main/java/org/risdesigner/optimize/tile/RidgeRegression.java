package org.risdesigner.optimize.tile;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.risdesigner.linalg.Cholesky;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.task.Progress;

/**
 * The matrix {@code BᴴB + I} with {@code B = diag(r)·A·diag(c)}, factorised directly or through
 * {@code BBᴴ + I}, whichever is smaller. A has U² rows however many tiles there are, so by
 * Woodbury's identity many tiles cost (U²)³, not (K·U)³.
 */
final class RidgeRegression {
  private final Factory factory;
  private final double[] rowScale;
  private final double[] columnScale;
  private final Cholesky factors;

  private RidgeRegression(
      Factory factory, double[] rowScale, double[] columnScale, Cholesky factors) {
    this.factory = factory;
    this.rowScale = rowScale;
    this.columnScale = columnScale;
    this.factors = factors;
  }

  /** Creates the ridge regressions that share one matrix A and differ only in r and c. */
  static final class Factory {
    /** The number of rows of the Gram matrix's lower triangle that are formed at a time. */
    private static final int BAND_ROWS = 12;

    private final ComplexMatrix matrix;
    private final boolean wide;

    /**
     * A or Aᴴ, whichever has fewer rows, padded with zeros to fill whole SIMD vectors. The next
     * field is its conjugate.
     */
    private final ComplexMatrix shortSide;

    private final ComplexMatrix conjugate;

    /**
     * The last Gram matrix and the scales inside it. The users' multipliers often stay at zero, and
     * then it serves again.
     */
    private ComplexMatrix lastGram = new ComplexMatrix(0, 0);

    private double @Nullable [] lastInner;

    Factory(ComplexMatrix matrix) {
      this.matrix = matrix;
      wide = matrix.columns() > matrix.rows();
      ComplexMatrix shorter = wide ? matrix : matrix.adjoint();
      int padded = (shorter.columns() + 7) & -8;
      shortSide = new ComplexMatrix(shorter.rows(), padded, i -> shorter.row(i).slice(0, padded));
      conjugate =
          new ComplexMatrix(shortSide.rows(), padded, i -> shortSide.row(i).copy().conjugate());
    }

    /**
     * Factorises the matrix for these scales. The result is empty if B is so large that adding the
     * identity is lost in rounding.
     */
    Optional<RidgeRegression> factorise(
        double[] rowScale, double[] columnScale, Progress progress) {
      double[] inner = wide ? columnScale : rowScale;
      double[] outer = wide ? rowScale : columnScale;
      if (!Arrays.equals(inner, lastInner)) {
        lastGram = weightedGram(inner, progress);
        lastInner = inner;
      }
      ComplexMatrix gram =
          new ComplexMatrix(outer.length, outer.length, i -> scaledLowerRow(i, outer));
      double[] ones = new double[gram.rows()];
      Arrays.fill(ones, 1);
      return Cholesky.of(gram, ones)
          .map(factors -> new RidgeRegression(this, rowScale, columnScale, factors));
    }

    /**
     * Returns a row of the last Gram matrix, scaled on both sides. It ends at the diagonal, because
     * the factorisation reads no further.
     */
    private ComplexVector scaledLowerRow(int i, double[] scales) {
      ComplexVector whole = lastGram.row(i);
      ComplexVector row = new ComplexVector(i + 1);
      for (int j = 0; j <= i; j++) {
        row.set(j, whole.re()[j] * scales[j] * scales[i], whole.im()[j] * scales[j] * scales[i]);
      }
      return row;
    }

    /** Returns the lower triangle of the short side's Gram matrix, with its columns scaled. */
    private ComplexMatrix weightedGram(double[] scales, Progress progress) {
      ComplexVector weights = new ComplexVector(shortSide.columns());
      for (int n = 0; n < scales.length; n++) {
        weights.re()[n] = scales[n] * scales[n];
      }
      ComplexMatrix gram = new ComplexMatrix(shortSide.rows(), shortSide.rows());
      for (int from = 0; from < shortSide.rows(); from += BAND_ROWS) {
        progress.checkpoint();
        int to = Math.min(shortSide.rows(), from + BAND_ROWS);
        Kernels.loops()
            .addProducts(
                shortSide.rowRange(from, to),
                weights,
                conjugate.rowRange(0, to),
                0,
                shortSide.columns(),
                gram.rowRange(from, to));
      }
      return gram;
    }
  }

  /** Returns the z that minimises {@code ‖Bz − y‖² + ‖z‖²}. */
  ComplexVector minimise(ComplexVector y) {
    return factory.wide ? adjointTimes(factors.solve(y)) : factors.solve(adjointTimes(y));
  }

  private ComplexVector adjointTimes(ComplexVector y) {
    return factory.matrix.adjointTimes(y.copy().scale(rowScale)).scale(columnScale);
  }

  /**
   * A vector that is zero except from {@code from} up to {@code to}; other entries of {@code
   * values} are ignored.
   */
  record SparseVector(ComplexVector values, int from, int to) {}

  /** Returns {@code Re(u_aᴴ·(BᴴB + I)⁻¹·u_b)} for all pairs. */
  double[][] inverseForm(List<SparseVector> parts, Progress progress) {
    ComplexMatrix overlaps =
        new ComplexMatrix(
                parts.size(),
                factory.shortSide.rows(),
                a -> factors.whiten(toFactorisedSpace(parts.get(a))))
            .gram(progress);
    double[][] form = new double[parts.size()][parts.size()];
    ComplexVector dotProduct = new ComplexVector(1);
    for (int a = 0; a < form.length; a++) {
      for (int b = 0; b <= a; b++) {
        SparseVector u = parts.get(a);
        SparseVector v = parts.get(b);
        form[a][b] = overlaps.re(a, b);
        if (factory.wide) {
          Kernels.dotConjugate(
              u.values(),
              v.values(),
              Math.max(u.from(), v.from()),
              Math.min(u.to(), v.to()),
              dotProduct,
              0);
          form[a][b] = dotProduct.re()[0] - form[a][b];
        }
        form[b][a] = form[a][b];
      }
    }
    return form;
  }

  /**
   * Maps a vector into the space of the factorised matrix: it returns B·u if B is wide, and u
   * otherwise.
   */
  private ComplexVector toFactorisedSpace(SparseVector part) {
    ComplexVector vector = new ComplexVector(columnScale.length);
    vector.paste(part.from(), part.values().slice(part.from(), part.to()));
    if (!factory.wide) {
      return vector;
    }
    vector.scale(columnScale);
    ComplexVector result = new ComplexVector(rowScale.length);
    for (int row = 0; row < result.length(); row++) {
      Kernels.dot(factory.matrix.row(row), vector, part.from(), part.to(), result, row);
    }
    return result.scale(rowScale);
  }
}
