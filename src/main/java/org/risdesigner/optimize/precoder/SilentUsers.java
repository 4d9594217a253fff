package org.risdesigner.optimize.precoder;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.linalg.ComplexMatrix;

/** Precodes for the users who have a target, and gives the others no beam. */
final class SilentUsers {
  /** Precodes for users who all have a target. */
  interface Solver {
    PrecoderResult solve(
        ComplexMatrix channel, double[] targets, double @Nullable [] uplinkW, Stations stations);
  }

  private SilentUsers() {}

  static PrecoderResult leaveOut(
      ComplexMatrix channel,
      double[] targets,
      double @Nullable [] uplinkW,
      Stations stations,
      Solver solver) {
    int[] served = IntStream.range(0, targets.length).filter(i -> targets[i] > 0).toArray();
    ComplexMatrix beams = new ComplexMatrix(targets.length, channel.columns());
    double[] uplink = new double[targets.length];
    if (served.length > 0) {
      PrecoderResult result =
          solver.solve(
              new ComplexMatrix(served.length, channel.columns(), k -> channel.row(served[k])),
              Arrays.stream(served).mapToDouble(i -> targets[i]).toArray(),
              uplinkW == null ? null : Arrays.stream(served).mapToDouble(i -> uplinkW[i]).toArray(),
              stations.withHeld(
                  stations.held().map(all -> Arrays.stream(served).map(i -> all[i]).toArray())));
      if (result instanceof PrecoderResult.Infeasible proof) {
        return new PrecoderResult.Infeasible(
            proof.group().stream().map(k -> served[k]).toList(), proof.load(), proof.rank());
      }
      PrecoderResult.Feasible feasible = result.ifFeasible().orElseThrow();
      for (int k = 0; k < served.length; k++) {
        beams.row(served[k]).paste(0, feasible.beams().row(k));
        uplink[served[k]] = feasible.uplinkW()[k];
      }
    }
    return new PrecoderResult.Feasible(channel, beams, uplink, targets);
  }
}
