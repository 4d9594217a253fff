package org.risdesigner.io.channel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lombok.With;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.text.NumberText;

/**
 * How to read a channel file that does not follow the usual layout.
 *
 * @param names the variable for a role, or {@link #NONE} to leave it out; a role that is absent
 *     here has its usual name
 * @param scales for a matrix, the amplitude factor to multiply it by: a number, or the name of a
 *     variable
 * @param axes for a matrix, what each of its dimensions counts, if that is not the usual
 * @param realisation which slice of stacked arrays to take, from 1; 0 if none is chosen
 * @param realisationsFirst whether the slices lie along the first dimension, not the last
 * @param noiseDbm replaces the noise power in the file
 * @param target replaces the target in the file; never a rate in bit/s, since there is no bandwidth
 * @param subbands the length of a last axis that counts subbands, or 0 to let the file say
 */
@With
public record VariableMapping(
    Map<VariableRole, String> names,
    Set<VariableRole> transposed,
    Set<VariableRole> conjugated,
    Map<VariableRole, String> scales,
    Map<VariableRole, List<Axis>> axes,
    int realisation,
    boolean realisationsFirst,
    Optional<Double> noiseDbm,
    Optional<UserTarget> target,
    int subbands) {
  public static final String NONE = "none";

  /** The longest axis of subbands. Past {@link Radio#MAX_SUBBANDS}, only some of them are taken. */
  public static final int MAX_SUBCARRIERS = 65_536;

  public static final VariableMapping DEFAULT =
      new VariableMapping(
          Map.of(),
          Set.of(),
          Set.of(),
          Map.of(),
          Map.of(),
          0,
          false,
          Optional.empty(),
          Optional.empty(),
          0);

  /** Checks the values. */
  public VariableMapping {
    if (realisation < 0) {
      throw new InvalidValueException("realisation", "must be at least 1");
    }
    Limits.range("subbands", subbands, 0, MAX_SUBCARRIERS);
    noiseDbm.ifPresent(Limits::noise);
    if (noiseDbm.filter(dbm -> dbm > 0 && dbm < ChannelFileChecks.MAX_NOISE_W).isPresent()) {
      throw new InvalidValueException(
          "noise_dbm",
          "looks like watts; in dBm it is " + NumberText.fixed(Decibels.dbm(noiseDbm.get()), 2));
    }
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

  /**
   * Gives a matrix an amplitude factor, which is a number or the name of a variable. An empty one
   * means none.
   */
  public VariableMapping withScale(VariableRole role, String factor) {
    Map<VariableRole, String> next = new HashMap<>(scales);
    next.put(role, factor);
    next.values().remove("");
    return withScales(next);
  }

  /** Names the axes of a matrix. Without names, they are the usual ones. */
  public VariableMapping withAxes(VariableRole role, List<Axis> named) {
    Map<VariableRole, List<Axis>> next = new HashMap<>(axes);
    next.put(role, named);
    next.values().remove(List.<Axis>of());
    return withAxes(next);
  }

  /** Returns a copy that says whether a matrix is transposed and conjugated after reading. */
  public VariableMapping withOrientation(VariableRole role, boolean transpose, boolean conjugate) {
    return withTransposed(with(transposed, role, transpose))
        .withConjugated(with(conjugated, role, conjugate));
  }

  public VariableMapping withRealisation(int number, boolean first) {
    return withRealisation(number).withRealisationsFirst(first);
  }

  /** Returns the flags with which the command line reads a file in this way. */
  public String flags() {
    List<String> words = new ArrayList<>();
    new TreeMap<>(names)
        .forEach(
            (role, name) -> {
              if (!name.equals(role.variable())
                  || role == VariableRole.NOISE_WATTS
                  || role == VariableRole.CASCADE) {
                words.add("--var " + quoted(role.variable() + "=" + name));
              }
            });
    new TreeMap<>(axes)
        .forEach(
            (role, named) -> words.add("--axes " + role.variable() + "=" + Axis.textOf(named)));
    addRoles(words, "--transpose", transposed);
    addRoles(words, "--conjugate", conjugated);
    new TreeMap<>(scales)
        .forEach((role, factor) -> words.add("--scale " + quoted(role.variable() + "=" + factor)));
    if (realisation > 0) {
      words.add("--realisation " + realisation);
    }
    if (realisationsFirst) {
      words.add("--realisations-first");
    }
    if (subbands > 0) {
      words.add("--subbands " + subbands);
    }
    noiseDbm.ifPresent(dbm -> words.add("--noise-dbm " + NumberText.plain(dbm)));
    target.ifPresent(
        given ->
            words.add(
                (given.unit() == UserTarget.Unit.SINR_DB ? "--sinr " : "--rate ")
                    + NumberText.plain(given.value())));
    return String.join(" ", words);
  }

  private static void addRoles(List<String> words, String flag, Set<VariableRole> roles) {
    if (!roles.isEmpty()) {
      words.add(
          roles.stream()
              .sorted()
              .map(VariableRole::variable)
              .collect(Collectors.joining(",", flag + " ", "")));
    }
  }

  /** Quotes a word for a POSIX shell or PowerShell, if it needs that. */
  public static String quoted(String word) {
    return word.matches("[\\w.=:/+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private static Set<VariableRole> with(
      Set<VariableRole> roles, VariableRole role, boolean member) {
    return VariableRole.ORIENTABLE.stream()
        .filter(other -> other == role ? member : roles.contains(other))
        .collect(Collectors.toSet());
  }
}
