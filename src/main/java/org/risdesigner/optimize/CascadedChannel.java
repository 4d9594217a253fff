package org.risdesigner.optimize;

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
   * The number of elements processed at a time. Their coefficients for all antennas stay in the
   * second-level cache during the loop over the users.
   */
  private static final int CHUNK = 1024;

  /** The number of elements in one parallel task. */
  private static final int ELEMENTS_PER_TASK = 5 * CHUNK;

  /** Returns the same sums in single precision where that is faster, and otherwise this object. */
  public ProductSums fastest() {
    return Kernels.loops()
        .inSinglePrecision(channels.reflected(), channels.incident())
        .orElse(this);
  }

  /** Returns {@code Hd + Hr·diag(b)·G}, users × antennas. */
  public ComplexMatrix effective(ComplexVector b) {
    return products(b).add(channels.direct());
  }

  @Override
  public ComplexMatrix products(ComplexVector b) {
    return partialSum(b, 0, channels.elements());
  }

  /** Returns {@code Hr·diag(b)·G} for the elements from {@code from} up to {@code to} alone. */
  public ComplexMatrix partialSum(ComplexVector b, int from, int to) {
    List<ComplexMatrix> parts =
        mapBlocks(
            from,
            to,
            (start, end) -> {
              ComplexMatrix sum = new ComplexMatrix(channels.users(), channels.antennas());
              for (int at = start; at < end; at += CHUNK) {
                Kernels.loops()
                    .addProducts(
                        channels.reflected(),
                        b,
                        channels.incident(),
                        at,
                        Math.min(end, at + CHUNK),
                        sum);
              }
              return sum;
            });
    return parts.stream()
        .reduce(ComplexMatrix::add)
        .orElseGet(() -> new ComplexMatrix(channels.users(), channels.antennas()));
  }

  /**
   * Overwrites {@code out} with the derivative of {@code Σ weights[i,m]·H[i,m]} with respect to
   * each b_n, which is {@code Σ Hr[i,n]·weights[i,m]·G[n,m]}.
   */
  @Override
  public void bilinear(ComplexMatrix weights, ComplexVector out) {
    mapBlocks(
        0,
        channels.elements(),
        (start, end) -> {
          // Go backwards, because the channel has just been summed forwards and its end is still in
          // the cache.
          for (int at = start + (end - start - 1) / CHUNK * CHUNK; at >= start; at -= CHUNK) {
            Kernels.loops()
                .bilinear(
                    channels.reflected(),
                    weights,
                    channels.incident(),
                    at,
                    Math.min(end, at + CHUNK),
                    out);
          }
          return out;
        });
  }

  private <T> List<T> mapBlocks(int from, int to, BiFunction<Integer, Integer, T> task) {
    return Parallel.map(
        (to - from + ELEMENTS_PER_TASK - 1) / ELEMENTS_PER_TASK,
        (double) (to - from) * channels.users() * channels.antennas(),
        block ->
            task.apply(
                from + block * ELEMENTS_PER_TASK,
                Math.min(to, from + (block + 1) * ELEMENTS_PER_TASK)));
  }
}
