package org.risdesigner.optimize.precoder;

import java.util.List;
import java.util.stream.IntStream;
import org.risdesigner.linalg.ComplexMatrix;

/** A precoder for each subband, and the cost by which settings of the panels are compared. */
public interface BandPrecoder {
  /** Returns the precoders, from the lowest subband up. */
  List<PrecoderResult.Feasible> subbands();

  /** Returns what a method minimises. It is the power, or behaves like a power. */
  double costW();

  /**
   * Returns the derivative D of the cost by one subband's channel, so that {@code d cost = 2·Re Σ
   * D_im·dH_im}, over a divisor.
   */
  ComplexMatrix slope(int subband, double divisorW);

  /** Returns the transmit power, which is the mean of the subbands' powers. */
  default double powerW() {
    return subbands().stream().mapToDouble(PrecoderResult::powerW).sum() / subbands().size();
  }

  /** Returns the power spent on each user. */
  default double[] userPowerW() {
    return IntStream.range(0, subbands().get(0).targets().length)
        .mapToDouble(
            i ->
                subbands().stream().mapToDouble(own -> own.beams().row(i).norm2()).sum()
                    / subbands().size())
        .toArray();
  }

  /** Returns each user's equivalent SINR. */
  default double[] sinr() {
    return equivalentSinr(subbands().stream().map(PrecoderResult.Feasible::targets).toList());
  }

  /** Returns, for each user, the one SINR that gives the same rate as its SINRs in the subbands. */
  static double[] equivalentSinr(List<double[]> bySubband) {
    return bySubband.size() == 1
        ? bySubband.get(0)
        : IntStream.range(0, bySubband.get(0).length)
            .mapToDouble(
                i ->
                    Math.expm1(
                        bySubband.stream().mapToDouble(sinr -> Math.log1p(sinr[i])).sum()
                            / bySubband.size()))
            .toArray();
  }
}
