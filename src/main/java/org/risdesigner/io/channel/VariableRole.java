package org.risdesigner.io.channel;

import java.util.List;
import java.util.stream.Collectors;
import org.risdesigner.scenario.InvalidValueException;

/** What a variable of a channel file stands for. */
public enum VariableRole {
  DIRECT("Hd", "the direct link, users × antennas"),
  INCIDENT("G", "base station to elements, elements × antennas"),
  REFLECTED("Hr", "elements to users, users × elements"),
  CASCADE(
      "cascade", "the products diag(Hr(u,:))·G in place of G and Hr, elements × antennas × users"),
  NOISE("noise_dbm", "the noise power in dBm, one value or one per user"),
  NOISE_WATTS("noise_w", "the noise power in watts, in place of noise_dbm"),
  TARGET("sinr_db", "the SINR target in dB, one value or one per user"),
  WEIGHT("weight", "each user's weight in the sum rate"),
  TILE("tile", "each element's tile, from 1"),
  LINE_OF_SIGHT("los", "the ray from the base station's centre to each element");

  /** The roles of the three matrices. */
  public static final List<VariableRole> MATRICES = List.of(DIRECT, INCIDENT, REFLECTED);

  /** The roles that may be transposed or conjugated. */
  public static final List<VariableRole> ORIENTABLE = List.of(DIRECT, INCIDENT, REFLECTED, CASCADE);

  private final String variable;
  private final String meaning;

  VariableRole(String variable, String meaning) {
    this.variable = variable;
    this.meaning = meaning;
  }

  /** Finds among some roles the one whose usual variable has this name, in any letter case. */
  public static VariableRole named(String text, List<VariableRole> choices) {
    return choices.stream()
        .filter(role -> role.variable.equalsIgnoreCase(text.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidValueException(
                    "",
                    "must name one of "
                        + choices.stream()
                            .map(VariableRole::variable)
                            .collect(Collectors.joining(", "))
                        + ", not \""
                        + text
                        + "\""));
  }

  /** Returns the variable's usual name. */
  public String variable() {
    return variable;
  }

  public String meaning() {
    return meaning;
  }
}
