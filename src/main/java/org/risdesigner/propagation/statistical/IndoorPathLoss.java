package org.risdesigner.propagation.statistical;

import org.risdesigner.scenario.Decibels;

/**
 * The path loss indoors without line of sight, in the alpha-beta-gamma form. The constants are the
 * single-slope fits of the white paper "5G Channel Model for bands up to 100 GHz" (5GCM, 2016),
 * which Palmucci et al. cite.
 */
enum IndoorPathLoss {
  OFFICE(3.83, 17.30, 2.49, 8.03),
  MALL(3.21, 18.09, 2.24, 6.97);

  private final double alpha;
  private final double betaDb;
  private final double gamma;
  private final double shadowingDb;

  IndoorPathLoss(double alpha, double betaDb, double gamma, double shadowingDb) {
    this.alpha = alpha;
    this.betaDb = betaDb;
    this.gamma = gamma;
    this.shadowingDb = shadowingDb;
  }

  /** Returns the median loss. Distances under 1 m count as 1 m. */
  double lossDb(double distanceM, double carrierGhz) {
    return alpha * Decibels.of(Math.max(1, distanceM)) + betaDb + gamma * Decibels.of(carrierGhz);
  }

  /** Returns the standard deviation of the log-normal shadowing. */
  double shadowingDb() {
    return shadowingDb;
  }

  /**
   * Returns the median delay spread of an indoor office without line of sight, by Table 7.5-6 of TR
   * 38.901. That table takes 6 GHz for any lower carrier.
   */
  static double officeDelaySpreadS(double carrierGhz) {
    return Math.pow(10, -7.173 - 0.28 * Math.log10(1 + Math.max(6, carrierGhz)));
  }
}
