package org.risdesigner.job;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.risdesigner.channel.Channels;
import org.risdesigner.channel.Schedule;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.precoder.BandPrecoder;
import org.risdesigner.optimize.precoder.PowerSplit;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.Decibels;

/**
 * One random change of the channels.
 *
 * @param known the channels as the base stations know them
 * @param hidden the true channels, if they differ
 */
record ChannelDraw(PowerProblem known, Optional<PowerProblem> hidden) {
  /** A target counts as met if the SINR falls short of it only by rounding. */
  private static final double SINR_TOLERANCE = 1e-5;

  /**
   * Beams are turned up or down by at most this many decibels, by which the noise no longer counts.
   */
  private static final double MAX_CHANGE_DB = 100;

  private static final double PRECISION_DB = 1e-4;

  /**
   * Returns the power that meets every target at fixed coefficients, which is infinite if none
   * does. The beams are designed for the known channels, and then all turned up alike.
   */
  double powerW(ComplexVector b) {
    BandPrecoder designed = known.splitAt(b, null).map(PowerSplit::precoders).orElse(null);
    if (designed == null || hidden.isEmpty()) {
      return designed == null ? Double.POSITIVE_INFINITY : designed.powerW();
    }
    List<ComplexMatrix> received =
        received(
            b,
            designed.beams().stream().map(ComplexMatrix::transpose).toList(),
            designed.schedule());
    double low = -MAX_CHANGE_DB;
    double high = MAX_CHANGE_DB;
    if (targetsMet(received, designed.schedule(), high) < known.users()) {
      return Double.POSITIVE_INFINITY;
    }
    while (high - low > PRECISION_DB) {
      double middle = (low + high) / 2;
      boolean enough = targetsMet(received, designed.schedule(), middle) == known.users();
      high = enough ? middle : high;
      low = enough ? low : middle;
    }
    return designed.powerW() * Decibels.toRatio(high);
  }

  /** Returns how many targets a solution still meets with its own beams and power. */
  long targetsMet(FeasibleSolution solution) {
    return targetsMet(
        received(solution.reflection(), solution.precoders(), solution.schedule()),
        solution.schedule(),
        0);
  }

  /** Returns the true H·V of each slot, with unit noise. */
  private List<ComplexMatrix> received(
      ComplexVector b, List<ComplexMatrix> precoders, Schedule schedule) {
    List<ComplexMatrix> channels =
        hidden.orElse(known).subbands().stream()
            .map(own -> own.channels().heardAt(own.cells().reflection(b)))
            .toList();
    return IntStream.range(0, schedule.slots())
        .mapToObj(slot -> channels.get(schedule.subbandOf()[slot]).times(precoders.get(slot)))
        .toList();
  }

  private long targetsMet(List<ComplexMatrix> received, Schedule schedule, double raisedDb) {
    return IntStream.range(0, known.users())
        .filter(
            i ->
                schedule.equivalentSinr(
                        slot ->
                            Math.min(
                                known.precoding().maxSinr(),
                                Channels.sinr(
                                    received.get(slot).row(i), i, Decibels.toRatio(-raisedDb))))
                    >= known.sinrTargets()[i] * (1 - SINR_TOLERANCE))
        .count();
  }
}
