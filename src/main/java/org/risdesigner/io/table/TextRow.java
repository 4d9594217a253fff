package org.risdesigner.io.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A row of a table in a text file, and the line on which it ends. */
public record TextRow(long line, List<String> cells) {
  /** The separators that tables are written with, in the order in which to try them. */
  static final String SEPARATORS = "\t;,| ";

  private static final Pattern SPACES = Pattern.compile("[\\h\\v\\u200b\\ufeff]+");

  /** Returns a cell, which is empty beyond the row's end. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Counts the cells that start with a number. */
  public long numberCount() {
    return cells.stream().filter(cell -> cell.matches("'?[-+−–]?[.,]?\\d.*")).count();
  }

  /**
   * Splits text at a separator, and leaves out empty rows. There are none if a quote is never
   * closed.
   */
  static List<TextRow> split(String text, char separator) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(separator != ' ' && separator != '\t')
            .setTrailingData(true)
            .get();
    List<TextRow> rows = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        List<String> cells =
            record.stream()
                .map(cell -> SPACES.matcher(cell).replaceAll(" ").strip())
                .collect(Collectors.toCollection(ArrayList::new));
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
        if (!cells.isEmpty()) {
          rows.add(new TextRow(parser.getCurrentLineNumber(), cells));
        }
      }
    } catch (IOException | UncheckedIOException unclosedQuote) {
      return List.of();
    }
    return rows;
  }
}
