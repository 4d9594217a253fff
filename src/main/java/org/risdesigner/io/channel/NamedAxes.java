package org.risdesigner.io.channel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongToIntFunction;
import org.risdesigner.io.array.ArrayVariable;

/**
 * An array whose axes the user has named in their order. Several stations' antennas come to stand
 * side by side, and so do several panels' elements.
 */
record NamedAxes(String place, ArrayVariable variable, VariableRole role, List<Axis> axes) {
  private static final List<Axis> ANTENNAS = List.of(Axis.STATION, Axis.ANTENNA);
  private static final List<Axis> ELEMENTS = List.of(Axis.PANEL, Axis.ELEMENT);
  private static final List<Axis> USERS = List.of(Axis.USER);

  /**
   * Returns the length of an axis. That is 1 if it is not named, or if MATLAB has dropped it from
   * the end.
   */
  int size(Axis axis) {
    int index = axes.indexOf(axis);
    return index < 0 || index >= variable.shape().size() ? 1 : variable.shape().get(index);
  }

  /**
   * Returns the array in the usual layout: the role's matrix, then any realisations, and then the
   * subbands.
   */
  ArrayVariable inUsualOrder(boolean realisationsFirst) {
    List<List<Axis>> groups =
        new ArrayList<>(
            switch (role) {
              case DIRECT -> List.of(USERS, ANTENNAS);
              case INCIDENT -> List.of(ELEMENTS, ANTENNAS);
              case REFLECTED -> List.of(USERS, ELEMENTS);
              default -> List.of(ELEMENTS, ANTENNAS, USERS);
            });
    if (size(Axis.REALISATION) > 1) {
      groups.add(realisationsFirst ? 0 : groups.size(), List.of(Axis.REALISATION));
    }
    if (size(Axis.SUBBAND) > 1) {
      groups.add(List.of(Axis.SUBBAND));
    }
    List<Axis> order = groups.stream().flatMap(List::stream).toList();
    check(order);
    int[] sizes = order.stream().mapToInt(this::size).toArray();
    List<LongToIntFunction> positions =
        order.stream()
            .map(axis -> variable.positionAlong(size(axis) > 1 ? axes.indexOf(axis) : -1))
            .toList();
    return new ArrayVariable(
        variable.name(),
        groups.stream()
            .map(
                group ->
                    (int)
                        Math.min(
                            Integer.MAX_VALUE,
                            ArrayVariable.count(group.stream().map(this::size).toList())))
            .toList(),
        false,
        "",
        sink ->
            variable
                .source()
                .readInto(
                    (index, imaginary, value) -> {
                      long moved = 0;
                      for (int k = 0; k < sizes.length; k++) {
                        moved = moved * sizes[k] + positions.get(k).applyAsInt(index);
                      }
                      sink.accept(moved, imaginary, value);
                    }));
  }

  private void check(List<Axis> order) {
    String described =
        variable.name()
            + " is "
            + variable.shapeText()
            + ", and its axes are named "
            + Axis.textOf(axes).replace(",", ", ");
    if (MatrixSlice.longAxes(variable).stream().anyMatch(axis -> axis >= axes.size())) {
      throw new MappingException(
          place,
          described + ", which are too few.",
          "Name every dimension in --axes, in its order.");
    }
    for (Axis axis : axes) {
      if (size(axis) > 1 && !order.contains(axis)) {
        throw new MappingException(
            place,
            described
                + ". But "
                + role.variable()
                + " ("
                + role.meaning()
                + ") cannot differ by "
                + axis.key()
                + ".",
            "Check the order of the names in --axes.");
      }
    }
  }
}
