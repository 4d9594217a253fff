package org.risdesigner.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import lombok.With;
import org.risdesigner.diagnostics.ScenarioChecks;
import org.risdesigner.job.MemoryLimit;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Scenario;

/**
 * An experiment: a number of random trials of a scenario, by each method, at every combination of
 * the swept values. Such a combination is a <em>point</em>; points are numbered from 0, with the
 * last sweep changing fastest.
 *
 * @param users random users that replace the scenario's; if empty, only the fading changes between
 *     trials
 */
@With
public record Study(
    String name,
    Scenario scenario,
    int trials,
    long seed,
    List<OptimizerSettings.Method> methods,
    Optional<RandomUsers> users,
    List<Sweep> sweeps) {
  public static final int MAX_POINTS = 256;
  public static final int MAX_RUNS = 1_000_000;

  /** Checks the values. */
  public Study {
    Limits.label("name", name);
    Limits.range("trials", trials, 1, MAX_RUNS);
    if (methods.isEmpty() || Set.copyOf(methods).size() < methods.size()) {
      throw new InvalidValueException("methods", "must list at least one method, each only once");
    }
    if (sweeps.stream().map(Sweep::parameter).distinct().count() < sweeps.size()) {
      throw new InvalidValueException("sweep", "is swept already; choose something else");
    }
    long points =
        (long)
            sweeps.stream().mapToDouble(sweep -> sweep.values().size()).reduce(1, (a, b) -> a * b);
    Limits.count("sweep", "combinations", points, MAX_POINTS);
    Limits.count("trials", "runs", points * trials * methods.size(), MAX_RUNS);
  }

  /** Returns the default study of a scenario, which keeps its users and varies only the fading. */
  public static Study of(Scenario scenario) {
    return new Study(
        scenario.name(),
        scenario,
        100,
        1,
        List.of(
            OptimizerSettings.Method.NO_RIS,
            OptimizerSettings.Method.TILE,
            OptimizerSettings.Method.REFINED),
        Optional.empty(),
        List.of());
  }

  /** Returns the number of points. */
  public int points() {
    return sweeps.stream().mapToInt(sweep -> sweep.values().size()).reduce(1, (a, b) -> a * b);
  }

  /** Returns a point's value of each swept quantity, in the order of the sweeps. */
  public Map<SweepParameter, Double> values(int point) {
    Map<SweepParameter, Double> values = new LinkedHashMap<>();
    int stride = points();
    for (Sweep sweep : sweeps) {
      stride /= sweep.values().size();
      values.put(sweep.parameter(), sweep.values().get(point / stride % sweep.values().size()));
    }
    return values;
  }

  /** Returns a point's value of one swept quantity. */
  public double value(int point, SweepParameter parameter) {
    return Objects.requireNonNull(values(point).get(parameter));
  }

  /**
   * Describes a point by the values that set it apart: "SINR 0 dB, 6 tiles". The text is empty if
   * the study has only one point.
   */
  public String describe(int point) {
    return describe(point, parameter -> true);
  }

  /** Describes a point by the values of only those parameters that {@code mentioned} accepts. */
  public String describe(int point, Predicate<SweepParameter> mentioned) {
    return sweeps.stream()
        .filter(sweep -> sweep.values().size() > 1)
        .map(Sweep::parameter)
        .filter(mentioned)
        .map(parameter -> parameter.describe(value(point, parameter)))
        .collect(Collectors.joining(", "));
  }

  /** Returns the seed of a trial, counted from 1. It is the same at every point. */
  public long seedOf(int trial) {
    return new RandomStream(seed, "trial", String.valueOf(trial)).seed();
  }

  /** Returns the scenario whose optimization is exactly this run. */
  public Scenario scenarioOf(int point, int trial, OptimizerSettings.Method method) {
    Map<SweepParameter, Double> values = values(point);
    Scenario drawn =
        scenario
            .withOptimizer(scenario.optimizer().withMethod(method))
            .withChannelSettings(scenario.channelSettings().withSeed(seedOf(trial)));
    // The arrays are resized first, since random users are placed clear of them.
    for (SweepParameter parameter : List.of(SweepParameter.PANEL_SIZE, SweepParameter.ANTENNAS)) {
      Double size = values.remove(parameter);
      drawn = size == null ? drawn : parameter.apply(drawn, size);
    }
    if (users.isPresent()) {
      int count =
          values.getOrDefault(SweepParameter.USERS, (double) users.get().count()).intValue();
      drawn = drawn.withUsers(users.get().withCount(count).draw(drawn));
    }
    for (Map.Entry<SweepParameter, Double> value : values.entrySet()) {
      drawn = value.getKey().apply(drawn, value.getValue());
    }
    return drawn;
  }

  /**
   * Checks every point before the study starts, and returns the most memory that a run needs.
   *
   * @throws InvalidInputException if a point cannot be optimized, or is too large
   */
  public double requireRunnable() {
    double bytes = 0;
    for (int point = 0; point < points(); point++) {
      try {
        for (OptimizerSettings.Method method : methods) {
          Scenario first = scenarioOf(point, 1, method);
          ScenarioChecks.requireUsable(first);
          bytes = Math.max(bytes, new ScenarioJob(first).requireAffordable());
        }
      } catch (InvalidInputException e) {
        throw new InvalidInputException(
            (points() > 1 ? "At " + describe(point) + ": " : "") + e.getMessage(), e);
      }
    }
    MemoryLimit.require(bytes + resultBytes(), "This study", "Use fewer trials or swept values");
    return bytes;
  }

  /**
   * Estimates the memory of all results, which hold the power of each iteration and no channels.
   */
  double resultBytes() {
    return (double) points()
        * trials
        * methods.size()
        * (1000 + 16.0 * scenario.optimizer().iterations());
  }

  /** Tells whether another study has the same trials, though perhaps more or fewer of them. */
  public boolean hasSameTrialsAs(Study other) {
    return new ScenarioJob(scenario.withName(name))
            .equals(new ScenarioJob(other.scenario.withName(name)))
        && seed == other.seed
        && methods.equals(other.methods)
        && users.equals(other.users)
        && sweeps.equals(other.sweeps);
  }
}
