package org.risdesigner.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.risdesigner.io.channel.Mapping;
import org.risdesigner.io.channel.Role;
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
          "Channel file: the variable that holds Hd, G, Hr, noise_dbm, sinr_db, tile or los; 'none'"
              + " ignores it. Repeatable.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--transpose",
      paramLabel = "ROLE",
      split = ",",
      description = "Channel file: transpose Hd, G or Hr.")
  private List<String> transposed = new ArrayList<>();

  @Option(
      names = "--conjugate",
      paramLabel = "ROLE",
      split = ",",
      description = "Channel file: conjugate Hd, G or Hr.")
  private List<String> conjugated = new ArrayList<>();

  @Option(
      names = {"--realisation", "--realization"},
      paramLabel = "N",
      description = "Channel file: the slice of a third dimension to take, from 1.")
  private @Nullable Integer realisation;

  @Option(
      names = "--realisations-first",
      description = "Channel file: the slices lie along the first dimension.")
  private boolean first;

  Mapping mapping() {
    Mapping mapping =
        Flag.apply(
            Mapping.USUAL.withRealisation(0, first),
            "--realisation",
            realisation,
            (m, number) -> m.withRealisation(number == 0 ? -1 : number, first));
    mapping =
        Flag.apply(
            mapping,
            "--noise-dbm",
            noise,
            (m, text) -> m.withNoiseDbm(Optional.of(Flag.number(text))));
    for (String pair : names) {
      mapping =
          Flag.apply(
              mapping,
              "--var",
              pair,
              (m, text) -> {
                String[] sides = text.split("=", 2);
                if (sides.length < 2) {
                  throw new InvalidValueException("", "must look like G=H1, not \"" + text + "\"");
                }
                return m.withName(Role.named(sides[0], List.of(Role.values())), sides[1]);
              });
    }
    List<Role> turned = roles("--transpose", transposed);
    List<Role> mirrored = roles("--conjugate", conjugated);
    for (Role role : Role.MATRICES) {
      mapping = mapping.withTurn(role, turned.contains(role), mirrored.contains(role));
    }
    return mapping;
  }

  private static List<Role> roles(String flag, List<String> texts) {
    return Flag.apply(
        List.of(),
        flag,
        texts,
        (none, all) -> all.stream().map(text -> Role.named(text, Role.MATRICES)).toList());
  }
}
