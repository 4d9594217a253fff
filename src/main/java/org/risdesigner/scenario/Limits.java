package org.risdesigner.scenario;

import java.util.Locale;
import org.risdesigner.text.NumberText;

/** The sizes past which a scenario is refused, and the range checks that the records share. */
public final class Limits {
  /** The most users that are placed, and that Optimize serves. */
  public static final int USERS = 64;

  public static final int ZONE_USERS = 10_000;
  public static final int ZONE_AREA_M2 = 50_000;
  public static final int STATIONS = 1000;
  public static final int OPTIMIZED_STATIONS = 64;

  /** The most antennas of one station, and of all that Optimize uses. */
  public static final int ANTENNAS = 256;

  public static final int ELEMENTS = 262_144;
  public static final int TILES = 1024;
  public static final int WALLS = 5000;
  public static final int ITERATIONS = 10_000;
  public static final int SECONDS = 3600;
  public static final int SCENARIO_BYTES = 32 << 20;

  /** No coordinate or length exceeds this, so that phases keep their precision. */
  public static final double EXTENT_M = 100_000;

  public static final int MAX_NAME_LENGTH = 200;

  static final double MIN_GAIN_DBI = -50;
  static final double MAX_GAIN_DBI = 60;

  /** No power budget lies further from 0 dBm. */
  static final double POWER_DBM = 200;

  private Limits() {}

  /** Refuses a value outside a range, or NaN. */
  public static void range(String key, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw new InvalidValueException(
          key,
          "must be from "
              + NumberText.plain(min)
              + " to "
              + NumberText.plain(max)
              + ", not "
              + NumberText.plain(value));
    }
  }

  /** Refuses a count above {@code max}. The message calls what is counted {@code things}. */
  public static void count(String key, String things, long count, int max) {
    if (count > max) {
      throw new InvalidValueException(
          key,
          String.format(Locale.ROOT, "would make %,d %s; the limit is %,d", count, things, max));
    }
  }

  /** Checks coordinates in metres. */
  public static void coordinates(String key, double... values) {
    for (double value : values) {
      range(key, value, -EXTENT_M, EXTENT_M);
    }
  }

  /** Checks a noise power in dBm. */
  public static void noise(double dbm) {
    range("noise_dbm", dbm, -300, 100);
  }

  /** Checks an antenna gain in dBi. */
  public static void gain(double dbi) {
    range("gain_dbi", dbi, MIN_GAIN_DBI, MAX_GAIN_DBI);
  }

  /** Checks a name. */
  public static void label(String key, String text) {
    if (text.isBlank()
        || text.length() > MAX_NAME_LENGTH
        || text.chars().anyMatch(Character::isISOControl)) {
      throw new InvalidValueException(
          key, "must be one line of 1 to " + MAX_NAME_LENGTH + " characters");
    }
  }

  static void identity(String id, String name) {
    label("id", id);
    label("name", name);
  }
}
