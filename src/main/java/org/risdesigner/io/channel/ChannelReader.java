package org.risdesigner.io.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.risdesigner.channel.ImportedChannels;
import org.risdesigner.io.array.ArrayFile;
import org.risdesigner.io.array.ArrayVariable;
import org.risdesigner.job.ChannelJob;
import org.risdesigner.job.InputSource;
import org.risdesigner.job.JobDescription;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.task.MemoryLimit;
import org.risdesigner.text.NumberText;

/** Reads a channel file. All shapes and the memory are checked before any value is read. */
public final class ChannelReader {
  static final String PANEL_ROWS = "panel_rows";
  static final String PANEL_COLUMNS = "panel_columns";

  static final String STATION = "station";

  private static final double MAX_SCALE = 1e15;

  private final ArrayFile arrays;
  private final String place;
  private final MappedVariables variables;
  private final VariableMapping mapping;

  private ChannelReader(MappedVariables variables) {
    this.variables = variables;
    arrays = variables.arrays();
    place = arrays.place();
    mapping = variables.mapping();
  }

  /**
   * Reads the channels, to be optimized with the default settings.
   *
   * @param notes receives a sentence for each assumption that was made
   */
  public static ChannelJob read(ArrayFile arrays, VariableMapping mapping, Consumer<String> notes) {
    MappedVariables first = new MappedVariables(arrays, mapping);
    if (first.subbands() > 1) {
      arrays.keepValues();
    }
    int[] taken = first.takenSubbands(notes);
    ChannelJob job = new ChannelReader(first.inSubband(taken[0])).job(notes);
    return job.withSubbands(
        Arrays.stream(taken)
            .mapToObj(
                f ->
                    f == taken[0]
                        ? job.data()
                        : new ChannelReader(first.inSubband(f)).job(note -> {}).data())
            .toList());
  }

  /** Returns the number of realisations that a file holds when it is read with a mapping. */
  public static int realisations(ArrayFile arrays, VariableMapping mapping) {
    return new MappedVariables(arrays, mapping.withRealisation(1))
        .layout(note -> {})
        .realisations();
  }

  private ChannelJob job(Consumer<String> notes) {
    MatrixLayout layout = variables.layout(notes);
    ChannelFileChecks checks = new ChannelFileChecks(variables, layout, notes);
    checks.checkShapes();
    int users = layout.users();
    int elements = layout.elements();
    MemoryLimit.require(
        16.0
            * elements
            * Math.min(Radio.MAX_SUBBANDS, variables.subbands())
            * (users + layout.antennas() + 2),
        place,
        "Use fewer elements, antennas or users");
    double[] noiseDbm =
        mapping.noiseDbm().map(dbm -> new double[] {dbm}).orElseGet(() -> noiseDbm(users, checks));
    double[] targets =
        mapping
            .target()
            .map(target -> new double[] {target.sinr(Radio.DEFAULT)})
            .orElseGet(
                () ->
                    Arrays.stream(perUser(VariableRole.TARGET, users, "--sinr", UserTarget::sinrDb))
                        .map(Decibels::toRatio)
                        .toArray());
    ImportedChannels data =
        new ImportedChannels(
            layout
                .direct()
                .map(slice -> matrix(slice, VariableRole.DIRECT))
                .orElseGet(() -> new ComplexMatrix(users, layout.antennas())),
            matrix(layout.incident().transposed(), VariableRole.INCIDENT),
            layout.incidentByUser().stream()
                .map(slice -> matrix(slice.transposed(), VariableRole.INCIDENT))
                .toList(),
            matrix(layout.reflected(), VariableRole.REFLECTED),
            variables
                .slice(VariableRole.LINE_OF_SIGHT)
                .map(slice -> vector(slice, Set.of(elements), "one per element, " + elements)),
            IntStream.range(0, users)
                .mapToDouble(i -> Decibels.toWatts(noiseDbm[i % noiseDbm.length]))
                .toArray(),
            variables.slice(VariableRole.TILE).map(slice -> tiles(slice, elements)));
    checks.checkValues(data);
    return new ChannelJob(
        arrays.name(),
        List.of(data),
        panels(elements),
        IntStream.range(0, users).mapToDouble(i -> targets[i % targets.length]).toArray(),
        weights(users),
        stations(layout.antennas(), notes),
        OptimizerSettings.DEFAULT,
        ChannelSettings.DEFAULT.seed(),
        new InputSource(arrays.inputs(), mapping.flags(), mapping.realisation()));
  }

  /**
   * Reads the noise in dBm. A variable in watts counts if it is named, or if there is none in dBm.
   */
  private double[] noiseDbm(int users, ChannelFileChecks checks) {
    if ((mapping.names().containsKey(VariableRole.NOISE_WATTS)
            || variables.slice(VariableRole.NOISE).isEmpty())
        && variables.slice(VariableRole.NOISE_WATTS).isPresent()) {
      return Arrays.stream(
              perUser(VariableRole.NOISE_WATTS, users, "--noise-dbm", ChannelReader::checkWatts))
          .map(Decibels::dbm)
          .toArray();
    }
    double[] dbm = perUser(VariableRole.NOISE, users, "--noise-dbm", Limits::noise);
    checks.checkNoiseDbm(dbm);
    return dbm;
  }

