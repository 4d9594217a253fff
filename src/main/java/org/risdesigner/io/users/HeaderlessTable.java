package org.risdesigner.io.users;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.risdesigner.io.table.TextRow;
import org.risdesigner.io.table.TextTable;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.text.NumberText;

/**
 * Works out what the columns of a table without a header mean, and says so where that is an
 * assumption.
 */
final class HeaderlessTable {
  private static final List<String> TITLES = List.of("name", "x", "y", "z", "target", "gain");
  private static final Pattern GEOGRAPHIC =
      Pattern.compile("(?i)(?<![a-z])(lat|lon|lng)(g?itude|g)?(?![a-z])");

  private HeaderlessTable() {}

  /**
   * Returns the table, if its rows have one width and hold numbers. Lines of text may stand above
   * them.
   */
  static Optional<TextTable> of(String source, List<TextRow> lines, Consumer<String> notes) {
    List<TextRow> above =
        lines.stream()
            .takeWhile(
                row ->
                    !isData(row)
                        || (row.equals(lines.get(0)) && lines.size() > 1 && countsColumns(row)))
            .toList();
    List<TextRow> rows = lines.subList(above.size(), lines.size());
    int width = rows.isEmpty() ? 0 : rows.get(0).cells().size();
    if (width == 0
        || !rows.stream().allMatch(row -> row.cells().size() == width && isData(row))
        // A line with as many cells as the rows, and with numbers in them, is a faulty row and not
        // a title.
        || above.stream()
            .anyMatch(
                row ->
                    row.cells().size() == width
                        && !countsColumns(row)
                        && row.cells().stream().filter(HeaderlessTable::isNumber).count() * 2
                            >= width)) {
      return Optional.empty();
    }
    if (above.stream()
        .flatMap(row -> row.cells().stream())
        .anyMatch(cell -> GEOGRAPHIC.matcher(cell).find())) {
      throw new InvalidInputException(
          source
              + " seems to hold latitudes and longitudes. Give x and y in metres from the room's"
              + " corner.");
    }
    boolean numeric = rows.stream().allMatch(row -> isNumber(row.cell(0)));
    Optional<TextRow> odd = rows.stream().filter(row -> !isNumber(row.cell(0))).findFirst();
    if (odd.isPresent()
        && rows.stream()
            .anyMatch(row -> row.cell(0).matches("[-+]?\\d*[.,]\\d+.*") && isNumber(row.cell(0)))) {
      throw new InvalidInputException(
          source
              + ", line "
              + odd.get().line()
              + ": x must be a number, as in the other rows. If the first column holds names, put"
              + " the titles name, x, y above the columns.");
    }
    // An untitled first column beside numbered ones is the index that pandas writes.
    boolean indexed = above.stream().anyMatch(row -> countsColumns(row) && row.cell(0).isEmpty());
    int first = !numeric || indexed || startsWithNames(source, rows) ? 0 : 1;
    if (first + width > TITLES.size() || first + width < 3) {
      return Optional.empty();
    }
    List<String> titles = TITLES.subList(first, first + width);
    if (rows.stream().anyMatch(row -> isNumber(row.cell(0)))
        || !above.isEmpty()
        || width == TITLES.size()) {
      notes.accept(
          source
              + " has no header row that is understood, so its columns"
              + (above.isEmpty() ? "" : " from line " + rows.get(0).line() + " on")
              + " are read as "
              + String.join(", ", titles)
              + ", with lengths in metres. If that is wrong, put titles such as these above them.");
    }
    return Optional.of(new TextTable(source, titles, rows));
  }

  /**
   * Tells whether a first column of numbers counts the users, and throws if it could as well be x.
   */
  private static boolean startsWithNames(String source, List<TextRow> rows) {
    int width = rows.get(0).cells().size();
    double[] column =
        rows.stream().mapToDouble(row -> NumberText.parse(row.cell(0)).orElseThrow()).toArray();
    boolean whole = Arrays.stream(column).allMatch(value -> value == Math.rint(value));
    boolean counting =
        whole
            && column[0] >= 0
            && column[0] <= 1
            && column.length > 1
            && IntStream.range(0, column.length).allMatch(r -> column[r] == column[0] + r);
    if ((width == 3 && counting) || (width == 4 && whole && !counting)) {
      throw new InvalidInputException(
          source
              + " has no header row, and its first column could be x or the users' numbers. Put"
              + " titles such as "
              + String.join(", ", TITLES.subList(0, width))
              + " or "
              + String.join(", ", TITLES.subList(1, width + 1))
              + " above the columns.");
    }
    return whole && width > 3;
  }

  /** Tells whether a row is the header 0, 1, 2 that pandas writes above columns without names. */
  private static boolean countsColumns(TextRow row) {
    List<String> cells = row.cells().stream().dropWhile(String::isEmpty).toList();
    return cells.size() > 1
        && IntStream.range(0, cells.size())
            .allMatch(column -> cells.get(column).equals(String.valueOf(column)));
  }

  private static boolean isData(TextRow row) {
    return isNumber(row.cell(1))
        && (row.cells().size() == 2
            ? isNumber(row.cell(0))
            : row.cell(2).matches("[-+−]?[\\d.,].*"));
  }

  private static boolean isNumber(String cell) {
    return NumberText.parse(cell).isPresent();
  }
}
