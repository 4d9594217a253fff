package org.risdesigner.optimize.problem;

import java.util.List;
import java.util.function.BiFunction;
import org.risdesigner.channel.Channels;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.Parallel;
import org.risdesigner.linalg.ProductSums;

/**
 * The channel through the panels, Hr·diag(b)·G, and its derivative. The optimizers spend their time
 * in these two sums over all elements.
 */
public record CascadedChannel(Channels channels) implements ProductSums {
  /**
   * The number of elements in one parallel task. Their coefficients for all antennas stay in the
   * second-level cache during the loop over the users.
   */
  private static final int CHUNK = 512;

  /** Returns the same sums in single precision where that is faster, and otherwise this object. */
  public ProductSums fastest() {
    return !channels.incidentByUser().isEmpty()
        ? this
        : Kernels.loops().inSinglePrecision(channels.reflected(), channels.incident()).orElse(this);
  }

  @Override
  public ComplexMatrix products(ComplexVector b) {
    return partialSum(b, 0, channels.elements());
  }

  /** Returns {@code Hr·diag(b)·G} for the elements from {@code from} up to {@code to} alone. */
  public ComplexMatrix partialSum(ComplexVector b, int from, int to) {
    return mapChunks(
            from,
            to,
            (start, end) -> {
              ComplexMatrix sum = new ComplexMatrix(channels.users(), channels.antennas());
              for (int i = 0; i < channels.users(); i += alike()) {
                Kernels.loops()
                    .addProducts(
                        channels.reflected().rowRange(i, i + alike()),
                        b,
                        channels.incidentOf(i),
                        start,
                        end,
                        sum.rowRange(i, i + alike()));
              }
              return sum;
            })
        .stream()
        .reduce(ComplexMatrix::add)
        .orElseGet(() -> new ComplexMatrix(channels.users(), channels.antennas()));
  }

  /**
   * Overwrites {@code out} with the derivative of {@code Σ weights[i,m]·H[i,m]} with respect to
   * each b_n, which is {@code Σ Hr[i,n]·weights[i,m]·G[n,m]}.
   */
  @Override
  public void bilinear(ComplexMatrix weights, ComplexVector out) {
    for (int i = 0; i < channels.users(); i += alike()) {
      int first = i;
      ComplexVector part = i == 0 ? out : new ComplexVector(out.length());
      mapChunks(
          0,
          channels.elements(),
          (start, end) -> {
            Kernels.loops()
                .bilinear(
                    channels.reflected().rowRange(first, first + alike()),
                    weights.rowRange(first, first + alike()),
                    channels.incidentOf(first),
                    start,
                    end,
                    part);
            return part;
          });
      if (i > 0) {
        out.add(1, part);
      }
    }
  }

  /** Returns how many users in a row have the same G. */
  private int alike() {
    return channels.incidentByUser().isEmpty() ? channels.users() : 1;
  }

  private <T> List<T> mapChunks(int from, int to, BiFunction<Integer, Integer, T> task) {
    return Parallel.map(
        (to - from + CHUNK - 1) / CHUNK,
        (double) (to - from) * channels.users() * channels.antennas(),
        chunk -> task.apply(from + chunk * CHUNK, Math.min(to, from + (chunk + 1) * CHUNK)));
  }
}
