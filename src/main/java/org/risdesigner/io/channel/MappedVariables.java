package org.risdesigner.io.channel;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.io.array.ArrayFile;
import org.risdesigner.io.array.ArrayVariable;
import org.risdesigner.scenario.Radio;
import org.risdesigner.text.NumberText;

/**
 * Finds the variable that a mapping gives to each role, and the matrices that these variables make
 * in one subband.
 */
record MappedVariables(ArrayFile arrays, VariableMapping mapping, int subbands, int subband) {
  static final String SUBBANDS = "subbands";

  private static final int NAMES_SHOWN = 12;

  /** Looks at the first subband. */
  MappedVariables(ArrayFile arrays, VariableMapping mapping) {
    this(
        arrays,
        mapping,
        mapping.subbands() > 0
            ? mapping.subbands()
            : namedLength(arrays, mapping, Axis.SUBBAND).orElseGet(() -> statedSubbands(arrays)),
        0);
  }

  /** Returns the length of an axis, if some matrix has one of that name that is longer than 1. */
  static OptionalInt namedLength(ArrayFile arrays, VariableMapping mapping, Axis axis) {
    return mapping.axes().entrySet().stream()
        .flatMap(
            named ->
                arrays
                    .find(mapping.nameOf(named.getKey()))
                    .map(
                        found ->
                            new NamedAxes(arrays.place(), found, named.getKey(), named.getValue()))
                    .stream())
        .mapToInt(named -> named.size(axis))
        .filter(size -> size > 1)
        .max();
  }

  /**
   * Returns the subbands to take: all of them, or evenly spaced ones if there are more than the
   * limit.
   */
  int[] takenSubbands(Consumer<String> notes) {
    int step = (subbands + Radio.MAX_SUBBANDS - 1) / Radio.MAX_SUBBANDS;
    int[] taken =
        IntStream.iterate((subbands - 1) % step / 2, f -> f < subbands, f -> f + step).toArray();
    if (step > 1) {
      notes.accept(
          "Of the "
              + subbands
              + " subcarriers, one in "
              + step
              + " is taken, from number "
              + (taken[0] + 1)
              + " on. These "
              + taken.length
              + " stand for the whole band, since the limit is "
              + Radio.MAX_SUBBANDS
              + " subbands.");
    }
    return taken;
  }

  /**
   * Reads the number of subbands, if the file has a variable of that name with one whole number.
   */
  private static int statedSubbands(ArrayFile arrays) {
    double count =
        arrays
            .find(SUBBANDS)
            .filter(found -> found.defect().isEmpty() && ArrayVariable.count(found.shape()) == 1)
            .map(found -> MatrixSlice.squeezed(found).read(arrays.place(), false).re(0, 0))
            .orElse(1.0);
    if (count != Math.rint(count) || count < 1 || count > VariableMapping.MAX_SUBCARRIERS) {
      throw new MappingException(
          arrays.place(),
          "subbands is "
              + NumberText.plain(count)
              + ", but must be a whole number from 1 to "
              + VariableMapping.MAX_SUBCARRIERS
              + ".",
          "Mend it, or give the number with --subbands.");
    }
    return (int) count;
  }

  MappedVariables inSubband(int other) {
    return new MappedVariables(arrays, mapping, subbands, other);
  }

  /**
   * Returns this subband's part of a variable, if its last axis counts the subbands. A link with
   * one end of length 1 may have only that axis and one more, or none.
   */
  Optional<ArrayVariable> partInSubband(ArrayVariable whole) {
    int last = whole.shape().size() - 1;
    return subbands == 1
        ? Optional.of(whole)
        : last >= 0 && whole.shape().get(last) == subbands
            ? Optional.of(whole.at(last, subband))
            : whole.shape().equals(List.of(subbands, 1))
                ? Optional.of(whole.at(0, subband))
                : Optional.empty();
  }

  /**
   * Returns the variable that has a role. An empty array counts as absent, as is the custom in
   * MATLAB.
   */
  Optional<ArrayVariable> variable(VariableRole role) {
    String name = mapping.nameOf(role);
    if (name.equals(VariableMapping.NONE)) {
      return Optional.empty();
    }
    Optional<ArrayVariable> variable = arrays.find(name);
    if (variable.isEmpty() && !name.equals(role.variable())) {
      throw missing(role, "");
    }
    if (variable.isPresent() && !variable.get().defect().isEmpty()) {
      throw new MappingException(
          arrays.place(),
          name + " " + variable.get().defect() + ".",
          "Choose the variable with --var " + role.variable() + "=NAME.");
    }
    return variable
        .filter(found -> ArrayVariable.count(found.shape()) > 0)
        .map(
            found ->
                !VariableRole.ORIENTABLE.contains(role)
                    ? found
                    : inUsualOrder(found, role)
                        .orElseThrow(
                            () ->
                                new MappingException(
                                    arrays.place(),
                                    name
                                        + " is "
                                        + found.shapeText()
                                        + ", but needs a last dimension of "
                                        + subbands
                                        + " for the subbands.",
                                    "Give the right number with --subbands, or name its dimensions"
                                        + " with --axes.")));
  }

