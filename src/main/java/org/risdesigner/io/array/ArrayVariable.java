package org.risdesigner.io.array;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One array in a file, known by its header.
 *
 * @param shape as its author's language shows it
 * @param columnMajor whether the first index runs fastest
 * @param defect why its values cannot be read, as the rest of a sentence; empty if they can
 */
public record ArrayVariable(
    String name, List<Integer> shape, boolean columnMajor, String defect, Source source) {
  /** Reads the values. */
  @FunctionalInterface
  public interface Source {
    /** Passes on every value. */
    void readInto(Sink sink) throws IOException;
  }

  /** Receives values without anyone having to hold them all. */
  @FunctionalInterface
  public interface Sink {
    /** Receives the real or the imaginary part of the entry at a place in the file's order. */
    void accept(long place, boolean imaginary, double value);
  }

  static ArrayVariable unusable(String name, String defect) {
    return new ArrayVariable(name, List.of(), true, defect, sink -> {});
  }

  /** Returns the number of entries, as a double since a header may claim any. */
  public static double count(List<Integer> shape) {
    return shape.stream().mapToDouble(Integer::doubleValue).reduce(1, (a, b) -> a * b);
  }

  /** Returns the shape as text, such as "6×16". */
  public String shapeText() {
    return shape.isEmpty()
        ? "1×1"
        : shape.stream().map(String::valueOf).collect(Collectors.joining("×"));
  }

  /** Returns how many places apart two neighbours along an axis lie. */
  public long stride(int axis) {
    return (long)
        count(columnMajor ? shape.subList(0, axis) : shape.subList(axis + 1, shape.size()));
  }
}
