package org.risdesigner.coverage;

import java.util.Locale;
import org.risdesigner.scenario.KeyedChoice;

/** What a coverage map shows. */
public enum CoverageQuantity implements KeyedChoice {
  /** The level of the best station, at its set power. */
  LEVEL("Signal level", "dBm"),

  SECOND("Second-best level", "dBm"),

  /** The best level over the noise and the stations that interfere on its channel. */
  SNR("SNR with interference", "dB"),

  /** The station with the highest level, by its number from 1. */
  STATION("Best station", ""),

  /** The rate that a lone user can count on, with a beam and the best panel steered to it. */
  SERVICE("Service", "Mbit/s"),
  /** The part of that rate which the panels add. */
  ADDED("Rate that panels add", "Mbit/s"),

  POWER("Received power", "dBm"),
  /** The power of one user's stream over that of the other streams plus the noise. */
  SINR("SINR", "dB"),
  /** The received power over what the same precoder gives without panels. */
  GAIN("Gain from the panels", "dB");

  private final String label;
  private final String unit;

  CoverageQuantity(String label, String unit) {
    this.label = label;
    this.unit = unit;
  }

  @Override
  public String label() {
    return label;
  }

  /** Tells whether this is a lone user's rate. */
  public boolean isRate() {
    return this == SERVICE || this == ADDED;
  }

  /**
   * Tells whether this is the signal of an optimized result. All others come from the gain table.
   */
  public boolean isOfResult() {
    return this == POWER || this == SINR || this == GAIN;
  }

  /** Appends its unit, if it has one, to a title. */
  public String withUnit(String title) {
    return unit.isEmpty() ? title : title + " (" + unit + ")";
  }

  /** Returns the name of its column in a table. */
  public String column() {
    return this == STATION
        ? key()
        : key() + "_" + (isRate() ? "mbps" : unit.toLowerCase(Locale.ROOT));
  }

  public String unit() {
    return unit;
  }

  /**
   * Tells whether this is about the stations' levels, and so can stay under the beams as the
   * picture of the room.
   */
  public boolean isOfLevels() {
    return !isRate() && !isOfResult();
  }
}