  /**
   * Returns this subband's part of a matrix. One whose named axes count no subbands is the same in
   * all.
   */
  private Optional<ArrayVariable> inUsualOrder(ArrayVariable stored, VariableRole role) {
    List<Axis> axes = mapping.axes().get(role);
    if (axes == null) {
      return partInSubband(stored);
    }
    NamedAxes named = new NamedAxes(arrays.place(), stored, role, axes);
    ArrayVariable usual = named.inUsualOrder(mapping.realisationsFirst());
    int length = named.size(Axis.SUBBAND);
    return length == 1
        ? Optional.of(usual)
        : length == subbands ? partInSubband(usual) : Optional.empty();
  }

  Optional<MatrixSlice> slice(VariableRole role) {
    return variable(role)
        .map(found -> oriented(role, MatrixSlice.of(arrays.place(), found, role, mapping)));
  }

  /** Returns the cascaded channel, if it is named or if the file has neither G nor Hr. */
  private Optional<ArrayVariable> cascade() {
    boolean wanted =
        mapping.names().containsKey(VariableRole.CASCADE)
            || (variable(VariableRole.INCIDENT).isEmpty()
                && variable(VariableRole.REFLECTED).isEmpty());
    return wanted ? variable(VariableRole.CASCADE) : Optional.empty();
  }

  /** Returns the three matrices in shapes that fit each other. */
  MatrixLayout layout(Consumer<String> notes) {
    Optional<ArrayVariable> cascade = cascade();
    List<VariableRole> unused =
        cascade.isPresent()
            ? List.of(VariableRole.INCIDENT, VariableRole.REFLECTED)
            : List.of(VariableRole.CASCADE);
    for (VariableRole role : unused) {
      if (mapping.transposed().contains(role) || mapping.conjugated().contains(role)) {
        notes.accept(
            role.variable()
                + " is not read from the file, so transposing it has no effect"
                + (cascade.isPresent()
                    ? ", and conjugating it acts on the cascade's factor."
                    : ", nor has conjugating it."));
      }
    }
    if (cascade.isPresent()) {
      return new CascadeReader(arrays.place(), cascade.get(), mapping)
          .layout(slice(VariableRole.DIRECT), notes);
    }
    return withoutPadding(notes)
        .orElseGet(
            () -> {
              MatrixSlice incident = required(VariableRole.INCIDENT);
              // A one-dimensional G lists the elements for a single antenna.
              MatrixLayout stored =
                  new MatrixLayout(
                      slice(VariableRole.DIRECT),
                      incident.variable().shape().size() == 1 && incident.rows() == 1
                          ? incident.transposed()
                          : incident,
                      required(VariableRole.REFLECTED));
              stored = asOneUser(stored, notes);
              MatrixLayout fitted = stored.fitted(arrays.place());
              noteTransposedVectors(stored, fitted, notes);
              return fitted;
            });
  }

  /** Reads Hr and Hd as stacks of vectors, if they have one for each realisation of G. */
  private MatrixLayout asOneUser(MatrixLayout stored, Consumer<String> notes) {
    int count = stored.incident().realisations();
    Optional<MatrixSlice> reflected =
        stored
            .reflected()
            .asStackOfVectors(count, mapping)
            .filter(vector -> vector.columns() == stored.incident().rows());
    if (reflected.isEmpty()) {
      return stored;
    }
    notes.accept(
        stored.reflected().text()
            + ", and is read as one user in each of G's "
            + count
            + " realisations. If it holds "
            + count
            + " users who are the same in all, give it a further dimension of length 1 for the"
            + " realisations.");
    return new MatrixLayout(
        stored.direct().map(slice -> slice.asStackOfVectors(count, mapping).orElse(slice)),
        stored.incident(),
        reflected.get());
  }

  /**
   * Textbooks keep a user's channel as a column h and use hᴴ, which transposing alone does not
   * give.
   */
  private void noteTransposedVectors(
      MatrixLayout stored, MatrixLayout fitted, Consumer<String> notes) {
    String roles =
        Stream.of(VariableRole.DIRECT, VariableRole.REFLECTED)
            .filter(role -> !mapping.conjugated().contains(role))
            .filter(
                role ->
                    fitted.byRole().containsKey(role)
                        && fitted.users() == 1
                        && Objects.requireNonNull(stored.byRole().get(role)).rows() > 1)
            .map(VariableRole::variable)
            .collect(Collectors.joining(","));
    if (!roles.isEmpty()) {
      notes.accept(
          "The user's channels are columns, which are transposed but not conjugated. If your"
              + " equations use their Hermitian transpose, add --conjugate "
              + roles
              + ".");
    }
  }

