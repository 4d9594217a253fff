package org.risdesigner.io.hardware;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.file.TextDecoder;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.PatternTable;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.text.NumberText;

/**
 * An antenna from an MSI (Planet) file: lines of a keyword and its value, and two cuts of losses
 * below the peak.
 *
 * @param gainDbi the peak gain
 */
public record MsiFile(PatternTable pattern, double gainDbi) {
  private static final int MAX_BYTES = 1 << 20;
  private static final double DIPOLE_DBI = 2.15;
  private static final int MIN_POINTS = 4;
  private static final String NUMBER = "(?:\\d+[.,]?\\d*|[.,]\\d+)(?:e[-+]?\\d+)?";

  /** A number, or a range with a dash, a tilde or "to" between its ends. */
  private static final Pattern RANGE =
      Pattern.compile(
          "([-+−]?" + NUMBER + ")(?:\\s*(?:[kmg]?hz)?\\s*(?:[-–—~]|to)\\s*(" + NUMBER + "))?");

  private static final Pattern GAIN_UNIT = Pattern.compile("db[ _(]?([di])");
  private static final Pattern FREQUENCY_UNIT = Pattern.compile("([kmg]?)hz");
  private static final int MAX_VALUE_LENGTH = 200;

  /**
   * Reads a file.
   *
   * @param notes receives a sentence for each assumption that was made
   */
  public static MsiFile read(Path file, Consumer<String> notes) {
    // Only the name can hold letters beyond ASCII, so their encoding needs no note.
    List<String> lines =
        TextDecoder.decode(file.toString(), FileAccess.read(file, MAX_BYTES), note -> {})
            .lines()
            .map(String::strip)
            .toList();
    try {
      double[] horizontal = cut(file, lines, "HORIZONTAL", notes);
      double[] vertical = cut(file, lines, "VERTICAL", notes);
      String name =
          valueOf(lines, "NAME")
              .orElse(String.valueOf(file.getFileName()))
              .replaceAll("\\p{Cntrl}", " ");
      double gain = gainDbi(file, lines, notes);
      Limits.gain(gain);
      return new MsiFile(
          new PatternTable(
              name.substring(0, Math.min(name.length(), 60)),
              frequencyGhz(lines).orElse(null),
              horizontal,
              vertical),
          gain);
    } catch (InvalidValueException e) {
      throw new InvalidInputException(file + ": " + e.getMessage() + ".", e);
    }
  }

  /** Gives a base station this antenna. */
  public BaseStation applyTo(BaseStation station) {
    return station.withPattern(pattern).withGainDbi(gainDbi);
  }

  private static Optional<String> valueOf(List<String> lines, String keyword) {
    return lines.stream()
        .map(line -> line.split("\\s+", 2))
        .filter(words -> words.length == 2 && words[0].equalsIgnoreCase(keyword))
        .map(words -> words[1])
        .findFirst();
  }

  /**
   * Returns what follows a keyword, in lower case. A unit may stand before the number, also without
   * a space, as in "GAIN(dBi) 8".
   */
  private static Optional<String> quantity(List<String> lines, String keyword) {
    return lines.stream()
        .filter(line -> line.length() < MAX_VALUE_LENGTH)
        .map(line -> line.toLowerCase(Locale.ROOT))
        .filter(
            line ->
                line.matches(
                    keyword + "([\\s:=(\\[_]+(db[di]?|[kmg]?hz))?[\\s:=)\\]]+[-+−]?[.,]?\\d.*"))
        .map(line -> line.substring(keyword.length()))
        .findFirst();
  }

  /** Returns the first number of a text, or the middle of the range that it starts. */
  private static double middleOf(String text) {
    MatchResult range = RANGE.matcher(text).results().findFirst().orElseThrow();
    double low = NumberText.parse(range.group(1)).orElseThrow();
    return (low + NumberText.parse(String.valueOf(range.group(2))).orElse(low)) / 2;
  }

