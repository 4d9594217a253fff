package org.risdesigner.study;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.risdesigner.job.JobDescription;
import org.risdesigner.job.text.TerminationText;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.Iteration;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.SolverStage;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Method;

/**
 * What a study keeps of one run. Powers are in watts, and NaN where there is none.
 *
 * @param historyW the least achievable power up to each iteration, which a run stopped there would
 *     return
 * @param relaxedW the power under the global constraint, for the method {@code tile}
 * @param score what a goal of rates has reached: the headroom in dB, or the sum rate in bit/s/Hz.
 *     For the least power of several stations, it is {@link #busiestW}.
 */
public record MethodResult(
    SolverStatus status,
    String message,
    double powerW,
    double[] historyW,
    double[] relaxedW,
    double seconds,
    double score) {
  static MethodResult of(JobDescription description, SolverResult result) {
    return new MethodResult(
        result.status(),
        TerminationText.of(result.termination()),
        result.solution().map(FeasibleSolution::powerW).orElse(Double.NaN),
        bestSoFar(result.iterations(), result.settings().relaxed()),
        result.iterations().stream()
            .filter(step -> result.settings().method().has(Method.Trait.RELAXES))
            .flatMapToDouble(step -> step.relaxedPowerW().stream())
            .toArray(),
        result.elapsed().toNanos() / 1e9,
        result
            .solution()
            .map(
                found ->
                    switch (result.settings().goal()) {
                      case POWER ->
                          description.hasSeveralStations()
                              ? found.load() * StatUtils.max(found.stations().budgetsW())
                              : Double.NaN;
                      case RATE -> Decibels.of(found.sinr()[0] / description.sinrTargets()[0]);
                      case SUM_RATE -> description.sumRate(found.sinr());
                    })
            .orElse(Double.NaN));
  }

  /**
   * Returns the least power up to each iteration. The power of each iteration is not used directly,
   * because one bad projection would dominate a mean of linear power.
   */
  private static double[] bestSoFar(List<Iteration> iterations, boolean relaxed) {
    double[] best = new double[iterations.size()];
    for (int n = 0; n < best.length; n++) {
      // Restart the minimum at quantisation, since continuous phases are not valid from there on.
      boolean restart =
          n == 0
              || (iterations.get(n).stage() == SolverStage.QUANTISE
                  && iterations.get(n - 1).stage() != SolverStage.QUANTISE);
      double power =
          relaxed ? iterations.get(n).relaxedPowerW().orElseThrow() : iterations.get(n).powerW();
      best[n] = restart ? power : Math.min(best[n - 1], power);
    }
    return Arrays.stream(best).map(power -> Double.isFinite(power) ? power : Double.NaN).toArray();
  }

  static MethodResult error(String message) {
    return new MethodResult(
        SolverStatus.ERROR, message, Double.NaN, new double[0], new double[0], 0, Double.NaN);
  }

  /**
   * Returns, for the goal of the least power, what the busiest station sends. A station with a
   * smaller budget than the largest counts in proportion.
   */
  public double busiestW() {
    return Double.isNaN(score) ? powerW : score;
  }

  /** Tells whether the run found no setting that meets the targets. */
  public boolean failed() {
    return Double.isNaN(powerW);
  }
}
