package org.risdesigner.io.table;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.file.TextDecoder;
import org.risdesigner.scenario.InvalidInputException;

/** Finds the separator, the header and the rows of a table in text. */
public final class TableReader {

  private static final Pattern RULE = Pattern.compile(":?[-=–]*:?");

  /** What a spreadsheet writes in place of a value that it could not compute, in any language. */
  private static final Pattern ERROR_VALUE =
      Pattern.compile("#[\\p{Lu}/0¡¿_.]+[!?]|#N/?[A-Z]|#{3,}");

  private final TableLayout layout;

  public TableReader(TableLayout layout) {
    this.layout = layout;
  }

  /**
   * Reads a table's file as text.
   *
   * @param notes receives a sentence, without its full stop, if no code page is given and the file
   *     is not Unicode
   */
  public static String textOf(
      Path file, int maxBytes, Optional<Charset> codePage, Consumer<String> notes) {
    byte[] bytes = FileAccess.read(file, maxBytes);
    if (new String(bytes, StandardCharsets.ISO_8859_1)
        .matches("(?s)(PK\3\4|\u00d0\u00cf\u0011\u00e0).*")) {
      throw new InvalidInputException(file + " is a workbook, not text. Save the sheet as CSV.");
    }
    return codePage
        .map(charset -> new String(bytes, charset))
        .orElseGet(() -> TextDecoder.decode(file.toString(), bytes, notes));
  }

  /**
   * Parses text with the first separator that gives a header. Failing that, it uses the first
   * separator that gives rows of numbers.
   *
   * @param source the text's name in messages
   */
  public TextTable parse(String source, String raw, Consumer<String> notes) {
    if (raw.length() > layout.maxBytes()) {
      throw new InvalidInputException(
          source
              + " is longer than the limit of "
              + (layout.maxBytes() >> 20)
              + " MB. "
              + layout.advice());
    }
    String text = Normalizer.normalize(raw.replace("\u001a", ""), Normalizer.Form.NFC);
    List<List<TextRow>> candidates = new ArrayList<>();
    for (char separator : TextRow.SEPARATORS.toCharArray()) {
      List<TextRow> lines =
          TextRow.split(separator == ' ' ? collapseSpaces(text) : text, separator);
      for (int r = 0; r < lines.size(); r++) {
        List<String> titles = lines.get(r).cells();
        if (layout.isHeader(titles)) {
          List<TextRow> rows =
              lines.stream()
                  .skip(r + 1L)
                  .filter(row -> !row.cells().equals(titles) && !isComment(row))
                  .toList();
          if (separator != ' ' || !layout.isCaption(titles, rows)) {
            return underHeader(new TextTable(source, titles, rows));
          }
        }
      }
      candidates.add(lines.stream().filter(row -> !isComment(row)).toList());
    }
    return candidates.stream()
        .flatMap(rows -> layout.withoutHeader(source, rows, notes).stream())
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    source
                        + (text.isBlank()
                            ? " is empty. "
                            : " has no header row with "
                                + layout.neededTitles()
                                + ", or a quote that is never closed. ")
                        + layout.advice()));
  }

  /**
   * Looks at the first row, if it has no numbers. It may hold the columns' units, or be the true
   * header under a caption.
   */
  private TextTable underHeader(TextTable table) {
    if (table.rows().size() < 2 || table.rows().get(0).numberCount() > 0) {
      return table;
    }
    TextRow first = table.rows().get(0);
    List<TextRow> rest = table.rows().subList(1, table.rows().size());
    List<String> titles = table.titles();
    List<String> joined =
        IntStream.range(0, titles.size())
            .mapToObj(
                column -> {
                  String unit = first.cell(column).replaceAll("[\\[\\]()]|^-$", "");
                  return unit.isEmpty()
                      ? titles.get(column)
                      : titles.get(column) + " (" + unit + ")";
                })
            .toList();
    if (first.cells().size() <= titles.size()
        && layout.isHeader(joined)
        && layout.knowsUnits(joined)
        && !joined.equals(titles)) {
      return new TextTable(table.source(), joined, rest);
    }
    return layout.isHeader(first.cells())
        ? new TextTable(table.source(), first.cells(), rest)
        : table;
  }

  /** Tidies columns that are aligned with spaces. NumPy writes their header as a comment. */
  private String collapseSpaces(String text) {
    return text.lines()
        .map(line -> line.strip().replaceAll(" +", " "))
        .map(
            line ->
                !line.startsWith("#")
                    ? line
                    : layout.isHeader(List.of(line.split(" ", -1)))
                        ? line.substring(1).strip()
                        : "")
        .collect(Collectors.joining("\n"));
  }

  /**
   * A rule of dashes is a comment too. A row that starts like a comment is none if it holds
   * numbers, since "#1" can be a name, or if it starts with a spreadsheet's error.
   */
  private static boolean isComment(TextRow row) {
    return row.cells().stream().allMatch(RULE.asMatchPredicate())
        || (row.cell(0).matches("(#|%|//|```|sep=).*")
            && row.numberCount() < 2
            && !(row.cells().size() > 1 && ERROR_VALUE.matcher(row.cell(0)).matches()));
  }
}