  private static void checkWatts(double noiseW) {
    if (noiseW <= 0) {
      throw new InvalidValueException("", "must be above 0 to be a power in watts");
    }
    Limits.noise(Decibels.dbm(noiseW));
  }

  private ComplexMatrix matrix(MatrixSlice slice, VariableRole role) {
    ComplexMatrix matrix = slice.read(place, mapping.conjugated().contains(role));
    String scale = mapping.scales().get(role);
    Optional<MatrixSlice> perEntry =
        Optional.ofNullable(scale).flatMap(name -> factorsPerEntry(name, role, slice));
    if (perEntry.isPresent()) {
      ComplexMatrix factors = perEntry.get().read(place, false);
      for (int row = 0; row < matrix.rows(); row++) {
        double[] ofRow = realParts(perEntry.get(), factors.row(row));
        checkFactors(
            role,
            perEntry.get().variable().name(),
            Arrays.stream(ofRow).filter(factor -> factor != 0).toArray());
        for (int column = 0; column < ofRow.length; column++) {
          matrix.row(row).re()[column] *= ofRow[column];
          matrix.row(row).im()[column] *= ofRow[column];
        }
      }
    } else if (scale != null) {
      double[] factors = factors(role, scale, role == VariableRole.INCIDENT ? 1 : matrix.rows());
      IntStream.range(0, matrix.rows())
          .forEach(row -> matrix.row(row).scale(factors[row % factors.length]));
    }
    return matrix;
  }

  /**
   * Finds factors that have the shape in which the matrix is stored, with or without its
   * realisations, and views them as the matrix is viewed.
   */
  private Optional<MatrixSlice> factorsPerEntry(
      String name, VariableRole role, MatrixSlice matrix) {
    return arrays
        .find(name)
        .filter(variable -> variable.defect().isEmpty())
        .map(whole -> variables.partInSubband(whole).orElse(whole))
        .flatMap(
            variable -> {
              if (variable.shape().equals(matrix.variable().shape())) {
                return Optional.of(
                    new MatrixSlice(
                        variable,
                        matrix.rowAxis(),
                        matrix.columnAxis(),
                        matrix.fixedAxis(),
                        matrix.fixedIndex()));
              }
              MatrixSlice stored = MatrixSlice.of(place, variable, role, mapping);
              return Optional.of(
                      matrix.rowAxis() > matrix.columnAxis() ? stored.transposed() : stored)
                  .filter(factors -> !factors.isVector());
            })
        .filter(
            factors -> factors.rows() == matrix.rows() && factors.columns() == matrix.columns());
  }

  /** Returns one amplitude factor, or one for each of a number of users. */
  private double[] factors(VariableRole role, String scale, int users) {
    double[] factors =
        arrays
            .find(scale)
            .filter(variable -> variable.defect().isEmpty())
            .map(
                variable ->
                    reals(
                        MatrixSlice.of(place, variable, role, mapping),
                        Set.copyOf(List.of(1, users)),
                        (users > 1 ? "one, or one per user, " + users : "one")
                            + "; or else a matrix of the shape of "
                            + role.variable()))
            .orElseGet(() -> new double[] {NumberText.parse(scale).orElse(Double.NaN)});
    checkFactors(role, scale, factors);
    return factors;
  }

  private void checkFactors(VariableRole role, String scale, double[] factors) {
    if (!Arrays.stream(factors).allMatch(factor -> factor > 0 && factor < MAX_SCALE)) {
      throw new InvalidInputException(
          place
              + ": --scale "
              + role.variable()
              + "="
              + scale
              + " must give a positive number below 1e15, or a variable of the file that holds such"
              + " numbers. It multiplies amplitudes, so a loss of 60 dB is 0.001.");
    }
  }

  private ComplexVector vector(MatrixSlice slice, Set<Integer> lengths, String expected) {
    MatrixSlice row = slice.rows() == 1 ? slice : slice.transposed();
    if (row.rows() != 1 || !lengths.contains(row.columns())) {
      throw new MappingException(
          place,
          slice.text() + ", but must be a vector of values: " + expected + ".",
          "Save it so, or name another variable with --var.");
    }
    return row.read(place, false).row(0);
  }

  private double[] reals(MatrixSlice slice, Set<Integer> lengths, String expected) {
    return realParts(slice, vector(slice, lengths, expected));
  }

  private double[] realParts(MatrixSlice slice, ComplexVector values) {
    if (Arrays.stream(values.im()).anyMatch(part -> part != 0)) {
      throw new InvalidInputException(
          place + ": " + slice.variable().name() + " is complex. Save it as real numbers.");
    }
    return values.re();
  }

