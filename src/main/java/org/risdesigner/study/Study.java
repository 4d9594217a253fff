package org.risdesigner.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lombok.With;
import org.risdesigner.diagnostics.ScenarioChecks;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobCost;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Method;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.MemoryLimit;

/**
 * Random trials of a scenario, perhaps with swept values.
 *
 * @param users random users that replace the scenario's; if empty, only the fading changes between
 *     trials
 * @param goal replaces the scenario's
 * @param device the name of the device whose position is swept, unless that is the first user
 */
@With
public record Study(
    String name,
    Scenario scenario,
    int trials,
    long seed,
    List<Method> methods,
    Optional<RandomUsers> users,
    List<Sweep> sweeps,
    OptimizerSettings.Goal goal,
    Optional<String> device)
    implements TrialPlan {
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
        List.of(Methods.NO_RIS, Methods.TILE, Methods.REFINED),
        Optional.empty(),
        List.of(),
        scenario.optimizer().goal(),
        Optional.empty());
  }

  @Override
  public OptimizerSettings settings() {
    return scenario.optimizer().withGoal(goal);
  }

  @Override
  public int subbands() {
    return scenario.band().count();
  }

  @Override
  public Job jobOf(int point, int trial, Method method) {
    return new ScenarioJob(scenarioOf(point, trial, method));
  }

  @Override
  public long seedOf(int trial) {
    return new RandomStream(seed, "trial", String.valueOf(trial)).seed();
  }

  /**
   * Returns the scenario whose optimization is exactly this run. A study has its users at exact
   * places, so it has no radii.
   */
  public Scenario scenarioOf(int point, int trial, Method method) {
    Map<SweepParameter, Double> values = values(point);
    Scenario drawn =
        scenario
            .withOptimizer(scenario.optimizer().withMethod(method).withGoal(goal))
            .withSeed(seedOf(trial))
            .withRadius(0);
    // The arrays are resized first, since random users are placed clear of them.
    for (SweepParameter parameter : List.of(SweepParameter.PANEL_SIZE, SweepParameter.ANTENNAS)) {
      Double size = values.remove(parameter);
      drawn = size == null ? drawn : parameter.apply(drawn, size, device);
    }
    if (users.isPresent()) {
      int count =
          values.getOrDefault(SweepParameter.USERS, (double) users.get().count()).intValue();
      drawn = drawn.withoutZones().withUsers(users.get().withCount(count).draw(drawn));
    }
    drawn = drawn.withDrop();
    for (Map.Entry<SweepParameter, Double> value : values.entrySet()) {
      drawn = value.getKey().apply(drawn, value.getValue(), device);
    }
    return drawn;
  }

  @Override
  public double requireRunnable() {
    double bytes = 0;
    for (int point = 0; point < points(); point++) {
      try {
        for (Method method : methods) {
          Scenario first = scenarioOf(point, 1, method);
          ScenarioChecks.requireUsable(first);
          bytes = Math.max(bytes, JobCost.of(new ScenarioJob(first)).requireAffordable().bytes());
        }
      } catch (InvalidInputException e) {
        throw new InvalidInputException(
            (points() > 1 ? "At " + describe(point) + ": " : "") + e.getMessage(), e);
      }
    }
    MemoryLimit.require(bytes + resultBytes(), "This study", "Use fewer trials or swept values");
    return bytes;
  }

  /** Tells whether another study has the same trials, though perhaps more or fewer of them. */
  public boolean hasSameTrialsAs(Study other) {
    return new ScenarioJob(scenario.withName(name))
            .equals(new ScenarioJob(other.scenario.withName(name)))
        && scenario.items().zones().equals(other.scenario.items().zones())
        && (scenario.items().zones().isEmpty()
            || scenario.room().size().equals(other.scenario.room().size()))
        && seed == other.seed
        && goal == other.goal
        && device.equals(other.device)
        && methods.equals(other.methods)
        && users.equals(other.users)
        && sweeps.equals(other.sweeps);
  }
}
