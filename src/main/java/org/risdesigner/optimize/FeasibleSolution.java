package org.risdesigner.optimize;

import java.util.stream.IntStream;
import org.risdesigner.channel.Channels;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;

/**
 * A precoder and reflection coefficients, with what they achieve.
 *
 * @param precoder V, antennas × users, in √W
 * @param reflection b, one per element
 * @param sinr linear, recomputed from V, b and the channels
 * @param iteration the iteration that found it
 */
public record FeasibleSolution(
    ComplexMatrix precoder, ComplexVector reflection, double[] sinr, Iteration iteration) {
  /** Computes the SINRs from the signal model, independently of what the solver reports. */
  public static FeasibleSolution evaluate(
      Channels channels, ComplexMatrix precoder, ComplexVector b, Iteration iteration) {
    ComplexMatrix received = channels.effective(b).times(precoder);
    double[] sinr = new double[channels.users()];
    for (int i = 0; i < sinr.length; i++) {
      ComplexVector row = received.row(i);
      sinr[i] =
          row.abs2(i) / (row.norm2(0, i) + row.norm2(i + 1, sinr.length) + channels.noiseW()[i]);
    }
    return new FeasibleSolution(precoder, b, sinr, iteration);
  }

  /** Returns the transmit power ‖V‖². */
  public double powerW() {
    return precoder.norm2();
  }

  /** Returns the power spent on one user. */
  public double userPowerW(int user) {
    return IntStream.range(0, precoder.rows()).mapToDouble(m -> precoder.abs2(m, user)).sum();
  }

  /** Returns the weight of each user's beam on each tile, tiles × users. */
  public ComplexMatrix alpha() {
    return iteration.weights().alpha();
  }
}
