package org.risdesigner.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.risdesigner.io.channel.Axis;
import org.risdesigner.io.channel.VariableMapping;
import org.risdesigner.io.channel.VariableRole;
import org.risdesigner.scenario.InvalidValueException;
import picocli.CommandLine.Option;

/** The flags that say how to read a channel file. */
final class MappingOptions {
  @Option(
      names = "--noise-dbm",
      paramLabel = "DBM",
      description = "Channel file: every user's noise power.")
  private @Nullable String noise;

  @Option(
      names = "--var",
      paramLabel = "ROLE=NAME",
      description =
          "Channel file: the variable that holds Hd, G, Hr, cascade, noise_dbm, noise_w, sinr_db,"
              + " weight, tile or los, such as H1, ch.G or H(:,1,:); 'none' ignores it."
              + " Repeatable.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--scale",
      paramLabel = "ROLE=FACTOR",
      description =
          "Channel file: multiply Hd, G or Hr by an amplitude factor, which is a number or a"
              + " variable. Repeatable.")
  private List<String> scales = new ArrayList<>();

  @Option(
      names = "--axes",
      paramLabel = "ROLE=AXES",
      description =
          "Channel file: what each dimension of Hd, G, Hr or cascade counts, in their order, such"
              + " as Hd=station,user,subcarrier,antenna. The other names are panel, element and"
              + " realisation. Repeatable.")
  private List<String> axes = new ArrayList<>();

  @Option(
      names = "--transpose",
      paramLabel = "ROLE",
      split = ",",
      description = "Channel file: transpose Hd, G, Hr or cascade.")
  private List<String> transposed = new ArrayList<>();

  @Option(
      names = "--conjugate",
      paramLabel = "ROLE",
      split = ",",
      description = "Channel file: conjugate Hd, G, Hr or cascade.")
  private List<String> conjugated = new ArrayList<>();

  @Option(
      names = {"--realisation", "--realization"},
      paramLabel = "N",
      description =
          "Channel file: the slice of stacked arrays to take, from 1; or all, which optimize"
              + " averages over.")
  private @Nullable String realisation;

  @Option(
      names = "--realisations-first",
      description = "Channel file: the slices lie along the first dimension.")
  private boolean realisationsFirst;

  boolean allRealisations() {
    return "all".equalsIgnoreCase(realisation);
  }

  /** Returns the mapping. If all realisations are asked for, it selects the first. */
  VariableMapping mapping() {
    VariableMapping mapping =
        FlagValues.apply(
            VariableMapping.DEFAULT.withRealisation(0, realisationsFirst),
            "--realisation",
            allRealisations() ? "1" : realisation,
            (m, text) -> {
              if (!text.matches("[-+]?\\d{1,9}")) {
                throw new InvalidValueException(
                    "", "must be a whole number or all, not \"" + text + "\"");
              }
              return m.withRealisation(Integer.parseInt(text) == 0 ? -1 : Integer.parseInt(text));
            });
    mapping =
        FlagValues.applyNumber(
            mapping, "--noise-dbm", noise, (m, dbm) -> m.withNoiseDbm(Optional.of(dbm)));
    for (String pair : names) {
      mapping =
          FlagValues.apply(
              mapping,
              "--var",
              pair,
              (m, text) ->
                  m.withName(
                      VariableRole.named(sides(text)[0], List.of(VariableRole.values())),
                      sides(text)[1]));
    }
    for (String pair : axes) {
      mapping =
          FlagValues.apply(
              mapping,
              "--axes",
              pair,
              (m, text) ->
                  m.withAxes(
                      VariableRole.named(sides(text)[0], VariableRole.ORIENTABLE),
                      Axis.listOf(sides(text)[1])));
    }
    for (String pair : scales) {
      mapping =
          FlagValues.apply(
              mapping,
              "--scale",
              pair,
              (m, text) -> {
                VariableRole role = VariableRole.named(sides(text)[0], VariableRole.MATRICES);
                if (m.scales().containsKey(role)) {
                  throw new InvalidValueException(
                      "", "is given twice for " + role.variable() + "; give the product once");
                }
                return m.withScale(role, sides(text)[1]);
              });
    }
    List<VariableRole> transposedRoles = roles("--transpose", transposed);
    List<VariableRole> conjugatedRoles = roles("--conjugate", conjugated);
    for (VariableRole role : VariableRole.ORIENTABLE) {
      mapping =
          mapping.withOrientation(
              role, transposedRoles.contains(role), conjugatedRoles.contains(role));
    }
    return mapping;
  }

  private static String[] sides(String pair) {
    String[] sides = pair.split("=", 2);
    if (sides.length < 2) {
      throw new InvalidValueException("", "must look like G=H1, not \"" + pair + "\"");
    }
    return sides;
  }

  private static List<VariableRole> roles(String flag, List<String> texts) {
    return FlagValues.apply(
        List.of(),
        flag,
        texts,
        (none, all) ->
            all.stream().map(text -> VariableRole.named(text, VariableRole.ORIENTABLE)).toList());
  }
}
