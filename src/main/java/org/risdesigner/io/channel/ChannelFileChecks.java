package org.risdesigner.io.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.channel.ImportedChannels;
import org.risdesigner.io.array.ArrayVariable;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.text.NumberText;

/** Looks for signs that a channel file means something other than how it is being read. */
record ChannelFileChecks(MappedVariables variables, MatrixLayout layout, Consumer<String> notes) {
  /** No real link has a mean power gain above this between two antennas. */
  private static final double MAX_REAL_GAIN = 0.1;

  /**
   * Nobody gives a noise power between 0 and this many dBm, but in watts every noise power lies
   * there.
   */
  static final double MAX_NOISE_W = 1e-3;

  void checkShapes() {
    if (layout.direct().isEmpty()
        && !variables.mapping().names().containsKey(VariableRole.DIRECT)) {
      checkNoDirectLink();
    }
    checkRealisations();
    layout
        .byRole()
        .forEach(
            (role, slice) -> {
              if (slice.isSquare()
                  && VariableRole.MATRICES.stream()
                      .anyMatch(variables.mapping().transposed()::contains)
                  && !variables.mapping().transposed().contains(role)) {
                notes.accept(
                    slice.text()
                        + " and is read as stored, although another matrix is transposed. If it is"
                        + " not "
                        + role.meaning()
                        + ", add --transpose "
                        + role.variable()
                        + ".");
              }
            });
  }

  /**
   * Throws if an unused variable has the name or the shape of a direct link. Ignoring such a link
   * would give a wrong answer that looks right.
   */
  private void checkNoDirectLink() {
    // A variable whose shape fits is a better guess than one that has only the name.
    for (ArrayVariable variable :
        variables.arrays().variables().stream()
            .sorted(Comparator.comparing(other -> !hasShapeOfDirectLink(other)))
            .toList()) {
      double count = ArrayVariable.count(variable.shape());
      boolean named =
          variable.name().matches("(?i)(.*[.:])?h?_?d(ir(ect)?)?")
              && (!variable.name().matches("(.*[.:])?.") || count > 1);
      if ((named || hasShapeOfDirectLink(variable))
          && variable.defect().isEmpty()
          && count > 0
          && !variables.isInUse(variable.name())) {
        boolean mayFit = count % ((double) layout.users() * layout.antennas()) == 0;
        throw new MappingException(
            variables.arrays().place(),
            "There is no Hd, but "
                + variable.name()
                + " may be the direct link"
                + (mayFit
                    ? "."
                    : String.format(
                        Locale.ROOT,
                        ", although it is %s and not %d×%d.",
                        variable.shapeText(),
                        layout.users(),
                        layout.antennas())),
            (mayFit ? "Use" : "Save it in that shape and use")
                + " --var "
                + VariableMapping.quoted("Hd=" + variable.name())
                + ", or --var Hd=none if there is none.");
      }
    }
    notes.accept(variables.arrays().name() + " has no Hd, so there is no direct link.");
  }

  /**
   * Compares the sizes in any order, and leaves out those of length 1 and that of the realisations.
   */
  private boolean hasShapeOfDirectLink(ArrayVariable variable) {
    List<Integer> sizes = longSizes(variable.shape().stream());
    return !sizes.isEmpty()
        && Stream.of(1, layout.reflected().realisations(), layout.incident().realisations())
            .anyMatch(
                count ->
                    sizes.equals(
                        longSizes(
                            Stream.of(
                                layout.users(), layout.antennas(), count, variables.subbands()))));
  }

  private static List<Integer> longSizes(Stream<Integer> sizes) {
    return sizes.filter(size -> size > 1).sorted().toList();
  }

