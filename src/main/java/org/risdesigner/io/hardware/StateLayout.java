package org.risdesigner.io.hardware;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.risdesigner.io.table.TableLayout;
import org.risdesigner.io.table.TextRow;
import org.risdesigner.io.table.TextTable;

/** Recognises the header of a table of a cell's states. */
final class StateLayout implements TableLayout {
  @Override
  public boolean isHeader(List<String> cells) {
    return headings(cells).anyMatch(StateHeading::isGain)
        && headings(cells).anyMatch(heading -> heading.meaning() == StateHeading.Meaning.PHASE);
  }

  @Override
  public boolean knowsUnits(List<String> titles) {
    return headings(titles).allMatch(StateHeading::hasKnownUnit);
  }

  private static Stream<StateHeading> headings(List<String> cells) {
    return cells.stream().flatMap(cell -> StateHeading.parse(cell).stream());
  }

  /**
   * Reads two columns as gain and phase. A caption may stand above them, but not titles that are
   * not understood, since those could mean something else.
   */
  @Override
  public Optional<TextTable> withoutHeader(
      String source, List<TextRow> lines, Consumer<String> notes) {
    List<TextRow> rows =
        lines.stream().dropWhile(row -> row.numberCount() < 2 && row.cells().size() != 2).toList();
    if (rows.isEmpty()
        || rows.get(0).cells().size() != 2
        || rows.get(0).numberCount() == 0
        || rows.stream().noneMatch(row -> row.numberCount() == 2)) {
      return Optional.empty();
    }
    if (rows.size() < lines.size()) {
      notes.accept(
          source
              + " has no header row that is understood, so its columns from line "
              + rows.get(0).line()
              + " on are read as gain_db and phase_deg. If that is wrong, put titles such as these"
              + " above them.");
    }
    return Optional.of(new TextTable(source, List.of("gain", "phase"), rows));
  }

  @Override
  public String neededTitles() {
    return "a gain and a phase";
  }

  @Override
  public String advice() {
    return "Give a row for each state, with its gain in dB and its phase in degrees, such as -1.5;"
        + " 180, and put the titles gain_db and phase_deg above those two columns.";
  }
}
