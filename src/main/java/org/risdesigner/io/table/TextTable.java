package org.risdesigner.io.table;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.risdesigner.job.text.TerminationText;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.text.NumberText;

/**
 * A table of text cells, without empty rows, comments or any lines above the header.
 *
 * @param source its name in messages
 * @param titles the header row, or the assumed titles if the table has none
 */
public record TextTable(String source, List<String> titles, List<TextRow> rows) {
  /** A number, then perhaps its unit. */
  private static final Pattern QUANTITY =
      Pattern.compile("'?([-+−–]?[\\d.,' ]*\\d[.,]?(?:[eE][-+]?\\d+)?) ?([a-zA-Z/°%]*)");

  /**
   * A number such as "1,250", whose mark is a decimal mark in some countries and a thousands
   * separator in others.
   */
  private static final Pattern AMBIGUOUS_NUMBER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  private static final Pattern GROUPED_NUMBER =
      Pattern.compile("[-+−]?\\d{1,3}([ '.,])\\d{3}(\\1\\d{3})*((?!\\1)[.,]\\d+)?");

  private static final Pattern FULL_WIDTH = Pattern.compile("[！-～]+");

  private static final int MAX_NOTED_COLUMNS = 5;
  private static final int ROWS_THAT_SHOW_THE_MARK = 256;

  /**
   * The content of a cell.
   *
   * @param unit as it is written behind the number, or empty
   */
  public record Quantity(double value, String unit) {}

  /**
   * Reads a cell that must hold a finite number.
   *
   * @param numericColumns the columns from which to learn the table's decimal mark
   * @param countsInThousands tells whether values with a given unit behind them commonly run into
   *     thousands
   */
  public Quantity quantity(
      TextRow row,
      int column,
      Collection<Integer> numericColumns,
      Predicate<String> countsInThousands) {
    if (row.cells().size() > titles.size()) {
      throw error(
          row,
          "there are more cells than titles. Quote any cell that holds the separator, or separate"
              + " with semicolons.");
    }
    String cell = row.cell(column);
    Matcher quantity = QUANTITY.matcher(cell.length() > 60 ? "" : withPlainDigits(cell));
    OptionalDouble number =
        quantity.matches()
            ? NumberText.parse(withoutThousandsSeparators(quantity.group(1)))
            : OptionalDouble.empty();
    if (number.isEmpty() || !Double.isFinite(number.getAsDouble())) {
      throw error(
          row,
          title(column)
              + " must be a number, not "
              + (cell.isEmpty() ? "empty" : quoted(cell))
              + ".");
    }
    if (AMBIGUOUS_NUMBER.matcher(quantity.group(1)).matches()) {
      char mark = quantity.group(1).contains(",") ? ',' : '.';
      if (usesAsDecimalMark(mark == ',' ? '.' : ',', numericColumns)
          || (countsInThousands.test(quantity.group(2))
              && !usesAsDecimalMark(mark, numericColumns))) {
        throw error(
            row,
            quoted(cell)
                + " in "
                + title(column)
                + " could have a decimal mark or a thousands separator. Write it without the"
                + " separator, or with a fourth decimal.");
      }
    }
    return new Quantity(number.getAsDouble(), quantity.group(2));
  }

  /**
   * Names each column that has a title or values, but is not among those used. Many share one note.
   */
  public void noteUnused(Collection<Integer> used, Consumer<String> notes) {
    List<Integer> unused =
        IntStream.range(0, titles.size())
            .boxed()
            .filter(column -> !used.contains(column))
            .filter(
                column ->
                    !titles.get(column).isEmpty()
                        || rows.stream().anyMatch(row -> !row.cell(column).isEmpty()))
            .toList();
    if (unused.size() > MAX_NOTED_COLUMNS) {
      notes.accept(
          source
              + ": the columns "
              + TerminationText.list(unused.stream().map(this::title).toList())
              + " are not used.");
      return;
    }
    unused.forEach(
        column ->
            notes.accept(
                source
                    + (titles.get(column).isEmpty()
                        ? ": column " + (column + 1) + " has no title, and is not used."
                        : ": the column " + title(column) + " is not used.")));
  }

  /** Returns a column's title in quotes, for a message. */
  public String title(int column) {
    return quoted(titles.get(column));
  }

  /** Makes the error for two columns of which only one can count. */
  public InvalidInputException sameMeaning(int one, int other) {
    return new InvalidInputException(
        source
            + ": the columns "
            + title(one)
            + " and "
            + title(other)
            + " mean the same. Keep one.");
  }

  /** Makes an error that names a row's line. */
  public InvalidInputException error(TextRow row, String problem) {
    return new InvalidInputException(source + ", line " + row.line() + ": " + problem);
  }

  /** East Asian keyboards type full-width forms of digits and signs. */
  private static String withPlainDigits(String cell) {
    return FULL_WIDTH
        .matcher(cell)
        .replaceAll(
            form ->
                Matcher.quoteReplacement(Normalizer.normalize(form.group(), Normalizer.Form.NFKC)));
  }

  /** Drops thousands separators where they cannot be anything else. */
  private static String withoutThousandsSeparators(String number) {
    String text = number.replace('–', '-');
    Matcher grouped = GROUPED_NUMBER.matcher(text);
    boolean certain =
        grouped.matches()
            && (grouped.group(2) != null
                || grouped.group(3) != null
                || " '".contains(grouped.group(1)));
    return certain ? text.replace(grouped.group(1), "") : text;
  }

  /** Looks in the first rows only, so that a long table of such numbers is still read quickly. */
  private boolean usesAsDecimalMark(char mark, Collection<Integer> columns) {
    Pattern decimal = Pattern.compile("[-+]?\\d*[" + mark + "]\\d+");
    return rows.stream()
        .limit(ROWS_THAT_SHOW_THE_MARK)
        .flatMap(row -> columns.stream().map(row::cell))
        .anyMatch(
            cell -> decimal.matcher(cell).matches() && !AMBIGUOUS_NUMBER.matcher(cell).matches());
  }

  private static String quoted(String text) {
    return "\"" + (text.length() > 40 ? text.substring(0, 40) + "…" : text) + "\"";
  }
}
