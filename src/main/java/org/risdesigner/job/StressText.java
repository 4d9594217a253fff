package org.risdesigner.job;

import org.risdesigner.text.NumberText;

/** The sentences that describe a stress test. */
public record StressText(StressResult result) {
  /** Says what power is needed, as the end of a sentence. */
  public String powers() {
    if (result.failedDraws() == result.draws()) {
      return "no power meets the targets.";
    }
    return "the base station needs "
        + dbm(result.meanDbm())
        + " in the mean of "
        + result.draws()
        + " fresh draws, and "
        + (Double.isFinite(result.p95Dbm())
            ? dbm(result.p95Dbm()) + " is enough in 95% of them"
            : "no power is enough in 95% of them")
        + (Double.isNaN(result.noRisMeanDbm())
            ? "."
            : "; without panels the mean is " + dbm(result.noRisMeanDbm()) + ".")
        + (result.failedDraws() > 0
            ? " No power meets the targets in "
                + result.failedDraws()
                + " draws, which are not in the mean."
            : "");
  }

  /** Says what happens if the base station does not adapt either. */
  public String withPrecoderHeld() {
    return "If the base station keeps its beams and power too, "
        + NumberText.percent(result.targetsMetShare())
        + " of the targets are still met.";
  }

  private static String dbm(double value) {
    return NumberText.fixed(value, 1) + " dBm";
  }
}
