package org.risdesigner.optimize.catalog;

import java.util.stream.IntStream;
import org.risdesigner.channel.Tiling;
import org.risdesigner.optimize.Monitor;
import org.risdesigner.optimize.Optimizer;
import org.risdesigner.optimize.Problem;
import org.risdesigner.optimize.Result;
import org.risdesigner.optimize.Run;
import org.risdesigner.optimize.baseline.NoRis;
import org.risdesigner.optimize.baseline.RandomPhases;
import org.risdesigner.optimize.tile.TileMethod;
import org.risdesigner.scenario.OptimizerSettings;

/** Runs whichever method the settings name. */
public final class Methods {
  private static final double COMPLEX_BYTES = 16;

  private Methods() {}

  /** Solves a problem. The same problem, settings and seed give the same result. */
  public static Result solve(
      Problem problem, OptimizerSettings settings, long seed, Monitor monitor) {
    Optimizer method =
        switch (settings.method()) {
          case TILE -> new TileMethod();
          case NO_RIS -> new NoRis();
          case RANDOM -> new RandomPhases();
        };
    return Run.execute(method, problem, settings, seed, monitor);
  }

  /** Estimates the heap that the channels and the method need together. */
  public static double estimateBytes(
      OptimizerSettings settings, int users, int antennas, Tiling tiling) {
    double elements = tiling.total();
    double channels = elements * (users + antennas + 6);
    double largestTile = IntStream.range(0, tiling.count()).map(tiling::size).max().orElse(0);
    double beams = users * (elements + 2 * largestTile) + 2.0 * tiling.count() * users * users;
    double coordinates =
        IntStream.range(0, tiling.count()).map(k -> Math.min(users, tiling.size(k))).sum();
    double responses = (double) users * users;
    double tileStep =
        coordinates * (users * antennas + 4 * responses)
            + 4 * Math.pow(Math.min(coordinates, responses), 2);
    double history =
        settings.iterations() * (elements / COMPLEX_BYTES + tiling.count() * (users + 4.0));
    return COMPLEX_BYTES
        * switch (settings.method()) {
          case NO_RIS -> channels;
          case RANDOM -> channels + beams;
          case TILE -> channels + beams + tileStep + history;
        };
  }
}
