package org.risdesigner.optimize.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.risdesigner.channel.Channels;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.ProductSums;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.task.Progress;

/**
 * A low-rank power iteration on the semidefinite relaxation of {@code max ‖A·H(b)‖²}. The iterate X
 * has a row of unit norm for each element and one for the direct link, and is stored by columns.
 * The search affects only how tight the bound is, so it may run in single precision.
 */
final class RelaxedSearch {
  private static final int RANK = 6;

  private final Channels channels;
  private final ProductSums sums;
  private final int elements;
  private final ComplexMatrix x;
  private final List<ComplexMatrix> received = new ArrayList<>();
  private double[] rowNorms;

  /** Starts near good reflection coefficients. */
  RelaxedSearch(Channels channels, ProductSums sums, ComplexVector start) {
    this.channels = channels;
    this.sums = sums;
    elements = channels.elements();
    RandomStream random = new RandomStream(0, "bound");
    x = new ComplexMatrix(RANK, elements + 1, r -> random.complexNormal(elements + 1).scale(0.3));
    x.row(0).paste(0, start);
    x.row(0).set(elements, 1, 0);
    rowNorms = normalise();
  }

  /**
   * Forms the channel of each column of X, with unit noise, and returns the sum of their Gram
   * matrices.
   */
  ComplexMatrix gram(Progress progress) {
    received.clear();
    ComplexMatrix gram = new ComplexMatrix(channels.users(), channels.users());
    for (int r = 0; r < RANK; r++) {
      progress.checkpoint();
      ComplexMatrix y = sums.products(x.row(r).slice(0, elements));
      for (int i = 0; i < y.rows(); i++) {
        Kernels.addScaled(
            x.re(r, elements),
            x.im(r, elements),
            channels.direct().row(i),
            y.row(i),
            0,
            y.columns());
      }
      received.add(channels.toUnitNoise(y));
      gram.add(y.gram());
    }
    return gram;
  }

  /** Takes one step from the channels that {@link #gram} has formed. */
  void step(UserMixing mixing) {
    ComplexMatrix weights = mixing.matrix().adjoint().times(mixing.matrix());
    ComplexVector derivative = new ComplexVector(elements);
    ComplexVector direct = new ComplexVector(channels.users());
    for (int r = 0; r < RANK; r++) {
      ComplexMatrix y = channels.toUnitNoise(weights.times(received.get(r)));
      for (int i = 0; i < y.rows(); i++) {
        Kernels.dot(y.row(i).conjugate(), channels.direct().row(i), 0, y.columns(), direct, i);
      }
      sums.bilinear(y, derivative);
      x.row(r).paste(0, derivative);
      x.row(r).set(elements, Arrays.stream(direct.re()).sum(), Arrays.stream(direct.im()).sum());
      x.row(r).conjugate();
    }
    rowNorms = normalise();
  }

  /**
   * Returns the norms that X's rows had after the last step, which are the relaxation's
   * multipliers.
   */
  double[] multipliers() {
    return rowNorms;
  }

  /** Scales X's rows to unit norm, and returns their norms, kept above zero. */
  private double[] normalise() {
    double[] norms = new double[elements + 1];
    for (int r = 0; r < RANK; r++) {
      ComplexVector column = x.row(r);
      for (int n = 0; n < norms.length; n++) {
        norms[n] += column.abs2(n);
      }
    }
    double floor = 1e-24 * Arrays.stream(norms).max().orElseThrow() + Double.MIN_NORMAL;
    ComplexVector inverse = new ComplexVector(norms.length);
    for (int n = 0; n < norms.length; n++) {
      norms[n] = Math.sqrt(norms[n] + floor);
      inverse.re()[n] = 1 / norms[n];
    }
    for (int r = 0; r < RANK; r++) {
      Kernels.multiply(x.row(r), inverse, x.row(r), 0, norms.length);
    }
    return norms;
  }
}
