package org.risdesigner.scenario;

import java.util.Locale;

/**
 * The SINR or rate that a user must get, in the unit in which it was given. A rate is bandwidth ·
 * log2(1 + SINR).
 */
public record UserTarget(Unit unit, double value) {
  public static final double LOWEST_SINR_DB = -60;
  private static final double HIGHEST_SINR_DB = 80;

  /** The ways to state a target. */
  public enum Unit {
    SINR_DB,
    RATE_BPS_HZ,
    RATE_BPS;

    /** Returns the key under which a scenario file holds such a target. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Checks the value, as far as that is possible without the bandwidth. */
  public UserTarget {
    if (unit != Unit.RATE_BPS) {
      checkRange(unit, value, 1);
    } else if (!(value > 0 && Double.isFinite(value))) {
      throw new InvalidValueException(unit.key(), "must be a positive number");
    }
  }

  /** Creates a target stated as an SINR. */
  public static UserTarget sinrDb(double db) {
    return new UserTarget(Unit.SINR_DB, db);
  }

  /** Returns log2(1 + SINR) for a linear SINR. */
  public static double bitsPerHertz(double sinr) {
    return Math.log1p(sinr) / Math.log(2);
  }

  /** Returns the linear SINR that meets this target. */
  public double sinr(double bandwidthHz) {
    return switch (unit) {
      case SINR_DB -> Decibels.toRatio(value);
      case RATE_BPS_HZ -> Math.expm1(value * Math.log(2));
      case RATE_BPS -> Math.expm1(value / bandwidthHz * Math.log(2));
    };
  }

  /** Returns the same target in another unit. */
  public UserTarget in(Unit other, double bandwidthHz) {
    return other == unit
        ? this
        : new UserTarget(other, sinrToUnit(sinr(bandwidthHz), other, bandwidthHz));
  }

  /** Returns the target whose SINR is lower by some decibels, in the same unit. */
  public UserTarget loweredBy(double db, double bandwidthHz) {
    return sinrDb(Rounding.toStep(in(Unit.SINR_DB, bandwidthHz).value() - db, 1e-9))
        .in(unit, bandwidthHz);
  }

  /** Checks that the SINR which this target needs in a bandwidth is within range. */
  public void check(double bandwidthHz) {
    checkRange(unit, value, bandwidthHz);
  }

  private static void checkRange(Unit unit, double value, double bandwidthHz) {
    Limits.range(
        unit.key(),
        value,
        sinrToUnit(Decibels.toRatio(LOWEST_SINR_DB), unit, bandwidthHz),
        sinrToUnit(Decibels.toRatio(HIGHEST_SINR_DB), unit, bandwidthHz));
  }

  private static double sinrToUnit(double sinr, Unit unit, double bandwidthHz) {
    return switch (unit) {
      case SINR_DB -> Rounding.toStep(Decibels.of(sinr), 1e-9);
      case RATE_BPS_HZ -> bitsPerHertz(sinr);
      case RATE_BPS -> bitsPerHertz(sinr) * bandwidthHz;
    };
  }
}
