package org.risdesigner.io.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.UserTarget;

/**
 * The meaning and the unit that a column's title gives.
 *
 * @param unit as written but in lower case and without spaces, or empty
 */
public record ColumnHeading(Meaning meaning, String unit) {
  /** What a column can hold. */
  public enum Meaning {
    NAME("name|user|username|ue|uename|label"),
    X("(pos(ition)?)?x(pos(ition)?|coord(inate)?)?"),
    Y("(pos(ition)?)?y(pos(ition)?|coord(inate)?)?"),
    Z("(pos(ition)?)?z(pos(ition)?|coord(inate)?)?|height"),
    TARGET("target|(target)?si?nr(target)?|(target)?(data)?rate(target)?"),
    GAIN("(antenna)?gain");

    private final Pattern titles;

    Meaning(String titles) {
      this.titles = Pattern.compile(titles);
    }
  }

  private static final Map<String, Double> METRES_PER_UNIT =
      Map.of(
          "", 1.0, "m", 1.0, "cm", 0.01, "mm", 0.001, "km", 1000.0, "ft", 0.3048, "feet", 0.3048,
          "in", 0.0254, "inch", 0.0254);
  private static final Pattern BIT_RATE = Pattern.compile("([kmg]?)(bps|bits?/s|b/s|bytes?/s)");

  /** A capital B stands for bytes, unless all the letters are capitals, as in MBPS or MBIT/S. */
  private static final Pattern BYTES =
      Pattern.compile("(?<![a-zA-Z])([kKmMgG]?)B(ps|[/_]s)(?![a-zA-Z/_])");

  private static final String USER_WORDS =
      "(ue|user|rx|receiver|terminal|ut|ms|mobile|sta|device)s?";
  private static final Pattern OWNER =
      Pattern.compile(
          "(?i)^[#% ]*("
              + USER_WORDS
              + "[ _.-]*(loc(ation)?|coords?)?|loc(ation)?|coords?|(floor"
              + " ?)?plan|map|local|grid|point|spot|survey|ref(erence)?)[ _.-]*|[ _.-]+"
              + USER_WORDS
              + "(?![a-z])");
  private static final Pattern BRACKETED = Pattern.compile("(.*?)[(\\[](.*)[)\\]]");

  /** Reads a title, which may also say whose value it is: "ue_x", "RxPosY" or "x_user (cm)". */
  public static Optional<ColumnHeading> parse(String title) {
    return parsePlain(title).or(() -> parsePlain(OWNER.matcher(title).replaceFirst("")));
  }

  /** Reads a title such as "X", "x (cm)", "x_m", "x / mm" or "SINR target in dB". */
  public static Optional<ColumnHeading> parsePlain(String title) {
    String text = lowerCase(title).replaceAll("^[#%]|[:*]$", "").strip();
    if (text.length() > 60) {
      return Optional.empty();
    }
    Matcher bracketed = BRACKETED.matcher(text);
    if (bracketed.matches()) {
      return of(bracketed.group(1), bracketed.group(2));
    }
    Optional<ColumnHeading> heading = of(text, "");
    for (Matcher gap = Pattern.compile(" in |[\\s_/-]+").matcher(text);
        heading.isEmpty() && gap.find(); ) {
      heading =
          of(text.substring(0, gap.start()), text.substring(gap.end()))
              .filter(ColumnHeading::hasKnownUnit);
    }
    return heading;
  }

  private static Optional<ColumnHeading> of(String words, String unit) {
    String joined = words.replaceAll("[\\s_.-]", "");
    // A rate without a unit could be per hertz or not, so it must not pass for an SINR.
    String written = unit.isBlank() && joined.contains("rate") ? "no unit" : unitOf(unit);
    return Arrays.stream(Meaning.values())
        .filter(meaning -> meaning.titles.matcher(joined).matches())
        .findFirst()
        .map(meaning -> new ColumnHeading(meaning, written));
  }

  /** Spells out bytes first, since only their capital B tells them from bits. */
  private static String lowerCase(String text) {
    return BYTES.matcher(text).replaceAll("$1byte/s").toLowerCase(Locale.ROOT);
  }

  /** Returns a unit in the spelling that the other methods take. */
  public static String unitOf(String text) {
    return lowerCase(text)
        .replaceAll("\\s", "")
        .replace('_', '/')
        .replaceAll("^met(re|er)s?$", "m");
  }

  /** Tells whether the unit is one that this column accepts. */
  public boolean hasKnownUnit() {
    return switch (meaning) {
      case NAME -> unit.isEmpty();
      case X, Y, Z -> METRES_PER_UNIT.containsKey(unit);
      case TARGET ->
          unit.matches("|db|lin(ear)?|(bps|bits?/s|b/s)/hz") || BIT_RATE.matcher(unit).matches();
      case GAIN -> unit.matches("|dbi?");
    };
  }

  /** Lists the units that this column accepts, for an error message. */
  public String knownUnits() {
    return meaning == Meaning.TARGET
        ? "dB, linear, bit/s/Hz, kbit/s, Mbit/s or MB/s"
        : meaning == Meaning.GAIN ? "dBi" : "m, cm, mm, km, ft or in";
  }

  /** Tells whether values in this unit commonly run into thousands. */
  public boolean countsInThousands() {
    return unit.matches("[cm]m|in|inch|lin(ear)?") || BIT_RATE.matcher(unit).matches();
  }

  /** Converts a length in this unit to metres. */
  public double metres(double value) {
    return BigDecimal.valueOf(value)
        .multiply(BigDecimal.valueOf(METRES_PER_UNIT.getOrDefault(unit, 1.0)))
        .doubleValue();
  }

  /** Converts a value in this unit to a target. */
  public UserTarget target(double value) {
    Matcher rate = BIT_RATE.matcher(unit);
    if (rate.matches()) {
      return new UserTarget(
          UserTarget.Unit.RATE_BPS,
          value
              * (rate.group(2).startsWith("byte") ? Byte.SIZE : 1)
              * Math.pow(1000, rate.group(1).isEmpty() ? 0 : 1 + "kmg".indexOf(rate.group(1))));
    }
    return unit.endsWith("/hz")
        ? new UserTarget(UserTarget.Unit.RATE_BPS_HZ, value)
        : UserTarget.sinrDb(unit.startsWith("lin") ? Decibels.of(value) : value);
  }
}
