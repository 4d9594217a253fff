package org.risdesigner.scenario;

/**
 * Conversions between the decibels of input and output and the linear values of the calculations.
 */
public final class Decibels {
  private Decibels() {}

  /** Converts a power ratio to dB. */
  public static double of(double ratio) {
    return 10 * Math.log10(ratio);
  }

  /** Converts dB to a power ratio. */
  public static double toRatio(double db) {
    return Math.pow(10, db / 10);
  }

  /** Converts watts to dBm. */
  public static double dbm(double watts) {
    return of(watts) + 30;
  }

  /** Converts dBm to watts. */
  public static double toWatts(double dbm) {
    return toRatio(dbm - 30);
  }
}
