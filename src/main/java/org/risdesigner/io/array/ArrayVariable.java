package org.risdesigner.io.array;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One array in a file, as its header describes it.
 *
 * @param shape the sizes of its dimensions, in the order in which MATLAB or NumPy shows them
 * @param columnMajor whether the first index runs fastest
 * @param defect why its values cannot be read, worded to follow the variable's name in a sentence;
 *     empty if they can
 */
public record ArrayVariable(
    String name, List<Integer> shape, boolean columnMajor, String defect, Source source) {
  /** Reads the values. */
  @FunctionalInterface
  public interface Source {
    /** Passes every value to the sink. */
    void readInto(Sink sink) throws IOException;
  }

  /** Receives the values one at a time, so that they need not all be in memory. */
  @FunctionalInterface
  public interface Sink {
    /**
     * Receives the real or the imaginary part of the entry with this index in the file's storage
     * order.
     */
    void accept(long index, boolean imaginary, double value);
  }

  static ArrayVariable unusable(String name, String defect) {
    return new ArrayVariable(name, List.of(), true, defect, sink -> {});
  }

  /**
   * Returns the number of entries, as a double since a header may declare more than a long can
   * hold.
   */
  public static double count(List<Integer> shape) {
    return shape.stream().mapToDouble(Integer::doubleValue).reduce(1, (a, b) -> a * b);
  }

  /** Returns the shape as text, such as "6×16". */
  public String shapeText() {
    return shape.isEmpty()
        ? "1×1"
        : shape.stream().map(String::valueOf).collect(Collectors.joining("×"));
  }

  /** Returns the difference in storage index between two neighbours along an axis. */
  public long stride(int axis) {
    return (long)
        count(columnMajor ? shape.subList(0, axis) : shape.subList(axis + 1, shape.size()));
  }
}
