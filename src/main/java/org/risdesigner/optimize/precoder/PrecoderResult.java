package org.risdesigner.optimize.precoder;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.risdesigner.linalg.ComplexMatrix;

/** The solution of the precoder problem, or the reason why it has none. */
public sealed interface PrecoderResult {
  /** Returns the least power in watts, which is infinite if the targets cannot be met. */
  double powerW();

  /** Returns the precoder, if there is one. */
  default Optional<Feasible> ifFeasible() {
    return this instanceof Feasible feasible ? Optional.of(feasible) : Optional.empty();
  }

  /**
   * The optimal precoder.
   *
   * @param channel the channel that it is for, with unit noise
   * @param beams the transpose of V: a row per user in √W, with its phase chosen so that h_i·v_i is
   *     real
   * @param uplinkW the powers q of the dual uplink, which are also the constraints' multipliers
   * @param targets the linear SINRs that it gives
   */
  record Feasible(ComplexMatrix channel, ComplexMatrix beams, double[] uplinkW, double[] targets)
      implements PrecoderResult {
    @Override
    public double powerW() {
      return beams.norm2();
    }

    /** Returns the power spent on each user. */
    public double[] userPowerW() {
      return IntStream.range(0, beams.rows()).mapToDouble(i -> beams.row(i).norm2()).toArray();
    }
  }

  /**
   * No power is enough for this group of users.
   *
   * @param load the group's Σ Γ/(1+Γ), which must stay below {@code rank}
   * @param rank the rank of the group's channels
   */
  record Infeasible(List<Integer> group, double load, int rank) implements PrecoderResult {

    @Override
    public double powerW() {
      return Double.POSITIVE_INFINITY;
    }
  }
}
