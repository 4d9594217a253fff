package org.risdesigner.io.channel;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risdesigner.scenario.Limits;

/**
 * The three channel matrices, transposed where needed so that they fit each other.
 *
 * @param incidentByUser each user's own G, for a cascade that does not factor exactly
 */
record MatrixLayout(
    Optional<MatrixSlice> direct,
    MatrixSlice incident,
    MatrixSlice reflected,
    List<MatrixSlice> incidentByUser) {
  MatrixLayout(Optional<MatrixSlice> direct, MatrixSlice incident, MatrixSlice reflected) {
    this(direct, incident, reflected, List.of());
  }

  /** Returns the matrices that the file has, in the order Hd, G, Hr. */
  Map<VariableRole, MatrixSlice> byRole() {
    Map<VariableRole, MatrixSlice> slices =
        new EnumMap<>(Map.of(VariableRole.INCIDENT, incident, VariableRole.REFLECTED, reflected));
    direct.ifPresent(slice -> slices.put(VariableRole.DIRECT, slice));
    return slices;
  }

  int users() {
    return reflected.rows();
  }

  int antennas() {
    return incident.columns();
  }

  /** Returns the largest number of realisations that any of the matrices has. */
  int realisations() {
    return byRole().values().stream().mapToInt(MatrixSlice::realisations).max().orElseThrow();
  }

  int elements() {
    return reflected.columns();
  }

  /**
   * Returns this layout if its shapes fit. A vector may be a row or a column, so vectors are
   * transposed if that gives exactly one way to fit. A true matrix is never transposed
   * automatically, since only its author knows whether it must be conjugated too.
   */
  MatrixLayout fitted(String place) {
    if (fits() && withinLimits()) {
      return this;
    }
    List<MatrixLayout> candidates =
        IntStream.range(1, 8)
            .filter(this::transposesOnlyVectors)
            .mapToObj(this::withTransposed)
            .filter(
                layout ->
                    layout.fits()
                        && layout.withinLimits()
                        && (layout.elements() > 1 || elements() * incident.rows() == 1))
            .toList();
    if (candidates.stream()
            .map(layout -> List.of(layout.users(), layout.antennas()))
            .distinct()
            .count()
        == 1) {
      return candidates.get(0);
    }
    Optional<Integer> maskThatFits =
        IntStream.range(1, 8)
            .boxed()
            .sorted(Comparator.comparingInt(Integer::bitCount))
            .filter(mask -> withTransposed(mask).fits() && withTransposed(mask).withinLimits())
            .findFirst();
    String shapes =
        byRole().values().stream().map(MatrixSlice::text).collect(Collectors.joining(", "));
    String problem =
        fits()
            ? String.format(
                Locale.ROOT,
                "%s, which makes %,d users, %,d antennas and %,d elements; the limits are %,d, %,d"
                    + " and %,d.",
                shapes,
                users(),
                antennas(),
                elements(),
                Limits.USERS,
                Limits.ANTENNAS,
                Limits.ELEMENTS)
            : shapes
                + ", but Hd must be users×antennas, G elements×antennas and Hr users×elements.";
    throw new MappingException(
        place,
        problem,
        maskThatFits
                .map(this::transposeAdvice)
                .orElse("Save them in shapes that fit, or name other variables with --var.")
            + (realisations() > 1
                ? " These are the shapes of one realisation; check whether --realisations-first is"
                    + " needed."
                : ""));
  }

  private String transposeAdvice(int maskThatFits) {
    // A file that keeps its users in the columns of Hr does so in Hd too.
    int mask =
        (maskThatFits & 4) != 0 && direct.filter(MatrixSlice::isSquare).isPresent()
            ? maskThatFits | 1
            : maskThatFits;
    String roles =
        IntStream.range(0, 3)
            .filter(m -> (mask >> m & 1) == 1)
            .mapToObj(m -> VariableRole.MATRICES.get(m).variable())
            .collect(Collectors.joining(","));
    return "They would fit with --transpose "
        + roles
        + "; add --conjugate "
        + roles
        + " if that should be the Hermitian transpose."
        + byRole().entrySet().stream()
            .filter(entry -> entry.getValue().isSquare())
            .map(
                entry ->
                    " "
                        + entry.getKey().variable()
                        + " is square and fits either way, so check whether it needs these flags.")
            .collect(Collectors.joining());
  }

  boolean fits() {
    return incident.rows() == elements()
        && direct
            .map(slice -> slice.rows() == users() && slice.columns() == antennas())
            .orElse(true);
  }

  boolean withinLimits() {
    return users() <= Limits.USERS
        && antennas() <= Limits.ANTENNAS
        && elements() <= Limits.ELEMENTS;
  }

  /**
   * Transposes the matrices whose bits are set in {@code mask}. Bits 0, 1 and 2 stand for Hd, G and
   * Hr.
   */
  MatrixLayout withTransposed(int mask) {
    return new MatrixLayout(
        (mask & 1) == 0 ? direct : direct.map(MatrixSlice::transposed),
        (mask & 2) == 0 ? incident : incident.transposed(),
        (mask & 4) == 0 ? reflected : reflected.transposed(),
        incidentByUser.stream().map(own -> (mask & 2) == 0 ? own : own.transposed()).toList());
  }

  private boolean transposesOnlyVectors(int mask) {
    return ((mask & 1) == 0 || direct.filter(MatrixSlice::isVector).isPresent())
        && ((mask & 2) == 0 || incident.isVector())
        && ((mask & 4) == 0 || reflected.isVector());
  }
}