  private static double gainDbi(Path file, List<String> lines, Consumer<String> notes) {
    String gain =
        quantity(lines, "gain")
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        file + " has no line such as GAIN 8 dBi. Add one with the peak gain."));
    Optional<String> unit =
        GAIN_UNIT.matcher(gain).results().map(found -> found.group(1)).findFirst();
    if (unit.isEmpty()) {
      notes.accept(
          file.getFileName()
              + " does not say whether its gain is in dBd or dBi, so dBd is taken, as the format"
              + " prescribes. That adds 2.15 dB.");
    }
    return Rounding.toStep(middleOf(gain) + (unit.equals(Optional.of("i")) ? 0 : DIPOLE_DBI), 1e-6);
  }

  /** Reads a frequency, or the middle of a range. Without a unit it is in MHz. */
  private static Optional<Double> frequencyGhz(List<String> lines) {
    return quantity(lines, "frequency")
        .map(
            text -> {
              char prefix =
                  FREQUENCY_UNIT
                      .matcher(text)
                      .results()
                      .map(found -> found.group().charAt(0))
                      .findFirst()
                      .orElse('m');
              return Rounding.toStep(middleOf(text) / Math.pow(1000, "gmkh".indexOf(prefix)), 1e-9);
            })
        .filter(ghz -> ghz >= 0.001);
  }

  /** Reads the points under a keyword, and interpolates them to whole degrees. */
  private static double[] cut(
      Path file, List<String> lines, String keyword, Consumer<String> notes) {
    int start =
        IntStream.range(0, lines.size())
            .filter(n -> lines.get(n).matches("(?i)" + keyword + "(\\s+\\d{1,6})?"))
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        file
                            + " has no line "
                            + keyword
                            + " 360, so it is not an MSI (Planet) antenna file. Ask the vendor for"
                            + " that format."));
    TreeMap<Double, Double> points = new TreeMap<>();
    int count = 0;
    for (int n = start + 1; n < lines.size() && !lines.get(n).matches("[A-Za-z_]{4,}.*"); n++) {
      if (!lines.get(n).matches("[\\x1a]?")) {
        double[] pair =
            Stream.of(lines.get(n).split("[\\s;]+"))
                .mapToDouble(word -> NumberText.parse(word).orElse(Double.NaN))
                .toArray();
        if (pair.length != 2 || !Double.isFinite(pair[0] + pair[1])) {
          throw new InvalidInputException(
              file
                  + ", line "
                  + (n + 1)
                  + ": expected an angle in degrees and a loss in dB, such as 12 0.45.");
        }
        points.put((pair[0] % 360 + 360) % 360, pair[1]);
        count++;
      }
    }
    int declared =
        (int) NumberText.parse(lines.get(start).substring(keyword.length())).orElse(count);
    if (count < declared || points.size() < MIN_POINTS) {
      throw new InvalidInputException(
          file
              + ", line "
              + (start + 1)
              + ": "
              + keyword
              + " has "
              + count
              + " points, where "
              + Math.max(declared, MIN_POINTS)
              + " are expected. The file may be cut short; copy it again.");
    }
    double sign = points.values().stream().allMatch(db -> db <= 0) ? -1 : 1;
    if (sign < 0 && Collections.min(points.values()) < 0) {
      notes.accept(
          file.getFileName()
              + " has negative values under "
              + keyword
              + ", which are read as gains relative to the peak.");
    }
    if (sign > 0 && Collections.min(points.values()) < -0.1) {
      throw new InvalidInputException(
          file
              + ": "
              + keyword
              + " has values of both signs, which may be gains in dBi. Give losses below the"
              + " peak.");
    }
    points.put(points.firstKey() + 360, points.firstEntry().getValue());
    points.put(
        points.lowerKey(points.lastKey()) - 360, points.lowerEntry(points.lastKey()).getValue());
    UnivariateFunction curve =
        new LinearInterpolator()
            .interpolate(
                points.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                points.values().stream().mapToDouble(db -> Math.max(0, sign * db)).toArray());
    return IntStream.range(0, PatternTable.DEGREES)
        .mapToDouble(angle -> Math.max(0, Rounding.toStep(curve.value(angle), 1e-4)))
        .toArray();
  }
}
