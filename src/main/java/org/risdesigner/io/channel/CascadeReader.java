package org.risdesigner.io.channel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.risdesigner.io.array.ArrayVariable;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Limits;
import org.risdesigner.task.MemoryLimit;
import org.risdesigner.text.NumberText;

/**
 * Factors a cascaded channel {@code C(:,:,u) = diag(Hr(u,:))·G} into G and Hr.
 *
 * <p>The entries of one element form a matrix, users × antennas, that is the product of a column of
 * Hr and a row of G. The factors are unique up to a complex number for each element, which cancels
 * in every effective channel. An estimated cascade is such a product only roughly. Each user then
 * keeps its own G, so the result holds for the cascade as it is.
 */
record CascadeReader(String place, ArrayVariable cascade, VariableMapping mapping) {
  /**
   * A product that misses at most this share of the energy counts as exact. That allows for values
   * kept to four digits.
   */
  private static final double MAX_ROUNDING_ERROR = 1e-6;

  /**
   * A cascade of which the product misses more than this share has other axes, or is no cascade.
   */
  private static final double MAX_ESTIMATION_ERROR = 0.2;

  /**
   * The factors for one order of the axes, and the share of the energy that their product misses.
   */
  private record Factors(Axes axes, MatrixLayout layout, double missed) {}

  /** The axes along which the cascade counts each thing, or −1 for one that it does not count. */
  private record Axes(int element, int antenna, int user, int realisation) {}

  /**
   * Returns the factors together with the direct link, which tells the order of the axes if it is
   * there.
   */
  MatrixLayout layout(Optional<MatrixSlice> direct, Consumer<String> notes) {
    MemoryLimit.require(
        16 * ArrayVariable.count(cascade.shape()) / size(possibleAxes().get(0).realisation()),
        place + ": " + cascade.name(),
        "Save G and Hr in its place");
    List<Axes> fitting =
        possibleAxes().stream()
            .filter(
                axes ->
                    size(axes.user()) <= Limits.USERS && size(axes.antenna()) <= Limits.ANTENNAS)
            .filter(axes -> direct.isEmpty() || fitsDirectLink(axes, direct.get()))
            .toList();
    if (fitting.isEmpty()) {
      throw new MappingException(
          place,
          described()
              + direct.map(slice -> " and " + slice.text()).orElse("")
              + ", but a cascade must be elements×antennas×users or users×elements×antennas, and Hd"
              + " users×antennas.",
          "Save it so. If only its antennas and elements are swapped, --transpose cascade is"
              + " enough; Hd may need --transpose Hd.");
    }
    Factors best =
        fitting.stream()
            .map(axes -> factored(axes, direct))
            .min(Comparator.comparingDouble(found -> Math.max(MAX_ROUNDING_ERROR, found.missed())))
            .orElseThrow();
    Axes axes = best.axes();
    if (best.missed() <= MAX_ESTIMATION_ERROR) {
      if (best.missed() > MAX_ROUNDING_ERROR) {
        notes.accept(
            cascade.name()
                + " is a product diag(Hr(u,:))·G only up to an error "
                + NumberText.fixed(-Decibels.of(best.missed()), 0)
                + " dB below its power, as an estimate is. The result holds for the cascade as it"
                + " is.");
      }
      if (direct.isEmpty() || direct.get().isSquare() || !axes.equals(possibleAxes().get(0))) {
        notes.accept(
            described()
                + " and is read as "
                + NumberText.counted(size(axes.element()), "element")
                + ", "
                + NumberText.counted(size(axes.antenna()), "antenna")
                + " and "
                + NumberText.counted(size(axes.user()), "user")
                + ". If that is wrong, add --transpose cascade, or save it as"
                + " elements×antennas×users.");
      }
      return best.layout().fitted(place);
    }
    throw new MappingException(
        place,
        "The cascade "
            + cascade.name()
            + " does not factor as diag(Hr(u,:))·G with one G for all users, not even roughly. That"
            + " happens when each user's channel was drawn by itself.",
        "Save the G and Hr behind it, or use --transpose cascade if its antennas come before its"
            + " elements.");
  }

  private boolean fitsDirectLink(Axes axes, MatrixSlice direct) {
    return Stream.of(direct, direct.isVector() ? direct.transposed() : direct)
        .anyMatch(
            slice -> slice.rows() == size(axes.user()) && slice.columns() == size(axes.antenna()));
  }

  /**
   * Returns the orders of axes that are in use: MATLAB's with the users last, and NumPy's with the
   * users first.
   */
  private List<Axes> possibleAxes() {
    int rank = cascade.shape().size();
    List<Integer> axes = new ArrayList<>(IntStream.range(0, rank).boxed().toList());
    int stacked = -1;
    if (rank == 4 || (rank == 3 && mapping.realisation() > 0)) {
      stacked = axes.remove(mapping.realisationsFirst() ? 0 : rank - 1);
      if (size(stacked) > 1
          && (mapping.realisation() == 0 || mapping.realisation() > size(stacked))) {
        throw new MappingException(
            place,
            described()
                + ", which makes "
                + size(stacked)
                + " realisations along its "
                + (stacked == 0 ? "first" : "last")
                + " dimension.",
            "Choose one with --realisation 1 to "
                + size(stacked)
                + ", or all with --realisation all"
                + (stacked == 0 ? "." : "; add --realisations-first if they lie along the first."));
      }
    }
    if (axes.size() < 2 || axes.size() > 3) {
      throw new MappingException(
          place,
          described()
              + ", but a cascade has two or three dimensions, and perhaps one more for"
              + " realisations.",
          "Select a part of it by position, as in --var 'cascade=C(:,:,:,1,1)'.");
    }
    int swap = mapping.transposed().contains(VariableRole.CASCADE) ? 1 : 0;
    Axes usersLast =
        new Axes(axes.get(swap), axes.get(1 - swap), axes.size() == 3 ? axes.get(2) : -1, stacked);
    return axes.size() == 2
        ? List.of(usersLast)
        : List.of(
            usersLast, new Axes(axes.get(1 + swap), axes.get(2 - swap), axes.get(0), stacked));
  }