  private double[] perUser(VariableRole role, int users, String flag, DoubleConsumer check) {
    MatrixSlice slice = variables.slice(role).orElseThrow(() -> variables.missing(role, flag));
    double[] values = reals(slice, Set.copyOf(List.of(1, users)), "one, or one per user, " + users);
    try {
      Arrays.stream(values).forEach(check);
    } catch (InvalidValueException e) {
      throw new MappingException(
          place,
          slice.variable().name() + " " + e.problem() + ".",
          "Mend it, or give the value with " + flag + ".");
    }
    return values;
  }

  private int[] tiles(MatrixSlice slice, int elements) {
    double[] numbers = reals(slice, Set.of(elements), "one per element, " + elements);
    for (int n = 0; n < elements; n++) {
      if (numbers[n] != Math.rint(numbers[n]) || numbers[n] < 1 || numbers[n] > Limits.TILES) {
        throw new MappingException(
            place,
            String.format(
                Locale.ROOT,
                "%s(%d) is %s, but tiles are whole numbers from 1 to the limit of %,d.",
                slice.variable().name(),
                n + 1,
                NumberText.plain(numbers[n]),
                Limits.TILES),
            "Number them so, or ignore them with --var tile=none.");
      }
    }
    return Arrays.stream(numbers).mapToInt(number -> (int) number).toArray();
  }

  /**
   * Reads the panels' shapes, which only lay out the phase maps. Without them, the elements form
   * one row.
   */
  private List<JobDescription.Grid> panels(int elements) {
    double[] rows = shortVector(PANEL_ROWS);
    double[] columns = shortVector(PANEL_COLUMNS);
    List<JobDescription.Grid> grids = new ArrayList<>();
    double offset = 0;
    for (int p = 0; p < rows.length && rows.length == columns.length; p++) {
      grids.add(
          new JobDescription.Grid("RIS " + (p + 1), (int) offset, (int) rows[p], (int) columns[p]));
      offset += rows[p] * columns[p];
    }
    boolean wholeNumbers =
        DoubleStream.concat(Arrays.stream(rows), Arrays.stream(columns))
            .allMatch(size -> size >= 1 && size == Math.rint(size));
    return wholeNumbers && offset == elements
        ? grids
        : List.of(new JobDescription.Grid("the elements", 0, 1, elements));
  }

  /**
   * Reads the users' weights. Unless it was chosen, a variable of that name that cannot be such is
   * something else.
   */
  private double[] weights(int users) {
    String name = mapping.nameOf(VariableRole.WEIGHT);
    double[] stored = name.equals(VariableMapping.NONE) ? new double[0] : shortVector(name);
    if (stored.length == users && Arrays.stream(stored).allMatch(weight -> weight >= 0)) {
      return stored;
    }
    if (!name.equals(VariableMapping.NONE) && !name.equals(VariableRole.WEIGHT.variable())) {
      variables.variable(VariableRole.WEIGHT);
      throw new MappingException(
          place,
          name + " must hold one weight of 0 or more for each of the " + users + " users.",
          "Save it so, or add --var weight=none.");
    }
    return ComplexVector.ones(users).re();
  }

  /** Reads each antenna's station. Numbers that no antenna has are skipped. */
  private int[] stations(int antennas, Consumer<String> notes) {
    OptionalInt named = MappedVariables.namedLength(arrays, mapping, Axis.STATION);
    if (named.isPresent()) {
      Limits.count(place, "stations", named.getAsInt(), Limits.OPTIMIZED_STATIONS);
      return IntStream.range(0, antennas).map(m -> m * named.getAsInt() / antennas).toArray();
    }
    double[] stored = shortVector(STATION);
    double[] numbers = Arrays.stream(stored).distinct().sorted().toArray();
    if (stored.length == antennas
        && numbers.length <= Limits.OPTIMIZED_STATIONS
        && Arrays.stream(numbers).allMatch(number -> number >= 0 && number == Math.rint(number))) {
      return Arrays.stream(stored)
          .mapToInt(number -> Arrays.binarySearch(numbers, number))
          .toArray();
    }
    if (stored.length > 0) {
      notes.accept(
          "The variable station does not give each of the "
              + antennas
              + " antennas the whole number of one of up to "
              + Limits.OPTIMIZED_STATIONS
              + " stations, so all antennas count as one station's.");
    }
    return new int[antennas];
  }

  private double[] shortVector(String name) {
    return arrays
        .find(name)
        .filter(
            variable ->
                variable.defect().isEmpty()
                    && variable.shape().size() < 3
                    && ArrayVariable.count(variable.shape()) >= 1
                    && ArrayVariable.count(variable.shape()) <= Limits.TILES)
        .map(MatrixSlice::squeezed)
        .map(
            slice ->
                (slice.rows() == 1 ? slice : slice.transposed()).read(place, false).row(0).re())
        .orElse(new double[0]);
  }
}
