package org.risdesigner.io.channel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.LongToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

  private static final String ONE_ANTENNA = "Every row of Hd and Hr is a user with one antenna.";

  /**
   * Views a variable in the orientation in which it is stored. A one-dimensional variable becomes a
   * row. Beyond three dimensions, those of length 1 are padding, as batches in machine learning
   * have it.
   *
   * @throws MappingException if a realisation must be chosen, or more than a matrix is left of one
   */
  static MatrixSlice of(
      String place, ArrayVariable variable, VariableRole role, VariableMapping mapping) {
    List<Integer> shape = variable.shape();
    if (shape.size() < 3
        || (shape.size() > 3 && mapping.realisation() == 0 && longAxes(variable).size() < 3)) {
      return squeezed(variable);
    }
    List<Integer> axes = axesOfStack(variable);
    if (axes.size() > 3) {
      throw new MappingException(
          place,
          variable.name()
              + " is "
              + variable.shapeText()
              + ", which is more than a matrix for each realisation. "
              + ONE_ANTENNA,
          "Name its dimensions in their order, as in --axes Hd=station,user,subcarrier,antenna. Or"
              + " select one antenna, subcarrier or the like by its position, as in "
              + subscriptFlag(
                  variable, role, axis -> axes.subList(2, axes.size() - 1).contains(axis))
              + ".");
    }
    int first = mapping.realisationsFirst() ? 1 : 0;
    int stacked = axes.get(2 - 2 * first);
    int count = shape.get(stacked);
    if (count > 1 && (mapping.realisation() == 0 || mapping.realisation() > count)) {
      throw new MappingException(
          place,
          variable.name()
              + " is "
              + variable.shapeText()
              + ", which makes "
              + count
              + " realisations along its "
              + (first == 1 ? "first" : shape.size() == 3 ? "third" : "last")
              + " dimension.",
          "Choose one with --realisation 1 to "
              + count
              + ", or all with --realisation all"
              + (first == 1 ? ". " : "; add --realisations-first if they lie along the first. ")
              + (first == 0 ? "If they are subbands, add --subbands " + count + ". " : "")
              + otherReading(variable, role));
    }
    return new MatrixSlice(
        variable,
        axes.get(first),
        axes.get(first + 1),
        stacked,
        count > 1 ? mapping.realisation() - 1 : 0);
  }

  /** Views a variable of which at most two axes are longer than 1, and drops the others. */
  static MatrixSlice squeezed(ArrayVariable variable) {
    int rank = variable.shape().size();
    List<Integer> axes = rank < 3 ? IntStream.range(0, rank).boxed().toList() : longAxes(variable);
    return new MatrixSlice(
        variable,
        axes.size() < 2 ? -1 : axes.get(0),
        axes.isEmpty() ? -1 : axes.get(axes.size() - 1),
        -1,
        0);
  }

  /** Returns the axes that are longer than 1. */
  static List<Integer> longAxes(ArrayVariable variable) {
    return IntStream.range(0, variable.shape().size())
        .filter(axis -> variable.shape().get(axis) > 1)
        .boxed()
        .toList();
  }

  /**
   * Drops axes of length 1, from the last one on, until three axes are left or none can be dropped.
   */
  private static List<Integer> axesOfStack(ArrayVariable variable) {
    List<Integer> axes =
        new ArrayList<>(IntStream.range(0, variable.shape().size()).boxed().toList());
    for (int axis = axes.size() - 1; axis >= 0 && axes.size() > 3; axis--) {
      if (variable.shape().get(axis) == 1) {
        axes.remove(axis);
      }
    }
    return axes;
  }

  /** Says what to do if the axis that seems to count realisations counts something else. */
  private static String otherReading(ArrayVariable variable, VariableRole role) {
    List<Integer> axes = longAxes(variable);
    if (axes.size() == 2) {
      return "If they are "
          + (role == VariableRole.INCIDENT ? "antennas" : "users")
          + " and not realisations, use "
          + subscriptFlag(variable, role, axis -> !axes.contains(axis))
          + ".";
    }
    return axes.size() < 2
        ? ""
        : ONE_ANTENNA
            + " If a dimension counts a user's antennas, select one by its position, as in "
            + (role == VariableRole.INCIDENT
                ? "--var 'Hr=Hr(:,1,:)'"
                : subscriptFlag(variable, role, axis -> axis == axes.get(1)))
            + ".";
  }

  private static String subscriptFlag(
      ArrayVariable variable, VariableRole role, IntPredicate selected) {
    return "--var "
        + VariableMapping.quoted(
            IntStream.range(0, variable.shape().size())
                .mapToObj(axis -> selected.test(axis) ? "1" : ":")
                .collect(
                    Collectors.joining(",", role.variable() + "=" + variable.name() + "(", ")")));
  }

  /**
   * Views a two-dimensional variable as one row for each of a number of realisations, if its shape
   * allows that.
   */
  Optional<MatrixSlice> asStackOfVectors(int count, VariableMapping mapping) {
    int stacked = mapping.realisationsFirst() ? 0 : 1;
    return count > 1 && variable.shape().size() == 2 && variable.shape().get(stacked) == count
        ? Optional.of(
            new MatrixSlice(variable, -1, 1 - stacked, stacked, mapping.realisation() - 1))
        : Optional.empty();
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
  ComplexMatrix read(String place, boolean conjugate) {
    ComplexMatrix matrix = new ComplexMatrix(rows(), columns());
    LongToIntFunction row = variable.positionAlong(rowAxis);
    LongToIntFunction column = variable.positionAlong(columnAxis);
    variable.read(
        fixedAxis,
        fixedIndex,
        (index, imaginary, value) -> {
          requireFinite(place, variable, index, value);
          ComplexVector entries = matrix.row(row.applyAsInt(index));
          (imaginary ? entries.im() : entries.re())[column.applyAsInt(index)] =
              imaginary && conjugate ? -value : value;
        });
    return matrix;
  }

  private int size(int axis) {
    return axis < 0 ? 1 : variable.shape().get(axis);
  }

  /** Refuses an entry that is not finite, and names its position. */
  static void requireFinite(String place, ArrayVariable variable, long index, double value) {
    if (!(Math.abs(value) < MAX_MAGNITUDE)) {
      String where =
          IntStream.range(0, variable.shape().size())
              .mapToObj(axis -> String.valueOf(variable.positionAlong(axis).applyAsInt(index) + 1))
              .collect(Collectors.joining(", "));
      throw new InvalidInputException(
          place
              + ": "
              + variable.name()
              + (where.isEmpty() ? "" : "(" + where + "), counting from 1,")
              + " is "
              + (Double.isNaN(value)
                  ? "not a number"
                  : Double.isInfinite(value) ? "infinite" : "beyond 1e30")
              + ". Replace it with a finite value.");
    }
  }
}
