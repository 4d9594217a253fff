package org.risdesigner.io.array;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Names the arrays inside MATLAB's structs and cells, in the same way for every MAT version. */
final class NestedArrays {
  /** Structs, cells and groups are not entered beyond this depth. */
  static final int MAX_DEPTH = 8;

  static final String TOO_DEEP = "is nested too deeply. Save it as a variable of its own";

  /** The most entries of a cell or struct array that are listed singly as well as stacked. */
  private static final int MAX_SINGLE_BESIDE_STACK = 8;

  /** The most entries that are listed if they cannot be stacked. */
  private static final int MAX_SINGLE = 100;

  private NestedArrays() {}

  /** Returns the entry that stands for a struct or group itself, whose fields hold the arrays. */
  static ArrayVariable struct(String name, List<String> fields) {
    return ArrayVariable.unusable(
        name,
        fields.isEmpty()
            ? "is a struct without fields"
            : "is a struct. Name one of its fields, such as " + name + "." + fields.get(0));
  }

  /**
   * Lists the entries of a cell array, or one field of all entries of a struct array. If they are
   * numeric arrays of one shape, they are also offered as one array, in which the cell's own long
   * axes come last.
   *
   * @param outerShape the shape of the cell or struct array
   * @param entries for each entry, its variable followed by any variables nested in it
   * @param stackReader makes the source of the stacked array
   */
  static List<ArrayVariable> of(
      String name,
      List<Integer> outerShape,
      List<List<ArrayVariable>> entries,
      Function<List<ArrayVariable>, ArrayVariable.Source> stackReader) {
    List<ArrayVariable> singles = entries.stream().flatMap(List::stream).toList();
    if (singles.isEmpty()) {
      return List.of(ArrayVariable.empty(name));
    }
    ArrayVariable first = singles.get(0);
    boolean stackable =
        singles.size() == entries.size()
            && singles.stream()
                .allMatch(entry -> entry.defect().isEmpty() && entry.shape().equals(first.shape()));
    List<ArrayVariable> listed = new ArrayList<>();
    if (stackable) {
      List<Integer> shape = new ArrayList<>(first.shape());
      outerShape.stream().filter(size -> size > 1).forEach(shape::add);
      listed.add(new ArrayVariable(name, shape, true, "", stackReader.apply(singles)));
    } else {
      listed.add(
          ArrayVariable.unusable(
              name,
              "holds entries that are not matrices of one size. "
                  + (entries.size() <= MAX_SINGLE
                      ? "Name one, such as " + first.name()
                      : "Save the one that you need as a variable")));
    }
    if (entries.size() <= (stackable ? MAX_SINGLE_BESIDE_STACK : MAX_SINGLE)) {
      listed.addAll(singles);
    }
    return listed;
  }

  /** Returns a sink for one entry of a stack, which passes its values on to the stack's sink. */
  static ArrayVariable.Sink sinkOfEntry(
      ArrayVariable.Sink stack, ArrayVariable entry, int position) {
    long offset = position * (long) ArrayVariable.count(entry.shape());
    return (index, imaginary, value) -> stack.accept(offset + index, imaginary, value);
  }
}
