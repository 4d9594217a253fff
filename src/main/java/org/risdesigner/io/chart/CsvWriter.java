package org.risdesigner.io.chart;

import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.risdesigner.chart.DataTable;
import org.risdesigner.io.file.FileAccess;

/** Writes tables for spreadsheets: UTF-8, commas, decimal points, and text that stays text. */
public final class CsvWriter {
  private CsvWriter() {}

  /** Writes a table to a file, replacing any file of that name. */
  public static void write(DataTable table, Path file) {
    FileAccess.write(
        file,
        out -> {
          CSVPrinter printer =
              new CSVPrinter(
                  new OutputStreamWriter(out, StandardCharsets.UTF_8), CSVFormat.RFC4180);
          if (!table.header().isEmpty()) {
            printer.printRecord(table.header());
          }
          for (List<Object> row : table.rows()) {
            printer.printRecord(row.stream().map(CsvWriter::cell));
          }
          printer.flush();
        });
  }

  private static String cell(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? number.toString() : "";
    }
    return value instanceof String text ? asText(text) : value.toString();
  }

  /**
   * Gives text that begins like a formula a leading apostrophe, so that a spreadsheet does not run
   * it.
   */
  public static String asText(String text) {
    return text.matches("(?s)\\s*[=+\\-@].*") ? "'" + text : text;
  }
}
