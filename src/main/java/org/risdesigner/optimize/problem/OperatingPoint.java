package org.risdesigner.optimize.problem;

import java.util.List;
import org.risdesigner.channel.Schedule;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.precoder.BandPrecoder;
import org.risdesigner.optimize.precoder.LeastPower;
import org.risdesigner.optimize.precoder.PrecoderResult;

/**
 * A setting of the elements at which every target can be met, with its optimal precoders.
 *
 * @param b the reflection coefficients
 * @param precoders one for each of the problem's channel sets, in their order
 * @param costW the weighted mean of their costs, by which points are compared
 */
public record OperatingPoint(ComplexVector b, List<BandPrecoder> precoders, double costW) {
  /** Creates the point of a problem that has one channel set with one subband. */
  public OperatingPoint(ComplexVector b, PrecoderResult.Feasible precoder) {
    this(
        b,
        List.of(new LeastPower.Solution(List.of(precoder), Schedule.whole(1), precoder.powerW())),
        precoder.powerW());
  }

  /** Returns the precoders of the first channel set. */
  public BandPrecoder band() {
    return precoders.get(0);
  }

  /** Returns the precoder of a problem that has one subband. */
  public PrecoderResult.Feasible precoder() {
    return band().slots().get(0);
  }
}
