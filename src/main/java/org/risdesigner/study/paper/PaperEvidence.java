package org.risdesigner.study.paper;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.optimize.DualTrace;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.scenario.Method;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.study.Study;
import org.risdesigner.study.StudyResults;
import org.risdesigner.study.SweepParameter;
import org.risdesigner.study.TrialPlan;
import org.risdesigner.task.Progress;

/**
 * Our results beside the paper's.
 *
 * @param printed the y values of each printed series, under "figure: series", in the order of x
 * @param dualTraces gives the trace of the dual function in figure 6, for each rule of ascent
 */
public record PaperEvidence(
    Map<PaperExperiment, StudyResults> results,
    Map<String, List<Double>> printed,
    Function<OptimizerSettings.Dual, DualTrace> dualTraces) {
  /**
   * Creates the evidence, taking the dual function's trace from the first tile step of figure 6's
   * scenario.
   */
  public PaperEvidence(
      Map<PaperExperiment, StudyResults> results, Map<String, List<Double>> printed) {
    this(
        results,
        printed,
        rule ->
            firstTileStep(
                Objects.requireNonNull(results.get(PaperExperiment.FIGURE_6)).study(), rule));
  }

  /** Returns the results of an experiment that has been run. */
  public StudyResults of(PaperExperiment experiment) {
    return Objects.requireNonNull(results.get(experiment));
  }

  /** Returns the mean power of a method at the point that has these values. */
  public double meanDbm(
      PaperExperiment experiment, Method method, Map<SweepParameter, Double> values) {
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

  /** Returns the trace of the dual function in figure 6 under one ascent rule. */
  public DualTrace dual(OptimizerSettings.Dual rule) {
    return dualTraces.apply(rule);
  }

  private static DualTrace firstTileStep(TrialPlan study, OptimizerSettings.Dual rule) {
    Scenario instance = ((Study) study).scenarioOf(0, 1, Methods.TILE);
    return new ScenarioJob(instance.withOptimizer(instance.optimizer().withDual(rule)))
        .run(Progress.NONE).result().iterations().stream()
            .flatMap(step -> step.dual().stream())
            .findFirst()
            .orElseThrow();
  }
}
