package org.risdesigner.scenario;

import java.util.Locale;
import org.risdesigner.text.NumberText;

/**
 * The SINR or rate that a user must get, in the unit in which it was given. {@link Radio} turns the
 * one into the other.
 */
public record UserTarget(Unit unit, double value) {
  public static final double LOWEST_SINR_DB = -60;
  private static final double HIGHEST_SINR_DB = 80;
  private static final double HIGHEST_RATE_BPS = 1e15;

  /** The ways to state a target. */
  public enum Unit {
    @Key(
        name = "sinr_db",
        label = "SINR target",
        unit = "dB",
        flag = "--sinr",
        help =
            "The target as an SINR: how far a user's signal must stand above interference plus"
                + " noise. A target is one demand, in whichever unit it is given.")
    SINR_DB,
    @Key(
        name = "rate_bps_hz",
        label = "Rate per hertz",
        unit = "bit/s/Hz",
        flag = "--rate",
        help = "The target as a rate per hertz, which is the radio's efficiency × log₂(1 + SINR).")
    RATE_BPS_HZ,
    @Key(
        name = "rate_bps",
        label = "Data rate",
        unit = "bit/s",
        help = "The target as a rate, which is bandwidth × efficiency × log₂(1 + SINR).")
    RATE_BPS;

    /** Returns the description of a target in this unit. */
    public FieldSpec field() {
      try {
        return new FieldSpec(
            Unit.class.getField(name()).getAnnotation(Key.class), Double.class, Double.class, true);
      } catch (NoSuchFieldException e) {
        throw new IllegalStateException(e);
      }
    }

    /** Returns the key under which a scenario file holds such a target. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Checks the value, as far as that is possible without the radio. */
  public UserTarget {
    if (unit != Unit.RATE_BPS) {
      checkRange(unit, value, Radio.DEFAULT);
    } else if (!(value > 0 && value <= HIGHEST_RATE_BPS)) {
      throw new InvalidValueException(unit.key(), "must be a positive number of at most 1e15");
    }
  }

  /** Creates a target stated as an SINR. */
  public static UserTarget sinrDb(double db) {
    return new UserTarget(Unit.SINR_DB, db);
  }

  /** Returns the linear SINR that meets this target. */
  public double sinr(Radio radio) {
    return switch (unit) {
      case SINR_DB -> Decibels.toRatio(value);
      case RATE_BPS_HZ -> Math.expm1(value / radio.efficiency() * Math.log(2));
      case RATE_BPS -> Math.expm1(value / radio.bandwidthHz() / radio.efficiency() * Math.log(2));
    };
  }

  /** Returns the same target in another unit, or the highest that this unit can state. */
  public UserTarget in(Unit other, Radio radio) {
    if (other == unit) {
      return this;
    }
    double highestSinr = Decibels.toRatio(HIGHEST_SINR_DB);
    if (unit == Unit.SINR_DB || other == Unit.SINR_DB) {
      return new UserTarget(other, sinrToUnit(Math.min(highestSinr, sinr(radio)), other, radio));
    }
    return new UserTarget(
        other,
        other == Unit.RATE_BPS
            ? value * radio.bandwidthHz()
            : Math.min(value / radio.bandwidthHz(), Radio.DEFAULT.bitsPerHertz(highestSinr)));
  }

  /** Returns the target whose SINR is lower by some decibels, in the same unit. */
  public UserTarget loweredBy(double db, Radio radio) {
    return sinrDb(Rounding.toStep(in(Unit.SINR_DB, radio).value() - db, 1e-9)).in(unit, radio);
  }

  /** Tells whether one stream of the radio's smooth rate law can meet it, as Optimize needs. */
  public boolean fitsOneStream(Radio radio) {
    return sinr(radio) <= radio.maxSinr() * (1 + 1e-9);
  }

  /**
   * Checks that the SINR which this target needs is within range, and of use to the radio. A target
   * that is too high for Wi-Fi or 5G is left to the verdict, since several streams may carry it.
   */
  public void check(Radio radio) {
    if (fitsOneStream(radio)) {
      checkRange(unit, value, radio);
    } else if (radio.system() == RadioSystem.IDEAL) {
      throw new InvalidValueException(unit.key(), beyondOneStream(radio));
    }
  }

  /** Says what is wrong with a target that does not fit one stream, as the end of a sentence. */
  static String beyondOneStream(Radio radio) {
    return "is more than this radio can use"
        + (radio.system() == RadioSystem.IDEAL ? "" : " in the one stream of Optimize")
        + ": its rate stops growing at an SINR of "
        + NumberText.plain(radio.maxSinrDb())
        + " dB, with "
        + NumberText.significant(radio.bitsPerSecond(radio.maxSinr()) / 1e6)
        + " Mbit/s. Lower the target, or choose another radio";
  }

  private static void checkRange(Unit unit, double value, Radio radio) {
    Limits.range(
        unit.key(),
        value,
        sinrToUnit(Decibels.toRatio(LOWEST_SINR_DB), unit, radio),
        sinrToUnit(
            Decibels.toRatio(HIGHEST_SINR_DB),
            unit,
            radio.withMaxSinrDb(Double.POSITIVE_INFINITY)));
  }

  private static double sinrToUnit(double sinr, Unit unit, Radio radio) {
    return switch (unit) {
      case SINR_DB -> Rounding.toStep(Decibels.of(sinr), 1e-9);
      case RATE_BPS_HZ -> radio.bitsPerHertz(sinr);
      case RATE_BPS -> radio.bitsPerSecond(sinr);
    };
  }
}
