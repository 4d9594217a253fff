package org.risdesigner.optimize.problem;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.risdesigner.channel.Channels;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Parallel;
import org.risdesigner.optimize.cell.SubbandCells;
import org.risdesigner.task.Progress;

/**
 * The channels of a whole band. Several sets can share a setting of the panels, such as the draws
 * of moving users.
 *
 * @param weight how much the cost of this set counts
 */
public record ChannelSet(List<Subband> subbands, double weight) {
  /** Creates a set with one subband. */
  public ChannelSet(Channels channels, double weight) {
    this(List.of(new Subband(channels, SubbandCells.FLAT)), weight);
  }

  /** Returns the subband at the carrier, or just above it. */
  public Subband middle() {
    return subbands.get(subbands.size() / 2);
  }

  /** Returns the same set with its sums in single precision, where that is faster. */
  public ChannelSet fastest() {
    return new ChannelSet(subbands.stream().map(Subband::fastest).toList(), weight);
  }

  /** Returns a set with the same cells, and other channels in each subband. */
  ChannelSet like(List<Channels> band, double newWeight) {
    return new ChannelSet(
        IntStream.range(0, band.size())
            .mapToObj(f -> new Subband(band.get(f), subbands.get(f).cells()))
            .toList(),
        newWeight);
  }

  /** Runs a task for each subband. The sums of a single one spread themselves over the cores. */
  public <T> List<T> eachSubband(IntFunction<T> task) {
    Channels channels = middle().channels();
    return Parallel.map(
        subbands.size(),
        (subbands.size() - 1.0) * channels.elements() * channels.antennas() * channels.users() / 2,
        task);
  }

  /** Returns each subband's {@link Subband#effective} channel. */
  List<ComplexMatrix> effective(ComplexVector b, Progress progress) {
    return eachSubband(
        f -> {
          progress.checkpoint();
          return subbands.get(f).effective(b);
        });
  }
}
