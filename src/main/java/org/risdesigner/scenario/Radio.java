package org.risdesigner.scenario;

import lombok.With;
import org.jspecify.annotations.Nullable;

/** The band, the receivers' noise, and the rates that the radio makes of an SINR. */
@With
public record Radio(
    @Key(
            name = "carrier_ghz",
            label = "Carrier",
            unit = "GHz",
            min = 0.01,
            max = 1000,
            byDefault = "28",
            help = "Sets the wavelength, and with it the size of panels and the loss in walls.")
        double carrierGhz,
    @Key(
            name = "bandwidth_hz",
            label = "Bandwidth",
            unit = "Hz",
            min = 1,
            max = 1e11,
            byDefault = "30000",
            help = "Noise grows with it, and so does the data rate at a given SINR.")
        double bandwidthHz,
    @Key(
            name = "noise_figure_db",
            label = "Noise figure",
            unit = "dB",
            min = 0,
            max = 60,
            byDefault = "8",
            help = "How much noise the users' receivers add.")
        double noiseFigureDb,
    @Key(
            name = "subbands",
            label = "Subbands",
            min = 1,
            max = Radio.MAX_SUBBANDS,
            ifAbsent = "as needed",
            flag = "--subbands",
            help =
                "The band is computed at this many frequencies, each with its own beams. Leave it"
                    + " empty for as many as a traced room needs, and for one in the statistical"
                    + " model. In a channel file, it is the length of the last axis.")
        @Nullable Integer subbands,
    @Key(
            name = "efficiency",
            label = "Efficiency",
            unit = "0 to 1",
            min = 0.01,
            max = 1,
            byDefault = "1",
            help = "The share of Shannon's limit, log₂(1 + SINR), that the radio reaches.")
        double efficiency,
    @Key(
            name = "max_sinr_db",
            label = "Highest SINR",
            unit = "dB",
            min = -20,
            max = 80,
            mayBeInfinite = true,
            byDefault = "inf",
            ifAbsent = "none",
            help = "Above this, the rate grows no further. Leave it empty for no such limit.")
        double maxSinrDb) {
  public static final Radio DEFAULT = FieldTable.of(Radio.class).create();
  public static final int MAX_SUBBANDS = 64;
  public static final double LIGHT_M_PER_S = 299_792_458;

  private static final double LIGHT_M_PER_NS = 0.299_792_458;
  private static final double THERMAL_DBM_PER_HZ = -174;

  /** Checks the values. */
  public Radio {
    FieldTable.check(
        Radio.class, carrierGhz, bandwidthHz, noiseFigureDb, subbands, efficiency, maxSinrDb);
    if (subbands != null && subbands > 1 && bandwidthHz >= 2e9 * carrierGhz) {
      throw new InvalidValueException(
          "bandwidth_hz",
          "must be less than twice the carrier, or some subbands would lie below 0 Hz");
    }
  }

  /** Creates a radio that reaches Shannon's rate. */
  public static Radio of(double carrierGhz, double bandwidthHz, double noiseFigureDb) {
    return FieldTable.of(Radio.class).create(carrierGhz, bandwidthHz, noiseFigureDb);
  }

  public double wavelengthM() {
    return LIGHT_M_PER_NS / carrierGhz;
  }

  public double noiseDbm() {
    return THERMAL_DBM_PER_HZ + Decibels.of(bandwidthHz) + noiseFigureDb;
  }

  /** Returns the frequency of a subband, counted from 0. */
  public double subbandGhz(Subbands band, int subband) {
    return carrierGhz + band.offsetHz(subband) / 1e9;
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
