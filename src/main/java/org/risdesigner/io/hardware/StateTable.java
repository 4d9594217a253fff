package org.risdesigner.io.hardware;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.io.table.TableLayout;
import org.risdesigner.io.table.TableReader;
import org.risdesigner.io.table.TextRow;
import org.risdesigner.io.table.TextTable;
import org.risdesigner.scenario.Cell;
import org.risdesigner.scenario.CellResponse;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.text.NumberText;

/**
 * Reads a cell's states from CSV or from typed text. Each row is a state, with its gain and its
 * phase. In a table with a column of frequencies, all of them are kept, and a row may hold several
 * states.
 */
public final class StateTable {
  /** Phases without a unit that all lie within this of zero are probably radians. */
  private static final double FULL_TURN_RAD = 6.3;

  private final TextTable table;
  private final Consumer<String> notes;
  private final Map<Integer, StateHeading> headings = new TreeMap<>();

  private StateTable(TextTable table, Consumer<String> notes) {
    this.table = table;
    this.notes = notes;
    for (int column = 0; column < table.titles().size(); column++) {
      Optional<StateHeading> heading = StateHeading.parse(table.titles().get(column));
      if (heading.isPresent()) {
        headings.put(column, heading.get());
      }
    }
  }

  /**
   * Reads a file. Without a carrier, a table of several frequencies is refused.
   *
   * @param notes receives a sentence for each assumption, and for each column that is not used
   */
  public static Cell read(Path file, OptionalDouble carrierGhz, Consumer<String> notes) {
    // No names are kept, so the file's encoding needs no note.
    return parse(
        file.toString(),
        TableReader.textOf(file, TableLayout.USUAL_MAX_BYTES, Optional.empty(), note -> {}),
        carrierGhz,
        notes);
  }

  /** Reads text; {@code source} is its name in messages. */
  public static Cell parse(
      String source, String text, OptionalDouble carrierGhz, Consumer<String> notes) {
    return new StateTable(new TableReader(new StateLayout()).parse(source, text, notes), notes)
        .cell(carrierGhz);
  }

  /** Writes states as {@link #parse} reads them. */
  public static String text(CellResponse.States table) {
    return IntStream.range(0, table.byFrequency().size())
        .boxed()
        .flatMap(
            k ->
                table.byFrequency().get(k).stream()
                    .map(
                        state ->
                            (table.ghz().isEmpty()
                                    ? ""
                                    : NumberText.plain(table.ghz().get(k)) + "; ")
                                + NumberText.plain(state.gainDb())
                                + "; "
                                + NumberText.plain(state.phaseDeg())))
        .collect(
            Collectors.joining(
                "\n", (table.ghz().isEmpty() ? "" : "f_ghz; ") + "gain_db; phase_deg\n", "\n"));
  }

  private Cell cell(OptionalDouble carrierGhz) {
    List<Integer> phases = columns(heading -> heading.meaning() == StateHeading.Meaning.PHASE);
    List<Integer> gains = columns(StateHeading::isGain);
    if (gains.size() != phases.size()) {
      throw new InvalidInputException(
          table.source()
              + " needs as many columns of gains as of phases. Give them titles such as gain_db and"
              + " phase_deg, and remove the others.");
    }
    table.noteUnused(headings.keySet(), notes);
    NavigableMap<Double, List<TextRow>> byGhz = rowsByFrequency(carrierGhz);
    if (byGhz.size() > 1 && carrierGhz.isEmpty()) {
      throw new InvalidInputException(
          table.source()
              + " has several frequencies, and a channel file has no carrier to choose by. Keep"
              + " only the rows of one.");
    }
    List<List<CellResponse.State>> states =
        (byGhz.isEmpty() ? Stream.of(table.rows()) : byGhz.values().stream())
            .map(
                rows ->
                    rows.stream()
                        .flatMap(
                            row ->
                                IntStream.range(0, gains.size())
                                    .mapToObj(
                                        pair -> state(row, gains.get(pair), phases.get(pair))))
                        .toList())
            .toList();
    if (phases.stream().allMatch(column -> heading(column).unit().isEmpty())
        && states.stream()
            .flatMap(List::stream)
            .allMatch(state -> Math.abs(state.phaseDeg()) < FULL_TURN_RAD)) {
      notes.accept(
          table.source()
              + ": the phases have no unit and are read as degrees, but they are so small that they"
              + " look like radians. If they are, call their column phase_rad.");
    }
    try {
      return byGhz.size() > 1
          ? Cell.of(new CellResponse.States(List.copyOf(byGhz.keySet()), states))
          : Cell.of(new CellResponse.States(states.get(0)))
              .withDesignGhz(byGhz.isEmpty() ? null : byGhz.firstKey());
    } catch (InvalidValueException e) {
      throw new InvalidInputException(table.source() + ": " + e.getMessage() + ".", e);
    }
  }

  /** Groups the rows by their frequency in GHz. There are no groups without such a column. */
  private NavigableMap<Double, List<TextRow>> rowsByFrequency(OptionalDouble carrierGhz) {
    List<Integer> found = columns(heading -> heading.meaning() == StateHeading.Meaning.FREQUENCY);
    if (found.size() > 1) {
      throw table.sameMeaning(found.get(0), found.get(1));
    }
    if (found.isEmpty() || table.rows().isEmpty()) {
      return new TreeMap<>();
    }
    int column = found.get(0);
    TextRow first = table.rows().get(0);
    if (heading(column).withUnitOfCell(quantity(first, column).unit()).unit().isEmpty()) {
      assumeUnit(column, value(first, column), carrierGhz);
    }
    return table.rows().stream()
        .collect(
            Collectors.groupingBy(row -> value(row, column), TreeMap::new, Collectors.toList()));
  }

  /** Takes the unit that brings a frequency nearest to the carrier, or else to 10 GHz. */
  private void assumeUnit(int column, double example, OptionalDouble carrierGhz) {
    long thousands = Math.round(Math.log10(example / carrierGhz.orElse(10)) / 3);
    String unit = List.of("GHz", "MHz", "kHz", "Hz").get((int) Math.max(0, Math.min(3, thousands)));
    headings.put(column, heading(column).withUnitOfCell(unit));
    notes.accept(
        table.source()
            + ": the column "
            + table.title(column)
            + " has no unit, and is read in "
            + unit
            + ".");
  }

  private CellResponse.State state(TextRow row, int gainColumn, int phaseColumn) {
    try {
      return new CellResponse.State(value(row, gainColumn), value(row, phaseColumn));
    } catch (InvalidValueException e) {
      throw table.error(row, e.getMessage() + ".");
    }
  }

  private double value(TextRow row, int column) {
    TextTable.Quantity quantity = quantity(row, column);
    StateHeading heading = heading(column).withUnitOfCell(quantity.unit());
    if (!heading.hasKnownUnit()) {
      throw table.error(
          row,
          table.title(column)
              + " needs a known unit: "
              + heading.knownUnits()
              + ". Write it in brackets in the header.");
    }
    return heading.convert(quantity.value());
  }

  private TextTable.Quantity quantity(TextRow row, int column) {
    return table.quantity(
        row,
        column,
        headings.keySet(),
        unit -> heading(column).withUnitOfCell(unit).unit().matches("[km]?hz"));
  }

  private StateHeading heading(int column) {
    return Objects.requireNonNull(headings.get(column));
  }

  private List<Integer> columns(Predicate<StateHeading> test) {
    return headings.keySet().stream().filter(column -> test.test(heading(column))).toList();
  }
}
