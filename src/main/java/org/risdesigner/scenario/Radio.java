package org.risdesigner.scenario;

import lombok.With;

/**
 * The band, the receivers' noise, and the rates that the radio makes of an SINR.
 *
 * @param subbands the number of equal parts of the band, each with its own channels and precoder
 * @param efficiency the share of Shannon's rate that the radio reaches
 * @param maxSinrDb the SINR above which the rate grows no further; may be infinite
 */
@With
public record Radio(
    double carrierGhz,
    double bandwidthHz,
    double noiseFigureDb,
    int subbands,
    double efficiency,
    double maxSinrDb) {
  public static final Radio DEFAULT = new Radio(28, 30_000, 8);
  public static final int MAX_SUBBANDS = 64;
  public static final double LIGHT_M_PER_S = 299_792_458;

  private static final double LIGHT_M_PER_NS = 0.299_792_458;
  private static final double THERMAL_DBM_PER_HZ = -174;

  /** Checks the values. */
  public Radio {
    Limits.range("carrier_ghz", carrierGhz, 0.01, 1000);
    Limits.range("bandwidth_hz", bandwidthHz, 1, 1e11);
    Limits.range("noise_figure_db", noiseFigureDb, 0, 60);
    Limits.range("subbands", subbands, 1, MAX_SUBBANDS);
    Limits.range("efficiency", efficiency, 0.01, 1);
    if (maxSinrDb != Double.POSITIVE_INFINITY) {
      Limits.range("max_sinr_db", maxSinrDb, -20, 80);
    }
    if (subbands > 1 && bandwidthHz >= 2e9 * carrierGhz) {
      throw new InvalidValueException(
          "bandwidth_hz",
          "must be less than twice the carrier, or some subbands would lie below 0 Hz");
    }
  }

  /** Creates a radio with one subband that reaches Shannon's rate. */
  public Radio(double carrierGhz, double bandwidthHz, double noiseFigureDb) {
    this(carrierGhz, bandwidthHz, noiseFigureDb, 1, 1, Double.POSITIVE_INFINITY);
  }

  public double wavelengthM() {
    return LIGHT_M_PER_NS / carrierGhz;
  }

  public double noiseDbm() {
    return THERMAL_DBM_PER_HZ + Decibels.of(bandwidthHz) + noiseFigureDb;
  }

  /** Returns where the subbands lie. */
  public Subbands band() {
    return subbands == 1 ? Subbands.CARRIER : new Subbands(subbands, bandwidthHz);
  }

  /** Returns the frequency of a subband, counted from 0. */
  public double subbandGhz(int subband) {
    return carrierGhz + band().offsetHz(subband) / 1e9;
  }

  /** Returns the highest useful SINR as a ratio. */
  public double maxSinr() {
    return Decibels.toRatio(maxSinrDb);
  }

  /** Tells whether rates are Shannon's limit, which no real radio reaches. */
  public boolean reachesShannon() {
    return efficiency == 1 && Double.isInfinite(maxSinrDb);
  }

  /** Returns the rate per hertz at a linear SINR. */
  public double bitsPerHertz(double sinr) {
    return efficiency * (Math.log1p(Math.min(sinr, maxSinr())) / Math.log(2));
  }

  /** Returns the rate at a linear SINR. */
  public double bitsPerSecond(double sinr) {
    return bitsPerHertz(sinr) * bandwidthHz;
  }
}
