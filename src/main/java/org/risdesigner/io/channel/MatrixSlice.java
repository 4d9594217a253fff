package org.risdesigner.io.channel;

import java.nio.file.Path;
import java.util.List;
import java.util.function.LongToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risdesigner.io.array.ArrayFile;
import org.risdesigner.io.array.ArrayVariable;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.scenario.InvalidInputException;

/**
 * A variable seen as a matrix: one realisation of it, perhaps transposed.
 *
 * @param rowAxis the variable's axis that runs down the rows, or −1 if there is only one row
 * @param fixedAxis the axis of the realisations, or −1
 * @param fixedIndex the realisation, from 0
 */
record MatrixSlice(
    ArrayVariable variable, int rowAxis, int columnAxis, int fixedAxis, int fixedIndex) {
  /**
   * The limit on an entry's magnitude. Larger amplitude ratios cannot be real channels, and their
   * products would overflow.
   */
  private static final double MAX_MAGNITUDE = 1e30;

  /**
   * Views a variable in the orientation in which it is stored. A one-dimensional variable becomes a
   * row.
   */
  static MatrixSlice of(Path file, ArrayVariable variable, VariableMapping mapping) {
    List<Integer> shape = variable.shape();
    if (shape.size() < 3) {
      return new MatrixSlice(variable, shape.size() - 2 < 0 ? -1 : 0, shape.size() - 1, -1, 0);
    }
    int[] longAxes = IntStream.range(0, shape.size()).filter(axis -> shape.get(axis) > 1).toArray();
    // Beyond three dimensions, those of length 1 are padding, as batches in machine learning have
    // it.
    if (shape.size() > 3 && longAxes.length == 2 && mapping.realisation() == 0) {
      return new MatrixSlice(variable, longAxes[0], longAxes[1], -1, 0);
    }
    String described = variable.name() + " is " + variable.shapeText();
    if (ArrayVariable.count(shape.subList(3, shape.size())) > 1) {
      throw new InvalidInputException(
          file + ": " + described + ". Save it with at most three dimensions.");
    }
    int axis = mapping.realisationsFirst() ? 0 : 2;
    int count = shape.get(axis);
    if (count > 1 && (mapping.realisation() == 0 || mapping.realisation() > count)) {
      throw new MappingException(
          file,
          described
              + ", which makes "
              + count
              + " realisations along its "
              + (axis == 0 ? "first" : "third")
              + " dimension.",
          "Choose one with --realisation 1 to "
              + count
              + (axis == 0 ? "." : "; add --realisations-first if they lie along the first."));
    }
    return new MatrixSlice(
        variable,
        axis == 0 ? 1 : 0,
        axis == 0 ? 2 : 1,
        axis,
        count > 1 ? mapping.realisation() - 1 : 0);
  }

  int rows() {
    return size(rowAxis);
  }

  int columns() {
    return size(columnAxis);
  }

  int realisations() {
    return size(fixedAxis);
  }

  /** Tells whether the shape is the same when transposed, although the entries are not. */
  boolean isSquare() {
    return rows() == columns() && rows() > 1;
  }

  boolean isVector() {
    return rows() == 1 || columns() == 1;
  }

  MatrixSlice transposed() {
    return new MatrixSlice(variable, columnAxis, rowAxis, fixedAxis, fixedIndex);
  }

  /** Returns the name and the shape for a message, such as "G is 64×16". */
  String text() {
    return variable.name() + " is " + rows() + "×" + columns();
  }

  /** Reads the entries, which must be finite. */
  ComplexMatrix read(ArrayFile arrays, boolean conjugate) {
    ComplexMatrix matrix = new ComplexMatrix(rows(), columns());
    LongToIntFunction row = indexAlong(rowAxis);
    LongToIntFunction column = indexAlong(columnAxis);
    LongToIntFunction fixed = indexAlong(fixedAxis);
    arrays.read(
        variable,
        (index, imaginary, value) -> {
          if (fixed.applyAsInt(index) != fixedIndex) {
            return;
          }
          if (!(Math.abs(value) < MAX_MAGNITUDE)) {
            String where =
                IntStream.range(0, variable.shape().size())
                    .mapToObj(axis -> String.valueOf(indexAlong(axis).applyAsInt(index) + 1))
                    .collect(Collectors.joining(", "));
            throw new InvalidInputException(
                arrays.file()
                    + ": "
                    + variable.name()
                    + (where.isEmpty() ? "" : "(" + where + "), counting from 1,")
                    + " is "
                    + (Double.isNaN(value)
                        ? "not a number"
                        : Double.isInfinite(value) ? "infinite" : "beyond 1e30")
                    + ". Replace it with a finite value.");
          }
          ComplexVector entries = matrix.row(row.applyAsInt(index));
          (imaginary ? entries.im() : entries.re())[column.applyAsInt(index)] =
              imaginary && conjugate ? -value : value;
        });
    return matrix;
  }

  private int size(int axis) {
    return axis < 0 ? 1 : variable.shape().get(axis);
  }

  private LongToIntFunction indexAlong(int axis) {
    int size = size(axis);
    long stride = axis < 0 ? 1 : variable.stride(axis);
    return size == 1 ? index -> 0 : index -> (int) (index / stride % size);
  }
}
