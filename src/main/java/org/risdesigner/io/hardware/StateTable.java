package org.risdesigner.io.hardware;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.file.TextDecoder;
import org.risdesigner.io.file.TextRow;
import org.risdesigner.scenario.Cell;
import org.risdesigner.scenario.CellResponse;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.text.NumberText;

/**
 * Reads a cell's states from CSV or from typed text. Each row is a state, with its gain and its
 * phase. In a table with a column of frequencies, the row or rows nearest to the carrier count, and
 * a row may hold several states.
 */
public final class StateTable {
  private static final int MAX_BYTES = 1 << 20;
  private static final Pattern FREQUENCY =
      Pattern.compile("(f|freq|frequency)[^a-z]*([kmg]?)hz[^a-z]*");
  private static final Pattern PHASE = Pattern.compile(".*(phase|angle|deg|°|rad).*");
  private static final Pattern GAIN = Pattern.compile(".*(gain|loss|db|amp|mag).*");

  private final String source;
  private final List<String> titles;

  private StateTable(String source, List<String> titles) {
    this.source = source;
    this.titles = titles.stream().map(title -> title.toLowerCase(Locale.ROOT)).toList();
  }

  /** Reads a file. Without a carrier, a table of several frequencies is refused. */
  public static Cell read(Path file, OptionalDouble carrierGhz) {
    return parse(
        file.toString(),
        TextDecoder.decode(file.toString(), FileAccess.read(file, MAX_BYTES), note -> {}),
        carrierGhz);
  }

  /** Reads text; {@code source} is its name in error messages. */
  public static Cell parse(String source, String text, OptionalDouble carrierGhz) {
    for (char separator : TextRow.SEPARATORS.toCharArray()) {
      List<TextRow> lines =
          TextRow.split(
              separator == ' ' ? text.replaceAll("(?m)^ +|(?<= ) +", "") : text, separator);
      List<TextRow> above =
          lines.stream()
              .takeWhile(
                  row ->
                      row.cells().stream()
                              .filter(cell -> NumberText.parse(cell).isPresent())
                              .count()
                          < 2)
              .toList();
      List<TextRow> rows = lines.subList(above.size(), lines.size());
      Optional<TextRow> header =
          above.stream()
              .reduce((earlier, later) -> later)
              .filter(row -> !rows.isEmpty() && row.cells().size() == rows.get(0).cells().size());
      if (header.isPresent() || (!rows.isEmpty() && rows.get(0).cells().size() == 2)) {
        return new StateTable(
                source, header.map(TextRow::cells).orElse(List.of("gain_db", "phase_deg")))
            .cell(rows, carrierGhz);
      }
    }
    throw new InvalidInputException(
        source
            + " needs a row for each state, with its gain in dB and its phase in degrees, such as"
            + " -1.5; 180. With more columns, put the titles gain_db and phase_deg above those"
            + " two.");
  }

  /** Writes states as {@link #parse} reads them. */
  public static String text(CellResponse.States table) {
    return table.states().stream()
        .map(state -> NumberText.plain(state.gainDb()) + "; " + NumberText.plain(state.phaseDeg()))
        .collect(Collectors.joining("\n", "gain_db; phase_deg\n", "\n"));
  }

  private Cell cell(List<TextRow> rows, OptionalDouble carrierGhz) {
    List<Integer> phases = columns(title -> PHASE.matcher(title).matches());
    List<Integer> gains =
        columns(title -> GAIN.matcher(title).matches() && !PHASE.matcher(title).matches());
    if (phases.isEmpty() || gains.size() != phases.size()) {
      throw new InvalidInputException(
          source
              + " needs as many columns of gains as of phases. Give them titles such as gain_db and"
              + " phase_deg.");
    }
    Optional<Integer> frequency =
        columns(title -> FREQUENCY.matcher(title).matches()).stream().findFirst();
    Double designGhz = frequency.map(column -> nearestGhz(rows, column, carrierGhz)).orElse(null);
    List<CellResponse.State> states = new ArrayList<>();
    for (TextRow row : rows) {
      for (int pair = 0;
          pair < gains.size()
              && (designGhz == null || ghz(row, frequency.orElseThrow()) == designGhz);
          pair++) {
        states.add(state(row, gains.get(pair), phases.get(pair)));
      }
    }
    try {
      return Cell.of(new CellResponse.States(states)).withDesignGhz(designGhz);
    } catch (InvalidValueException e) {
      throw new InvalidInputException(source + ": " + e.getMessage() + ".", e);
    }
  }

  private CellResponse.State state(TextRow row, int gainColumn, int phaseColumn) {
    String title = titles.get(gainColumn);
    double gain = number(row, gainColumn);
    double phase = number(row, phaseColumn);
    boolean linear = title.matches(".*(amp|mag).*") && !title.contains("db");
    if (row.cells().size() > titles.size() || (linear && gain < 0)) {
      throw new InvalidInputException(
          source
              + ", line "
              + row.line()
              + (linear && gain < 0
                  ? ": an amplitude cannot be negative. If it is in dB, say so in the column's"
                      + " title."
                  : ": there are more cells than columns. With decimal commas, separate the cells"
                      + " by semicolons."));
    }
    try {
      return new CellResponse.State(
          linear
              ? Math.max(-100, 2 * Decibels.of(gain))
              : title.contains("loss") ? 0 - Math.abs(gain) : gain,
          titles.get(phaseColumn).contains("rad") ? Math.toDegrees(phase) : phase);
    } catch (InvalidValueException e) {
      throw new InvalidInputException(
          source + ", line " + row.line() + ": " + e.getMessage() + ".", e);
    }
  }

  private double nearestGhz(List<TextRow> rows, int column, OptionalDouble carrierGhz) {
    List<Double> all = rows.stream().map(row -> ghz(row, column)).distinct().toList();
    if (all.size() > 1 && carrierGhz.isEmpty()) {
      throw new InvalidInputException(
          source
              + " has several frequencies, and a channel file has no carrier to choose by. Keep"
              + " only the rows of one.");
    }
    return Collections.min(
        all, Comparator.comparingDouble(ghz -> Math.abs(ghz - carrierGhz.orElse(0))));
  }

  private double ghz(TextRow row, int column) {
    String prefix = FREQUENCY.matcher(titles.get(column)).replaceFirst("$2");
    return number(row, column) / Math.pow(1000, prefix.isEmpty() ? 3 : "gmk".indexOf(prefix));
  }

  private List<Integer> columns(Predicate<String> test) {
    return IntStream.range(0, titles.size())
        .filter(column -> test.test(titles.get(column)))
        .boxed()
        .toList();
  }

  private double number(TextRow row, int column) {
    return NumberText.parse(row.cell(column)).stream()
        .filter(Double::isFinite)
        .findAny()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    source
                        + ", line "
                        + row.line()
                        + ": "
                        + titles.get(column)
                        + " must be a number."));
  }
}
