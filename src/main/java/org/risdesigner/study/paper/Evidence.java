package org.risdesigner.study.paper;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.risdesigner.optimize.DualTrace;
import org.risdesigner.optimize.Monitor;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.study.ScenarioJob;
import org.risdesigner.study.trials.Results;
import org.risdesigner.study.trials.Swept;

/**
 * Our results beside the paper's.
 *
 * @param printed the y values of each printed series, under "figure: series", in the order of x
 */
public record Evidence(Map<Experiment, Results> results, Map<String, List<Double>> printed) {
  /** Returns the results of an experiment that has been run. */
  public Results of(Experiment experiment) {
    return Objects.requireNonNull(results.get(experiment));
  }

  /** Returns the mean power of a method at the point that has these values. */
  public double meanDbm(
      Experiment experiment, OptimizerSettings.Method method, Map<Swept, Double> values) {
    return of(experiment).summary(values, method).meanDbm();
  }

  /** Returns a printed series. */
  public double[] paper(int figure, String series) {
    return Objects.requireNonNull(printed.get(figure + ": " + series), series).stream()
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  /** Returns the last point of a printed series. */
  public double paperEnd(int figure, String series) {
    double[] values = paper(figure, series);
    return values[values.length - 1];
  }

  /** Solves the first tile step of figure 6's instance by one rule. */
  public DualTrace dual(OptimizerSettings.Dual rule) {
    Scenario instance =
        of(Experiment.FIGURE_6).study().scenarioOf(0, 1, OptimizerSettings.Method.TILE);
    return new ScenarioJob(instance.withOptimizer(instance.optimizer().withDual(rule)))
        .run(Monitor.NONE).result().iterations().stream()
            .flatMap(step -> step.dual().stream())
            .findFirst()
            .orElseThrow();
  }
}
