package org.risdesigner.optimize.precoder;

import java.util.List;
import java.util.stream.IntStream;
import org.risdesigner.channel.Schedule;
import org.risdesigner.linalg.ComplexMatrix;

/**
 * A precoder for each slot of the band, and the cost by which settings of the panels are compared.
 */
public interface BandPrecoder {
  /** Returns the precoder of each slot. */
  List<PrecoderResult.Feasible> slots();

  /** Returns the slots' subbands and shares. */
  Schedule schedule();

  /** Returns what a method minimises. It is the power, or behaves like a power. */
  double costW();

  /**
   * Returns the derivative D of the cost by one subband's channel, so that {@code d cost = 2·Re Σ
   * D_im·dH_im}, over a divisor.
   */
  ComplexMatrix slope(int subband, double divisorW);

  /** Returns the transmit power, which is the mean of the slots' powers. */
  default double powerW() {
    return schedule().mean(slot -> slots().get(slot).powerW());
  }

  /** Returns the power spent on each user. */
  default double[] userPowerW() {
    return IntStream.range(0, slots().get(0).targets().length)
        .mapToDouble(i -> schedule().mean(slot -> slots().get(slot).beams().row(i).norm2()))
        .toArray();
  }

  /** Returns each user's equivalent SINR. */
  default double[] sinr() {
    return schedule()
        .equivalentSinr(slots().stream().map(PrecoderResult.Feasible::targets).toList());
  }

  /** Returns the transpose of V in each slot. */
  default List<ComplexMatrix> beams() {
    return slots().stream().map(PrecoderResult.Feasible::beams).toList();
  }
}
