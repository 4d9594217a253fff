package org.risdesigner.job;

import java.util.OptionalDouble;
import lombok.With;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.User;

/**
 * What may differ from the design, while the panels keep their setting.
 *
 * @param moveM every user moves up to this far; if empty, each by its own radius
 * @param channelErrorDb the power of the error in the estimates of the users' channels, relative to
 *     the channels' own; −∞ for none
 * @param phaseErrorDeg the standard deviation of each element's phase
 */
@With
public record Perturbation(OptionalDouble moveM, double channelErrorDb, double phaseErrorDeg) {
  /** No error, and users who move by their own radii. */
  public static final Perturbation OWN_RADII =
      new Perturbation(OptionalDouble.empty(), Double.NEGATIVE_INFINITY, 0);

  /** No difference at all. */
  public static final Perturbation NONE = OWN_RADII.withMoveM(OptionalDouble.of(0));

  /** Checks the values. */
  public Perturbation {
    moveM.ifPresent(metres -> Limits.range("move", metres, 0, User.MAX_RADIUS_M));
    Limits.range("channel_error", channelErrorDb, Double.NEGATIVE_INFINITY, 60);
    Limits.range("phase_error", phaseErrorDeg, 0, 360);
  }
}
