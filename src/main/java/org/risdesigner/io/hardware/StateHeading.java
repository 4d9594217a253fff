package org.risdesigner.io.hardware;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.InvalidValueException;

/**
 * The meaning and the unit that a column's title gives in a table of a cell's states.
 *
 * @param unit in lower case and in its usual spelling, or empty
 */
record StateHeading(Meaning meaning, String unit) {
  /** What a column can hold, with the words and the units that mark it. */
  enum Meaning {
    PHASE(".*(phase|angle|winkel).*|arg|ang|phi|φ", "deg|rad", "deg or rad"),
    LOSS(".*(loss|attenuation).*", "db", "dB"),
    AMPLITUDE("(amp|mag|betrag).*|.*(amplitude|magnitude)|abs", "db|linear|%", "dB, linear or %"),
    GAIN(".*gain.*", "db", "dB"),
    FREQUENCY("f|freq.*", "[kmg]?hz", "Hz, kHz, MHz or GHz");

    private final Pattern words;
    private final Pattern units;
    private final String unitNames;

    Meaning(String words, String units, String unitNames) {
      this.words = Pattern.compile(words);
      this.units = Pattern.compile(units);
      this.unitNames = unitNames;
    }
  }

  /** The units that are recognised as such, whether or not a column can use them. */
  private static final Pattern UNIT =
      Pattern.compile("deg|m?rad|db[imd]?|linear|%|[kmgt]?hz|turns?|cycles?|gon|pi|π|np|nepers?");

  /** What brackets may hold besides a unit: the name of a state or of a scattering parameter. */
  private static final Pattern LABEL =
      Pattern.compile("on|off|γ|gamma|reflection|measured|simulated|.*\\d.*|");

  private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");

  /** Reads a title such as "gain_db", "Phase (Grad)", "off_deg" or "Frequency". */
  static Optional<StateHeading> parse(String title) {
    if (title.length() > 80) {
      return Optional.empty();
    }
    String text =
        title
            .replaceFirst("^[#%]", "")
            .replaceAll("(?<=\\p{Ll})(dB|Deg|Rad|[kMG]Hz)", " $1")
            .toLowerCase(Locale.ROOT)
            .replaceAll("(gain|loss|mag|amp|phase|freq)(db|deg|rad|[kmg]hz)", "$1 $2");
    List<String> words =
        Stream.of(text.replaceAll("[°º%]", " $0 ").split("[^\\p{L}°%]+"))
            .map(StateHeading::unitOf)
            .toList();
    String unit =
        words.stream()
            .filter(UNIT.asMatchPredicate())
            .reduce((earlier, later) -> later)
            .or(
                () ->
                    BRACKETED
                        .matcher(text)
                        .results()
                        .map(found -> found.group(1).strip())
                        .filter(LABEL.asMatchPredicate().negate())
                        .findFirst())
            .orElse("");
    List<Meaning> named =
        Stream.of(Meaning.values())
            .filter(meaning -> words.stream().anyMatch(meaning.words.asMatchPredicate()))
            .toList();
    Predicate<Meaning> fitsUnit = meaning -> meaning.units.matcher(unit).matches();
    return Stream.of(
            named.stream().filter(fitsUnit),
            named.stream(),
            Stream.of(Meaning.PHASE, Meaning.GAIN, Meaning.FREQUENCY).filter(fitsUnit))
        .flatMap(meanings -> meanings)
        .findFirst()
        .map(meaning -> new StateHeading(meaning, unit));
  }

  /** Brings a unit into its usual spelling. "Grad" is German for degrees. */
  private static String unitOf(String word) {
    return word.toLowerCase(Locale.ROOT)
        .replaceFirst("^(degs|degrees?|grad|°|º)$", "deg")
        .replaceFirst("^(rads|radians?)$", "rad")
        .replaceFirst("^lin$", "linear");
  }

  /** Returns this heading for a cell that may have a unit of its own. */
  StateHeading withUnitOfCell(String written) {
    return written.isEmpty() ? this : new StateHeading(meaning, unitOf(written));
  }

  boolean isGain() {
    return meaning != Meaning.PHASE && meaning != Meaning.FREQUENCY;
  }

  boolean hasKnownUnit() {
    return unit.isEmpty() || meaning.units.matcher(unit).matches();
  }

  /** Lists the units that this column accepts, for an error message. */
  String knownUnits() {
    return meaning.unitNames;
  }

  /** Converts a value to dB, to degrees or to GHz. A frequency without a unit stays as it is. */
  double convert(double value) {
    return switch (meaning) {
      case PHASE -> unit.equals("rad") ? Math.toDegrees(value) : value;
      case LOSS -> 0 - Math.abs(value);
      case GAIN -> value;
      case AMPLITUDE ->
          unit.equals("db") ? value : amplitudeDb(unit.equals("%") ? value / 100 : value);
      case FREQUENCY -> value / Math.pow(1000, unit.isEmpty() ? 0 : "gmkh".indexOf(unit.charAt(0)));
    };
  }

  private static double amplitudeDb(double amplitude) {
    if (amplitude < 0) {
      throw new InvalidValueException(
          "an amplitude", "cannot be negative. If it is in dB, say so in the column's title");
    }
    return Math.max(-100, 2 * Decibels.of(amplitude));
  }
}
