package org.risdesigner.io.channel;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lombok.With;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.UserTarget;

/**
 * How to read a channel file that does not follow the usual layout.
 *
 * @param names the variable for a role, or {@link #NONE} to leave it out; a role that is absent
 *     here has its usual name
 * @param scales for a matrix, the amplitude factor to multiply it by: a number, or the name of a
 *     variable
 * @param realisation which slice of three-dimensional arrays to take, from 1; 0 if none is chosen
 * @param realisationsFirst whether the slices lie along the first dimension, not the third
 * @param noiseDbm replaces the noise power in the file
 * @param target replaces the target in the file; never a rate in bit/s, since there is no bandwidth
 */
@With
public record VariableMapping(
    Map<VariableRole, String> names,
    Set<VariableRole> transposed,
    Set<VariableRole> conjugated,
    Map<VariableRole, String> scales,
    int realisation,
    boolean realisationsFirst,
    Optional<Double> noiseDbm,
    Optional<UserTarget> target) {
  public static final String NONE = "none";
  public static final VariableMapping DEFAULT =
      new VariableMapping(
          Map.of(), Set.of(), Set.of(), Map.of(), 0, false, Optional.empty(), Optional.empty());

  /** Checks the values. */
  public VariableMapping {
    if (realisation < 0) {
      throw new InvalidValueException("realisation", "must be at least 1");
    }
    noiseDbm.ifPresent(Limits::noise);
  }

  /** Returns the name of the variable for a role. */
  public String nameOf(VariableRole role) {
    return names.getOrDefault(role, role.variable());
  }

  /** Gives a role to a variable. */
  public VariableMapping withName(VariableRole role, String name) {
    Map<VariableRole, String> next = new HashMap<>(names);
    next.put(role, name);
    return withNames(next);
  }

  /** Gives a matrix an amplitude factor, which is a number or the name of a variable. */
  public VariableMapping withScale(VariableRole role, String factor) {
    Map<VariableRole, String> next = new HashMap<>(scales);
    next.put(role, factor);
    return withScales(next);
  }

  /** Returns a copy that says whether a matrix is transposed and conjugated after reading. */
  public VariableMapping withOrientation(VariableRole role, boolean transpose, boolean conjugate) {
    return withTransposed(with(transposed, role, transpose))
        .withConjugated(with(conjugated, role, conjugate));
  }

  public VariableMapping withRealisation(int number, boolean first) {
    return withRealisation(number).withRealisationsFirst(first);
  }

  private static Set<VariableRole> with(
      Set<VariableRole> roles, VariableRole role, boolean member) {
    return VariableRole.MATRICES.stream()
        .filter(other -> other == role ? member : roles.contains(other))
        .collect(Collectors.toSet());
  }
}