  private Factors factored(Axes axes, Optional<MatrixSlice> direct) {
    int users = size(axes.user());
    int antennas = size(axes.antenna());
    ComplexMatrix entries = read(axes);
    ComplexMatrix incident = new ComplexMatrix(entries.rows(), antennas);
    ComplexMatrix reflected = new ComplexMatrix(entries.rows(), users);
    double missed = 0;
    for (int n = 0; n < entries.rows(); n++) {
      ComplexVector all = entries.row(n);
      List<ComplexVector> byUser =
          IntStream.range(0, users)
              .mapToObj(u -> all.slice(u * antennas, (u + 1) * antennas))
              .toList();
      ComplexVector strongest =
          byUser.stream().max(Comparator.comparingDouble(ComplexVector::norm2)).orElseThrow();
      if (strongest.norm2() > 0) {
        // The gain is split evenly, so that the entries of both factors are of a like size.
        ComplexVector row = strongest.copy().scale(Math.pow(strongest.norm2() / antennas, -0.25));
        incident.row(n).paste(0, row);
        for (int u = 0; u < users; u++) {
          Complex factor =
              new ComplexMatrix(1, antennas, only -> row.copy().conjugate())
                  .times(byUser.get(u))
                  .get(0)
                  .divide(row.norm2());
          reflected.row(n).set(u, factor.getReal(), factor.getImaginary());
          missed += byUser.get(u).norm2() - factor.abs() * factor.abs() * row.norm2();
        }
      }
    }
    double share = missed / Math.max(Double.MIN_NORMAL, entries.norm2());
    List<MatrixSlice> own =
        IntStream.range(0, share > MAX_ROUNDING_ERROR && share <= MAX_ESTIMATION_ERROR ? users : 0)
            .mapToObj(u -> asSlice(ownIncident(entries, reflected, u), axes))
            .toList();
    return new Factors(
        axes,
        new MatrixLayout(
            direct, asSlice(incident, axes), asSlice(reflected, axes).transposed(), own),
        share);
  }

  /** Returns the G that gives one user's entries exactly, together with its row of Hr. */
  private static ComplexMatrix ownIncident(
      ComplexMatrix entries, ComplexMatrix reflected, int user) {
    int antennas = entries.columns() / reflected.columns();
    return new ComplexMatrix(
        entries.rows(),
        antennas,
        n -> {
          ComplexVector row = new ComplexVector(antennas);
          double squared = Math.max(Double.MIN_NORMAL, reflected.abs2(n, user));
          Kernels.addScaled(
              reflected.re(n, user) / squared,
              -reflected.im(n, user) / squared,
              entries.row(n).slice(user * antennas, (user + 1) * antennas),
              row,
              0,
              antennas);
          return row;
        });
  }

  /**
   * Reads the chosen realisation with one row for each element, which holds its entries user by
   * user.
   */
  private ComplexMatrix read(Axes axes) {
    int antennas = size(axes.antenna());
    ComplexMatrix entries = new ComplexMatrix(size(axes.element()), size(axes.user()) * antennas);
    LongToIntFunction element = cascade.positionAlong(axes.element());
    LongToIntFunction antenna = cascade.positionAlong(axes.antenna());
    LongToIntFunction user = cascade.positionAlong(axes.user());
    double imaginarySign = mapping.conjugated().contains(VariableRole.CASCADE) ? -1 : 1;
    cascade.read(
        axes.realisation(),
        size(axes.realisation()) > 1 ? mapping.realisation() - 1 : 0,
        (index, imaginary, value) -> {
          MatrixSlice.requireFinite(place, cascade, index, value);
          ComplexVector row = entries.row(element.applyAsInt(index));
          (imaginary ? row.im() : row.re())
                  [user.applyAsInt(index) * antennas + antenna.applyAsInt(index)] =
              imaginary ? imaginarySign * value : value;
        });
    return entries;
  }

  /**
   * Presents a factor as the first slice of a stack that has as many realisations as the cascade.
   */
  private MatrixSlice asSlice(ComplexMatrix factor, Axes axes) {
    ArrayVariable variable =
        new ArrayVariable(
            cascade.name(),
            List.of(size(axes.realisation()), factor.rows(), factor.columns()),
            false,
            "",
            sink -> {
              long index = 0;
              for (int row = 0; row < factor.rows(); row++) {
                for (int column = 0; column < factor.columns(); column++) {
                  sink.accept(index, false, factor.re(row, column));
                  sink.accept(index++, true, factor.im(row, column));
                }
              }
            });
    return new MatrixSlice(variable, 1, 2, 0, 0);
  }

  private int size(int axis) {
    return axis < 0 ? 1 : cascade.shape().get(axis);
  }

  private String described() {
    return cascade.name() + " is " + cascade.shapeText();
  }
}
