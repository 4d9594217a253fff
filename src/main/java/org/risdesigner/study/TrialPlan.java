package org.risdesigner.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.risdesigner.job.Job;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Method;
import org.risdesigner.scenario.OptimizerSettings;

/**
 * The runs of which a study consists: a number of trials, by each method, at every combination of
 * the swept values. Such a combination is a <em>point</em>; points are numbered from 0, with the
 * last sweep changing fastest.
 */
public sealed interface TrialPlan permits Study, DataSet {
  /** Returns the name that heads the charts. */
  String name();

  /** Returns the number of trials at each point. */
  int trials();

  /** Returns the methods that run in every trial. */
  List<Method> methods();

  /** Returns what is varied; it may be nothing. */
  List<Sweep> sweeps();

  /** Returns the optimizer's settings before a method or a swept value is applied. */
  OptimizerSettings settings();

  /** Returns what the study reports of each run. */
  default Measure measure() {
    return Measure.of(settings().goal());
  }

  /** Returns the number of subbands of each run. */
  int subbands();

  /** Returns the seed of a trial, counted from 1. It is the same at every point. */
  long seedOf(int trial);

  /** Returns the job of one run. */
  Job jobOf(int point, int trial, Method method);

  /**
   * Checks every point before the study starts, and returns the most memory that a run needs.
   *
   * @throws InvalidInputException if a point cannot be optimized, or is too large
   */
  double requireRunnable();

  /** Returns the number of points. */
  default int points() {
    return sweeps().stream().mapToInt(sweep -> sweep.values().size()).reduce(1, (a, b) -> a * b);
  }

  /** Returns a point's value of each swept quantity, in the order of the sweeps. */
  default Map<SweepParameter, Double> values(int point) {
    Map<SweepParameter, Double> values = new LinkedHashMap<>();
    int stride = points();
    for (Sweep sweep : sweeps()) {
      stride /= sweep.values().size();
      values.put(sweep.parameter(), sweep.values().get(point / stride % sweep.values().size()));
    }
    return values;
  }

  /** Returns a point's value of one swept quantity. */
  default double value(int point, SweepParameter parameter) {
    return Objects.requireNonNull(values(point).get(parameter));
  }

  /**
   * Describes a point by the values that set it apart: "SINR 0 dB, 6 tiles". The text is empty if
   * the study has only one point.
   */
  default String describe(int point) {
    return describe(point, parameter -> true);
  }

  /** Describes a point by the values of only those parameters that {@code mentioned} accepts. */
  default String describe(int point, Predicate<SweepParameter> mentioned) {
    return sweeps().stream()
        .filter(sweep -> sweep.values().size() > 1)
        .map(Sweep::parameter)
        .filter(mentioned)
        .map(parameter -> parameter.describe(value(point, parameter)))
        .collect(Collectors.joining(", "));
  }

  /**
   * Estimates the memory of all results, which hold the power of each iteration and no channels.
   */
  default double resultBytes() {
    return (double) points()
        * trials()
        * methods().size()
        * (1000 + 16.0 * settings().iterations());
  }
}
