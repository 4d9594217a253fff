package org.risdesigner.scenario;

import lombok.With;

/** The carrier and the receivers' noise. */
@With
public record Radio(double carrierGhz, double bandwidthHz, double noiseFigureDb) {
  public static final Radio DEFAULT = new Radio(28, 30_000, 8);

  private static final double LIGHT_M_PER_NS = 0.299_792_458;
  private static final double THERMAL_DBM_PER_HZ = -174;

  /** Checks the values. */
  public Radio {
    Limits.range("carrier_ghz", carrierGhz, 0.01, 1000);
    Limits.range("bandwidth_hz", bandwidthHz, 1, 1e11);
    Limits.range("noise_figure_db", noiseFigureDb, 0, 60);
  }

  public double wavelengthM() {
    return LIGHT_M_PER_NS / carrierGhz;
  }

  public double noiseDbm() {
    return THERMAL_DBM_PER_HZ + Decibels.of(bandwidthHz) + noiseFigureDb;
  }
}
