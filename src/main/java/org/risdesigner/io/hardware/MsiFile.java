package org.risdesigner.io.hardware;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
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
  private static final Pattern QUANTITY =
      Pattern.compile("([-+]?\\d*[.,]?\\d+)(?:\\s*-\\s*([\\d.,]+))?\\s*\\(?([a-z]*).*");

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

  private static Optional<Matcher> quantity(List<String> lines, String keyword) {
    return valueOf(lines, keyword)
        .map(text -> QUANTITY.matcher(text.toLowerCase(Locale.ROOT)))
        .filter(Matcher::matches);
  }

  private static double gainDbi(Path file, List<String> lines, Consumer<String> notes) {
    Matcher gain =
        quantity(lines, "GAIN")
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        file + " has no line such as GAIN 8 dBi. Add one with the peak gain."));
    if (!gain.group(3).matches("db[di].*")) {
      notes.accept(
          file.getFileName()
              + " does not say whether its gain is in dBd or dBi, so dBd is taken, as the format"
              + " prescribes. That adds 2.15 dB.");
    }
    return Rounding.toStep(
        NumberText.parse(gain.group(1)).orElseThrow()
            + (gain.group(3).startsWith("dbi") ? 0 : DIPOLE_DBI),
        1e-6);
  }

  /** Reads a frequency, or the middle of a range. Without a unit it is in MHz. */
  private static Optional<Double> frequencyGhz(List<String> lines) {
    return quantity(lines, "FREQUENCY")
        .map(
            value -> {
              double low = NumberText.parse(value.group(1)).orElseThrow();
              double middle =
                  (low + NumberText.parse(String.valueOf(value.group(2))).orElse(low)) / 2;
              return Rounding.toStep(value.group(3).equals("ghz") ? middle : middle / 1000, 1e-9);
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
