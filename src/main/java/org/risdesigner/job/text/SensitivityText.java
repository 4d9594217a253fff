package org.risdesigner.job.text;

import org.risdesigner.job.SensitivityResult;
import org.risdesigner.text.NumberText;

/** The sentences that say what power the changed channels need. */
public record SensitivityText(SensitivityResult result) {
  /** Says what power is needed, as the end of a sentence. */
  public String powers() {
    if (result.powers().failed() == result.powers().count()) {
      return "no power meets the targets.";
    }
    return "the base station needs "
        + dbm(result.meanDbm())
        + " in the mean of "
        + result.powers().count()
        + " fresh draws, and "
        + (Double.isFinite(result.powers().percentileDbm(95))
            ? NumberText.roundedUp(result.powers().percentileDbm(95), 1)
                + " dBm"
                + " is enough in 95% of them"
            : "no power is enough in 95% of them")
        + (Double.isNaN(result.noRisPowers().meanDbm())
            ? "."
            : "; without panels the mean is " + dbm(result.noRisPowers().meanDbm()) + ".")
        + (result.powers().failed() > 0
            ? " No power meets the targets in "
                + result.powers().failed()
                + " draws, which are not in the mean."
            : "");
  }

  /** Says what happens if the base station does not adapt either. */
  public String withPrecoderHeld() {
    return "If the base station keeps its beams and power too, "
        + NumberText.servedPercent(result.targetsMetShare())
        + " of the targets are still met.";
  }

  private static String dbm(double value) {
    return NumberText.fixed(value, 1) + " dBm";
  }
}