  /**
   * Reads three-dimensional arrays with an axis of length 1 as matrices, if no realisation is
   * chosen and they then fit as they are. They could also be stacks of vectors, so a note says how
   * they were read.
   */
  private Optional<MatrixLayout> withoutPadding(Consumer<String> notes) {
    Map<VariableRole, MatrixSlice> slices = new EnumMap<>(VariableRole.class);
    List<String> doubtful = new ArrayList<>();
    for (VariableRole role : VariableRole.MATRICES) {
      ArrayVariable found = variable(role).orElse(null);
      if (found != null) {
        if (MatrixSlice.longAxes(found).size() > 2) {
          return Optional.empty();
        }
        slices.put(role, oriented(role, MatrixSlice.squeezed(found)));
        if (found.shape().size() == 3 && found.shape().get(2) > 1) {
          doubtful.add(found.name() + " (" + found.shapeText() + ")");
        }
      }
    }
    MatrixSlice incident = slices.get(VariableRole.INCIDENT);
    MatrixSlice reflected = slices.get(VariableRole.REFLECTED);
    if (doubtful.isEmpty()
        || incident == null
        || reflected == null
        || mapping.realisation() > 0
        || mapping.realisationsFirst()) {
      return Optional.empty();
    }
    MatrixLayout layout =
        new MatrixLayout(Optional.ofNullable(slices.get(VariableRole.DIRECT)), incident, reflected);
    if (!layout.fits() || !layout.withinLimits() || layout.elements() == 1) {
      return Optional.empty();
    }
    notes.accept(
        "The dimensions of length 1 in "
            + String.join(" and ", doubtful)
            + " are dropped, which makes "
            + NumberText.counted(layout.users(), "user")
            + " and "
            + NumberText.counted(layout.antennas(), "antenna")
            + ". If a dimension counts realisations instead, add --realisation, and"
            + " --realisations-first for the first.");
    return Optional.of(layout);
  }

  private MatrixSlice oriented(VariableRole role, MatrixSlice slice) {
    return mapping.transposed().contains(role) ? slice.transposed() : slice;
  }

  private MatrixSlice required(VariableRole role) {
    return slice(role).orElseThrow(() -> missing(role, ""));
  }

  /**
   * Makes the error for an absent variable. {@code flag} can give its value instead, unless it is
   * empty.
   */
  MappingException missing(VariableRole role, String flag) {
    String variableList =
        arrays.variables().stream()
            .limit(NAMES_SHOWN)
            .map(
                variable ->
                    variable.name()
                        + (variable.defect().isEmpty()
                            ? " " + variable.shapeText()
                            : arrays.variables().size() == 1 ? ", which " + variable.defect() : ""))
            .collect(
                Collectors.joining(
                    ", ", "", arrays.variables().size() > NAMES_SHOWN ? " and more" : ""));
    String name =
        mapping.nameOf(role).equals(VariableMapping.NONE) ? role.variable() : mapping.nameOf(role);
    return new MappingException(
        arrays.place(),
        name
            + " ("
            + role.meaning()
            + ") is missing or empty. The file holds "
            + variableList
            + ".",
        (flag.isEmpty() ? "Name" : "Give the value with " + flag + ", or name")
            + " its variable with --var "
            + role.variable()
            + "=NAME"
            + (role == VariableRole.INCIDENT || role == VariableRole.REFLECTED
                ? ", add the file that has it, or name a cascaded channel with --var cascade=NAME."
                : role == VariableRole.NOISE
                    ? ", or with --var noise_w=NAME if it is in watts."
                    : "."));
  }

  /** Tells whether a variable has a role or serves as a factor, in whole or in part. */
  boolean isInUse(String name) {
    return Stream.of(
            Stream.of(VariableRole.values())
                .flatMap(role -> Stream.of(mapping.nameOf(role), role.variable())),
            mapping.scales().values().stream(),
            Stream.of(
                ChannelReader.PANEL_ROWS,
                ChannelReader.PANEL_COLUMNS,
                ChannelReader.STATION,
                SUBBANDS))
        .flatMap(names -> names)
        .map(arrays::wholeName)
        .anyMatch(
            used -> used.equals(name) || used.equals(stackOf(name)) || stackOf(used).equals(name));
  }

  /** Returns the name of the stack to which an entry of a cell or struct array belongs. */
  private static String stackOf(String name) {
    return name.replaceFirst("\\{\\d+}$|\\(\\d+\\)(?=\\.[^.]*$)", "");
  }
}
