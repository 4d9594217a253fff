package org.risdesigner.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as text, the same in every locale. */
public final class NumberText {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  private NumberText() {}

  /** Writes up to ten significant digits, without trailing zeros: 7.5, 30000. */
  public static String plain(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "an undefined number" : value > 0 ? "inf" : "-inf";
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(10)).stripTrailingZeros();
    return Math.abs(rounded.scale()) > 15 ? rounded.toString() : rounded.toPlainString();
  }

  /** Writes a fixed number of decimals. A value that rounds to zero has no minus sign. */
  public static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return plain(value);
    }
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** Writes a fixed number of decimals, or a dash for a value that does not exist. */
  public static String fixedOrDash(double value, int decimals) {
    return Double.isFinite(value) ? fixed(value, decimals) : "–";
  }

  /**
   * Reads a number as people type it: with a decimal point or comma, either minus sign, or "inf".
   */
  public static OptionalDouble parse(String text) {
    String cleaned = text.strip().replace(',', '.').replace('−', '-');
    if (cleaned.equalsIgnoreCase("inf") || cleaned.equals("∞")) {
      return OptionalDouble.of(Double.POSITIVE_INFINITY);
    }
    return DECIMAL.matcher(cleaned).matches()
        ? OptionalDouble.of(Double.parseDouble(cleaned))
        : OptionalDouble.empty();
  }

  /** Writes a count with its noun: "1 panel", "4,800 elements". */
  public static String counted(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** Writes a power to three digits, in the unit that suits it: "18.6 mW". */
  public static String watts(double power) {
    List<String> units = List.of("pW", "nW", "µW", "mW", "W", "kW", "MW");
    BigDecimal rounded = new BigDecimal(power, new MathContext(3));
    int thousands =
        Math.max(-4, Math.min(2, Math.floorDiv(rounded.precision() - rounded.scale() - 1, 3)));
    return plain(rounded.scaleByPowerOfTen(-3 * thousands).doubleValue())
        + " "
        + units.get(thousands + 4);
  }

  /** Writes a span of time roughly: "40 seconds", "12 minutes", "3 hours". */
  public static String duration(double seconds) {
    double[] lengths = {86_400, 3600, 60, 1};
    int unit = 0;
    while (unit < 3 && seconds < 1.5 * lengths[unit]) {
      unit++;
    }
    return counted(
        Math.max(1, Math.round(seconds / lengths[unit])),
        List.of("day", "hour", "minute", "second").get(unit));
  }

  /** Writes three significant digits. */
  public static String significant(double value) {
    return Double.isFinite(value)
        ? plain(new BigDecimal(value, new MathContext(3)).doubleValue())
        : plain(value);
  }

  /** Writes a share as a whole percentage. */
  public static String percent(double share) {
    return fixed(100 * share, 0) + "%";
  }

  /**
   * Writes the share that is served. Whole percentages are rounded down, so that they never claim
   * more than is so. A share just above none or just below all gets a decimal, and never reads as
   * none or all.
   */
  public static String servedPercent(double share) {
    if ((share > 0 && share < 0.01) || (share > 0.99 && share < 1)) {
      return fixed(Math.max(0.1, Math.min(99.9, 100 * share)), 1) + "%";
    }
    return new BigDecimal(100 * share, new MathContext(10))
            .setScale(0, RoundingMode.FLOOR)
            .toPlainString()
        + "%";
  }

  /** Writes a finite amount that is needed, rounded up so that it is enough. */
  public static String roundedUp(double value, int decimals) {
    return new BigDecimal(value, new MathContext(10))
        .setScale(decimals, RoundingMode.CEILING)
        .toPlainString();
  }

  /**
   * Writes a finite level that is needed, rounded up to one decimal, but never past a limit that it
   * fits.
   */
  public static String needed(double level, double limit) {
    String rounded = roundedUp(level, 1);
    return level <= limit && Double.parseDouble(rounded) > limit
        ? plain(limit)
        : level > limit && Double.parseDouble(rounded) <= limit ? beside(level, limit) : rounded;
  }

  /**
   * Writes by how many decibels something is met or missed. A small margin keeps its first digit,
   * so that a miss never reads as 0.0.
   */
  public static String margin(double db) {
    return db != 0 && Math.abs(db) < 0.095
        ? plain(new BigDecimal(db, new MathContext(1)).doubleValue())
        : fixed(db, 1);
  }

  /**
   * Writes a level with one decimal, or with as many as it takes to stay on its side of a limit. A
   * level that equals the limit is within it.
   */
  public static String beside(double level, double limit) {
    int decimals = 1;
    while (decimals < 9
        && Double.isFinite(level)
        && (Double.parseDouble(fixed(level, decimals)) > limit) != (level > limit)) {
      decimals++;
    }
    return fixed(level, decimals);
  }

  /** Writes a distance to two digits, in the unit that suits it: "3.5 cm". */
  public static String distance(double metres) {
    double rounded = new BigDecimal(metres, new MathContext(2)).doubleValue();
    return rounded < 0.01
        ? plain(1000 * rounded) + " mm"
        : rounded < 1 ? plain(100 * rounded) + " cm" : plain(rounded) + " m";
  }
}
