package org.risdesigner.io.array;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongToIntFunction;
import java.util.stream.Collectors;
import lombok.With;

/**
 * One array in a file, as its header describes it.
 *
 * @param shape the sizes of its dimensions, in the order in which MATLAB or NumPy shows them
 * @param columnMajor whether the first index runs fastest
 * @param defect why its values cannot be read, worded to follow the variable's name in a sentence;
 *     empty if they can
 */
@With
public record ArrayVariable(
    String name, List<Integer> shape, boolean columnMajor, String defect, Source source) {
  /** Reads the values. */
  @FunctionalInterface
  public interface Source {
    /** Passes every value to the sink. */
    void readInto(Sink sink) throws IOException;

    /** Passes on only the values at one position along the axis that has this stride and size. */
    default void readInto(Sink sink, long stride, int size, int position) throws IOException {
      readInto(
          (index, imaginary, value) -> {
            if (index / stride % size == position) {
              sink.accept(index, imaginary, value);
            }
          });
    }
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

  static ArrayVariable empty(String name) {
    return new ArrayVariable(name, List.of(0, 0), true, "", sink -> {});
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

  /** Returns the position along an axis of the entry that has this index in the storage order. */
  public LongToIntFunction positionAlong(int axis) {
    int size = axis < 0 ? 1 : shape.get(axis);
    long stride = axis < 0 ? 1 : stride(axis);
    return size == 1 ? index -> 0 : index -> (int) (index / stride % size);
  }

  /** Reads the values at one position along an axis, or all values if the axis is −1. */
  public void read(int axis, int position, Sink sink) {
    try {
      if (axis < 0) {
        source.readInto(sink);
      } else {
        source.readInto(sink, stride(axis), shape.get(axis), position);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Selects a part by one subscript for each axis. A colon keeps its axis. A position, counted from
   * 1, removes it.
   */
  ArrayVariable part(String partName, List<String> subscripts) {
    if (!defect.isEmpty()) {
      return this;
    }
    ArrayVariable misfit =
        unusable(
            partName,
            "does not fit "
                + name
                + ", which is "
                + shapeText()
                + ". Give each dimension a colon, or a position from 1 to its size");
    if (subscripts.size() != shape.size()) {
      return misfit;
    }
    ArrayVariable part = withName(partName);
    for (int axis = shape.size() - 1; axis >= 0; axis--) {
      String subscript = subscripts.get(axis).strip();
      if (!subscript.equals(":")) {
        if (!subscript.matches("[1-9]\\d{0,8}") || Integer.parseInt(subscript) > shape.get(axis)) {
          return misfit;
        }
        part = part.at(axis, Integer.parseInt(subscript) - 1);
      }
    }
    return part;
  }

  /** Returns the array, with one axis fewer, that lies at a position along an axis. */
  public ArrayVariable at(int axis, int position) {
    long stride = stride(axis);
    int size = shape.get(axis);
    List<Integer> rest = new ArrayList<>(shape);
    rest.remove(axis);
    return withShape(rest)
        .withSource(
            sink ->
                source.readInto(
                    (index, imaginary, value) ->
                        sink.accept(
                            index / (stride * size) * stride + index % stride, imaginary, value),
                    stride,
                    size,
                    position));
  }
}
