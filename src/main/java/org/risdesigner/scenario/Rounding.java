package org.risdesigner.scenario;

/** Rounds coordinates and settings to the steps in which people give them. */
public final class Rounding {
  private Rounding() {}

  /**
   * Rounds to the nearest multiple of {@code step}, without floating-point error such as
   * 0.30000000004.
   */
  public static double toStep(double value, double step) {
    return Math.round(Math.round(value / step) * step * 1e9) / 1e9;
  }
}
