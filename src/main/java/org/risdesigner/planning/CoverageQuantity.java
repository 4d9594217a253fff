package org.risdesigner.planning;

import org.risdesigner.scenario.KeyedChoice;

/** What a coverage map shows. */
public enum CoverageQuantity implements KeyedChoice {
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

  public String label() {
    return label;
  }

  public String unit() {
    return unit;
  }
}
