package org.risdesigner.job;

/**
 * The powers that one setting of the panels needs in a number of draws, with the precoder solved
 * anew in each.
 *
 * @param targetsMetShare the share of all users' targets that are still met if the precoder is held
 *     too
 */
public record SensitivityResult(
    PowerDistribution powers, PowerDistribution noRisPowers, double targetsMetShare) {
  public double meanDbm() {
    return powers.meanDbm();
  }

  /** Returns how much less the mean power is than without panels. */
  public double savingDb() {
    return noRisPowers.meanDbm() - meanDbm();
  }
}
