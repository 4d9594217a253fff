package org.risdesigner.job.text;

import org.risdesigner.job.MoveTolerance;
import org.risdesigner.job.SensitivityCurves;
import org.risdesigner.text.NumberText;

/** The sentences on how far users may move while the panels keep their setting. */
public final class MovementText {
  /** How to read the chart of the sensitivity. */
  public static final String SENSITIVITY =
      "The panels keep their phases while the base station adapts to its estimates. Each point is"
          + " the mean of "
          + SensitivityCurves.DRAWS
          + " draws. A channel error of 0 dB is as strong as the channel itself.";

  private MovementText() {}

  /**
   * Says how far users can move before half of the saving is gone, or nothing if there is no
   * saving.
   */
  public static String movement(SensitivityCurves sensitivity) {
    return MoveTolerance.of(sensitivity).map(MovementText::of).orElse("");
  }

  /** Says how far users can move. */
  public static String of(MoveTolerance tolerance) {
    return tolerance.halfGone()
        ? halfGoneAt(tolerance.distanceM())
        : "Over half of the saving remains when users move "
            + NumberText.distance(tolerance.distanceM())
            + ".";
  }

  /** Says that half of the saving is gone after a move of this length. */
  public static String halfGoneAt(double metres) {
    return "Half of the saving is gone once users move about "
        + NumberText.distance(metres)
        + ", unless the panels follow them.";
  }
}