  private void checkRealisations() {
    List<MatrixSlice> stacked =
        layout.byRole().values().stream().filter(slice -> slice.realisations() > 1).toList();
    if (variables.mapping().realisation() > 1 && stacked.isEmpty()) {
      throw new MappingException(
          variables.arrays().place(),
          "The file holds only one realisation.",
          "Leave out --realisation. If the rows of Hr and Hd are realisations of one user, save"
              + " them with a second dimension of length 1.");
    }
    if (stacked.stream().map(MatrixSlice::realisations).distinct().count() > 1) {
      throw new MappingException(
          variables.arrays().place(),
          stacked.stream()
                  .map(slice -> slice.variable().name() + " has " + slice.realisations())
                  .collect(Collectors.joining(", "))
              + " realisations, so that dimension must count something else.",
          "Save them with equal counts, or add or leave out --realisations-first.");
    }
    if (layout.reflected().realisations() > 1 && layout.incident().realisations() == 1) {
      notes.accept(
          "G is the same in all "
              + layout.realisations()
              + " realisations, and each has "
              + NumberText.counted(layout.users(), "user")
              + " with one antenna. If the slices of Hr are users and not realisations, this solves"
              + " only one of them: leave out --realisation, and follow the advice that is then"
              + " printed.");
    }
  }

  /** Throws if a noise power that should be in dBm looks like one in watts. */
  void checkNoiseDbm(double[] values) {
    if (variables.variable(VariableRole.NOISE_WATTS).isPresent()) {
      notes.accept(
          "The noise is taken from "
              + variables.mapping().nameOf(VariableRole.NOISE)
              + ", and not from noise_w. For that, add --var noise_w=noise_w.");
    }
    if (Arrays.stream(values).allMatch(value -> value > 0 && value < MAX_NOISE_W)) {
      String name = variables.mapping().nameOf(VariableRole.NOISE);
      throw new MappingException(
          variables.arrays().place(),
          String.format(
              Locale.ROOT, "%s is %.3g, which looks like watts and not like dBm.", name, values[0]),
          "Use --var noise_w=" + name + ", or give the value with --noise-dbm.");
    }
  }

  void checkValues(ImportedChannels data) {
    checkPathLoss(data);
    Map<VariableRole, ComplexMatrix> matrices =
        Map.of(
            VariableRole.DIRECT,
            data.direct(),
            VariableRole.INCIDENT,
            data.incident(),
            VariableRole.REFLECTED,
            data.reflected());
    String real =
        VariableRole.MATRICES.stream()
            .filter(role -> isReal(Objects.requireNonNull(matrices.get(role))))
            .map(VariableRole::variable)
            .collect(Collectors.joining(", "));
    if (!real.isEmpty()) {
      notes.accept(
          "No entry of "
              + real
              + " has an imaginary part. If the file keeps the real and imaginary parts apart, as"
              + " two variables or as two slices, join them into complex arrays first.");
    }
  }

  private static boolean isReal(ComplexMatrix matrix) {
    return matrix.norm2() > 0
        && matrix.rows() * matrix.columns() > 1
        && IntStream.range(0, matrix.rows())
            .allMatch(row -> Arrays.stream(matrix.row(row).im()).allMatch(part -> part == 0));
  }

  /** Adds a note if any link seems to carry no path loss. */
  private void checkPathLoss(ImportedChannels data) {
    List<String> roles = new ArrayList<>();
    if (data.direct().meanSquare() > MAX_REAL_GAIN) {
      roles.add("Hd");
    }
    String hops =
        Stream.of(
                data.incident().meanSquare() > MAX_REAL_GAIN ? "G" : "",
                data.reflected().meanSquare() > MAX_REAL_GAIN ? "Hr" : "")
            .filter(name -> !name.isEmpty())
            .collect(Collectors.joining(" and "));
    // A factor on the other of the two links may stand for the loss of both.
    VariableRole other = hops.equals("G") ? VariableRole.REFLECTED : VariableRole.INCIDENT;
    boolean covered =
        variables.mapping().scales().containsKey(other)
            && data.incident().meanSquare() * data.reflected().meanSquare()
                <= MAX_REAL_GAIN * MAX_REAL_GAIN;
    if (!hops.isEmpty() && !covered) {
      roles.add(hops);
    }
    if (!roles.isEmpty()) {
      notes.accept(
          "The entries of "
              + String.join(", ", roles)
              + " are so large that they carry no path loss. Unless the noise or another link is"
              + " scaled to match, the powers mean nothing. If the loss is kept apart, apply it as"
              + " in --scale Hr=NAME.");
    }
  }
}
