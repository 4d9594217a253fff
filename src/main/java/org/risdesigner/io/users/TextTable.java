package org.risdesigner.io.users;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risdesigner.io.file.TextRow;
import org.risdesigner.scenario.InvalidInputException;

/**
 * A table of text cells, split at the detected separator, without empty rows or any lines above the
 * header.
 *
 * @param titles the header row, or the assumed titles if the table has none
 */
record TextTable(List<String> titles, List<TextRow> rows) {

  /**
   * Parses text with the first separator that gives a row with titles for x and y. Failing that, it
   * uses the first separator that gives rows of numbers.
   */
  static TextTable of(String source, String text, Consumer<String> notes) {
    List<List<TextRow>> candidates = new ArrayList<>();
    for (char separator : TextRow.SEPARATORS.toCharArray()) {
      List<TextRow> rows = TextRow.split(separator == ' ' ? collapseSpaces(text) : text, separator);
      for (int r = 0; r < rows.size(); r++) {
        List<String> titles = rows.get(r).cells();
        if (isHeader(titles)
            && !(separator == ' ' && isTitleLine(titles, rows.subList(r + 1, rows.size())))) {
          return withUnits(
              titles,
              rows.subList(r + 1, rows.size()).stream()
                  .filter(row -> !row.cells().equals(titles) && !isComment(row))
                  .toList());
        }
      }
      candidates.add(rows.stream().filter(row -> !isComment(row)).toList());
    }
    return candidates.stream()
        .flatMap(rows -> HeaderlessTable.of(source, rows, notes).stream())
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    source
                        + (text.isBlank()
                            ? " is empty."
                            : " has no header row with x and y, or a quote that is never closed.")
                        + " Expected the columns name, x, y, z and target, and a user in each"
                        + " row."));
  }

  /**
   * Builds the table, and merges its first row into the titles if that row has no digits and holds
   * the columns' units.
   */
  private static TextTable withUnits(List<String> titles, List<TextRow> rows) {
    if (rows.size() < 2 || rows.get(0).cells().stream().anyMatch(cell -> cell.matches(".*\\d.*"))) {
      return new TextTable(titles, rows);
    }
    List<String> joined =
        IntStream.range(0, titles.size())
            .mapToObj(
                column -> {
                  String unit = rows.get(0).cell(column).replaceAll("[\\[\\]()]|^-$", "");
                  return unit.isEmpty()
                      ? titles.get(column)
                      : titles.get(column) + " (" + unit + ")";
                })
            .toList();
    boolean known =
        isHeader(joined)
            && joined.stream()
                .flatMap(title -> ColumnHeading.parse(title).stream())
                .allMatch(ColumnHeading::hasKnownUnit)
            && !joined.equals(titles);
    return known
        ? new TextTable(joined, rows.subList(1, rows.size()))
        : new TextTable(titles, rows);
  }

  /** Tidies columns that are aligned with spaces. NumPy writes their header as a comment. */
  private static String collapseSpaces(String text) {
    return text.lines()
        .map(line -> line.strip().replaceAll(" +", " "))
        .map(
            line ->
                !line.startsWith("#")
                    ? line
                    : isHeader(List.of(line.split(" ", -1))) ? line.substring(1).strip() : "")
        .collect(Collectors.joining("\n"));
  }

  private static boolean isHeader(List<String> cells) {
    return cells.stream()
        .flatMap(cell -> ColumnHeading.parse(cell).stream())
        .map(ColumnHeading::meaning)
        .toList()
        .containsAll(List.of(ColumnHeading.Meaning.X, ColumnHeading.Meaning.Y));
  }

  /**
   * Tells whether words such as "Positions x y z" are a title above rows that have a cell fewer.
   */
  private static boolean isTitleLine(List<String> words, List<TextRow> rows) {
    return ColumnHeading.parse(words.get(0))
            .filter(heading -> heading.meaning() != ColumnHeading.Meaning.NAME)
            .isEmpty()
        && ColumnHeading.parse(words.get(words.size() - 1))
            .filter(heading -> heading.meaning() != ColumnHeading.Meaning.NAME)
            .isPresent()
        && !words.get(0).equalsIgnoreCase("name")
        && rows.stream().allMatch(row -> row.cells().size() < words.size());
  }

  private static boolean isComment(TextRow row) {
    return row.cells().size() == 1
        && (row.cell(0).startsWith("#") || row.cell(0).startsWith("sep="));
  }
}
