package org.risdesigner.optimize.catalog;

import java.util.stream.IntStream;
import org.risdesigner.channel.Tiling;
import org.risdesigner.optimize.tile.TileMethod;

/**
 * The sizes on which a method's time and memory depend, and the estimates that several methods
 * share. Memory is counted in complex numbers.
 */
public record ProblemSize(int users, int antennas, int subbands, Tiling tiling, int iterations) {
  int elements() {
    return tiling.total();
  }

  /** Returns the number of iterations after the start. */
  int steps() {
    return iterations - 1;
  }

  /** Returns the operations of one pass over the channels. */
  double pass() {
    return (double) users * antennas * elements() * subbands;
  }

  double tileOperations() {
    return steps() * TileMethod.operationsPerIteration(users, tiling);
  }

  double channelMemory() {
    return elements() * (subbands * (users + antennas + 1.0) + 5);
  }

  double channelAndBeamMemory() {
    double largestTile = IntStream.range(0, tiling.count()).map(tiling::size).max().orElse(0);
    return channelMemory()
        + users * (elements() + 2 * largestTile)
        + 2.0 * tiling.count() * users * users;
  }

  /** Returns the memory of one recorded iteration, which holds two bytes for each element. */
  double iterationMemory() {
    return elements() / 8.0 + tiling.count() * (users + 4.0);
  }

  double tileMemory() {
    double coordinates =
        IntStream.range(0, tiling.count()).map(k -> Math.min(users, tiling.size(k))).sum();
    double responses = (double) users * users;
    return channelAndBeamMemory()
        + coordinates * (users * antennas + 4 * responses)
        + 4 * Math.pow(Math.min(coordinates, responses), 2)
        + iterations * iterationMemory();
  }
}
