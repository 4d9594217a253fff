package org.risdesigner.study;

import java.util.Locale;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.OptimizerSettings;

/** What a study reports of each run, which depends on its goal. */
public enum Measure {
  POWER("transmit power", "Power", "dBm", "dB", "power_dbm"),
  HEADROOM("headroom", "Headroom", "dB", "dB", "margin_db"),
  SUM_RATE("sum rate", "Sum rate", "bit/s/Hz", "bit/s/Hz", "sum_rate_bps_hz");

  private final String noun;
  private final String title;
  private final String unit;
  private final String differenceUnit;
  private final String key;

  Measure(String noun, String title, String unit, String differenceUnit, String key) {
    this.noun = noun;
    this.title = title;
    this.unit = unit;
    this.differenceUnit = differenceUnit;
    this.key = key;
  }

  /** Returns the measure of a goal. */
  public static Measure of(OptimizerSettings.Goal goal) {
    return switch (goal) {
      case POWER -> POWER;
      case RATE -> HEADROOM;
      case SUM_RATE -> SUM_RATE;
    };
  }

  /** Returns its value in a run, or NaN if the run failed. */
  public double of(MethodResult run) {
    return this == POWER ? Decibels.dbm(run.powerW()) : run.score();
  }

  /** Returns its full name in a sentence. */
  public String noun() {
    return noun;
  }

  /** Returns its short name in a sentence, as in "the mean power". */
  public String shortNoun() {
    return title.toLowerCase(Locale.ROOT);
  }

  /** Returns the title of an axis or a column, with the unit. */
  public String label() {
    return title + " (" + unit + ")";
  }

  public String unit() {
    return unit;
  }

  public String differenceUnit() {
    return differenceUnit;
  }

  /** Returns its name in files. */
  public String key() {
    return key;
  }
}
