package org.risdesigner.job;

/**
 * The powers that one setting of the panels needs in a number of draws, with the precoder solved
 * anew in each, for the channels as the stations know them.
 *
 * @param targetsMetShare the share of all users' targets that are still met if the precoder is held
 *     too
 */
public record SensitivityResult(
    PowerDistribution powers, PowerDistribution noRisPowers, double targetsMetShare) {
  public double meanDbm() {
    return powers.meanDbm();
  }

  /**
   * Returns how much less the mean power is than without panels. Where some draws cannot be served,
   * the means would be over different draws, so the medians are compared. It is NaN if either is
   * infinite.
   */
  public double savingDb() {
    double savingDb =
        powers.failed() + noRisPowers.failed() == 0
            ? noRisPowers.meanDbm() - meanDbm()
            : noRisPowers.percentileDbm(50) - powers.percentileDbm(50);
    return Double.isFinite(savingDb) ? savingDb : Double.NaN;
  }
}
