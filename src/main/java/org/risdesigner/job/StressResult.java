package org.risdesigner.job;

import java.util.Arrays;
import org.risdesigner.scenario.Decibels;

/**
 * The powers that one setting of the panels needs in a number of draws, with the precoder solved
 * anew in each. A power is infinite where the targets cannot be met.
 *
 * @param targetsMetShare the share of all users' targets that are still met if the precoder is held
 *     too
 */
public record StressResult(double[] powersW, double[] noRisPowersW, double targetsMetShare) {
  public int draws() {
    return powersW.length;
  }

  public long failedDraws() {
    return Arrays.stream(powersW).filter(Double::isInfinite).count();
  }

  /** Returns the mean over the draws that can meet the targets, or NaN if none can. */
  public double meanDbm() {
    return meanDbm(powersW);
  }

  public double noRisMeanDbm() {
    return meanDbm(noRisPowersW);
  }

  public double savingDb() {
    return noRisMeanDbm() - meanDbm();
  }

  /** Returns the least power that is enough in 95% of the draws. */
  public double p95Dbm() {
    return Decibels.dbm(
        Arrays.stream(powersW)
            .sorted()
            .skip((long) Math.ceil(0.95 * draws()) - 1)
            .findFirst()
            .orElseThrow());
  }

  private static double meanDbm(double[] watts) {
    return Decibels.dbm(Arrays.stream(watts).filter(Double::isFinite).average().orElse(Double.NaN));
  }
}
