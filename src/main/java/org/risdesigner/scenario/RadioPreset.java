package org.risdesigner.scenario;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Radios that can be chosen by name, each with the source of its figures. */
public enum RadioPreset implements KeyedChoice {
  NR_28("5g-28", "5G at 28 GHz", 28, 100e6, 0.6, 30),
  NR_3_5("5g-3.5", "5G at 3.5 GHz", 3.5, 100e6, 0.6, 30),
  WIFI_5("wifi-5", "Wi-Fi at 5 GHz", 5.5, 80e6, 0.645, 35),
  WIFI_6("wifi-6", "Wi-Fi at 6 GHz", 6.5, 160e6, 0.645, 35),
  PAPER("paper", "The paper's", 28, 30e3, 1, Double.POSITIVE_INFINITY);

  /** Where the figures come from. */
  public static final String SOURCES =
      "5G: 0.6 of Shannon's rate up to 30 dB, as in the downlink of 3GPP TR 38.803.\n"
          + "Wi-Fi: one stream of IEEE 802.11ax, which carries 600 Mbit/s in 80 MHz before"
          + " overhead, taken to be reached at 35 dB.\n"
          + "The paper's: Shannon's rate in 30 kHz.";

  /** With this many subbands, doubling them changes the power in a usual room by under 0.4 dB. */
  public static final int USUAL_SUBBANDS = 8;

  private final String key;
  private final String label;
  private final double carrierGhz;
  private final double bandwidthHz;
  private final double efficiency;
  private final double maxSinrDb;

  RadioPreset(
      String key,
      String label,
      double carrierGhz,
      double bandwidthHz,
      double efficiency,
      double maxSinrDb) {
    this.key = key;
    this.label = label;
    this.carrierGhz = carrierGhz;
    this.bandwidthHz = bandwidthHz;
    this.efficiency = efficiency;
    this.maxSinrDb = maxSinrDb;
  }

  /** Returns the preset that describes a radio, whatever its noise figure and subbands are. */
  public static Optional<RadioPreset> of(Radio radio) {
    return Stream.of(values())
        .filter(preset -> preset.applyTo(radio).withSubbands(radio.subbands()).equals(radio))
        .findFirst();
  }

  @Override
  public String key() {
    return key;
  }

  @Override
  public String label() {
    return label;
  }

  /**
   * Returns this radio with the noise figure of another, and with no fewer subbands than it needs.
   */
  public Radio applyTo(Radio radio) {
    return Radio.of(carrierGhz, bandwidthHz, radio.noiseFigureDb())
        .withSubbands(
            this == PAPER
                ? 1
                : Math.max(USUAL_SUBBANDS, Objects.requireNonNullElse(radio.subbands(), 1)))
        .withEfficiency(efficiency)
        .withMaxSinrDb(maxSinrDb);
  }
}
