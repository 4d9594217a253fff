package org.risdesigner.chart;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The numbers behind a chart.
 *
 * @param rows each cell is a String or a Number; a number that is not finite stands for a missing
 *     value
 */
public record DataTable(List<String> header, Iterable<List<Object>> rows) {
  static final DataTable EMPTY = new DataTable(List.of(), List.of());

  /** Creates a table whose rows are made only when they are read. */
  public static DataTable of(List<String> header, int count, IntFunction<List<Object>> row) {
    return new DataTable(header, () -> IntStream.range(0, count).mapToObj(row).iterator());
  }

  /**
   * Returns the cell for a value that the user entered: a whole number is written as 6 and not 6.0,
   * and infinity as "inf".
   */
  public static Object number(double value) {
    if (value == (long) value) {
      return (long) value;
    }
    return Double.isInfinite(value) ? "inf" : value;
  }
}
