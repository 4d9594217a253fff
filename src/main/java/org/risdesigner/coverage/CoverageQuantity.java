package org.risdesigner.coverage;

import java.util.Locale;
import org.risdesigner.scenario.KeyedChoice;

/** What a coverage map shows. */
public enum CoverageQuantity implements KeyedChoice {
  /** The rate that a lone user gets within the budget, with everything steered to it. */
  SERVICE("Service", "Mbit/s"),
  /** The part of that rate which the panels add. */
  ADDED("Rate that panels add", "Mbit/s"),
  /** The station that gives a lone user the highest rate, by its number from 1. */
  STATION("Best station", ""),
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

  /** Tells whether this is about a lone user, and so needs no optimized result. */
  public boolean isOfLoneUser() {
    return isRate() || this == STATION;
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
}
