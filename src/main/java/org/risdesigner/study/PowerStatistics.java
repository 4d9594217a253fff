package org.risdesigner.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.risdesigner.job.PowerDistribution;
import org.risdesigner.scenario.Decibels;

/**
 * The statistics of one method at one point. Means are of linear power, over the runs that did not
 * fail. A statistic that is undefined is NaN.
 */
public final class PowerStatistics {
  private final PowerDistribution distribution;
  private final List<MethodResult> solved;
  private final SummaryStatistics powers = new SummaryStatistics();

  private final Measure measure;

  PowerStatistics(List<MethodResult> runs, Measure measure) {
    this.measure = measure;
    distribution = new PowerDistribution(runs.stream().mapToDouble(MethodResult::powerW));
    solved = runs.stream().filter(run -> !run.failed()).toList();
    solved.forEach(run -> powers.addValue(run.powerW()));
  }

  public PowerDistribution distribution() {
    return distribution;
  }

  /** Returns the number of trials, the failed ones included. */
  public int trials() {
    return distribution.count();
  }

  public int failed() {
    return distribution.failed();
  }

  /** Returns the study's measure in each run that did not fail, in rising order. */
  public double[] sorted() {
    return solved.stream().mapToDouble(measure::of).sorted().toArray();
  }

  /** Returns the mean of the study's measure. Only a power is averaged in watts. */
  public double mean() {
    return measure == Measure.POWER ? meanDbm() : StatUtils.mean(sorted());
  }

  /** Returns half the width of the 95% confidence interval of {@link #mean}. */
  public double confidenceHalfWidth() {
    return measure == Measure.POWER ? confidenceHalfWidthDb() : confidenceHalfWidthOfMean(sorted());
  }

  /**
   * Returns the median of the study's measure, as the nearest rank. A run that failed ranks as the
   * worst.
   */
  public double median() {
    int rank = (trials() - 1) / 2 - failed();
    return measure == Measure.POWER
        ? distribution.percentileDbm(50)
        : rank < 0 || solved.isEmpty() ? Double.NaN : sorted()[rank];
  }

  static double confidenceHalfWidthOfMean(double[] values) {
    return confidenceHalfWidth(
        values.length, Math.sqrt(StatUtils.variance(values) / values.length));
  }

  public double meanDbm() {
    return Decibels.dbm(powers.getMean());
  }

  /** Returns the standard error of {@link #meanDbm}, to first order. */
  public double standardErrorDb() {
    return errorDb(solved.size(), powers.getStandardDeviation() / powers.getMean());
  }

  static double errorDb(int count, double relativeDeviation) {
    return count < 2 ? Double.NaN : 10 / Math.log(10) * relativeDeviation / Math.sqrt(count);
  }

  /** Returns half the width of the mean's 95% confidence interval, by Student's t. */
  public double confidenceHalfWidthDb() {
    return confidenceHalfWidth(solved.size(), standardErrorDb());
  }

  static double confidenceHalfWidth(int count, double error) {
    return count < 2
        ? Double.NaN
        : new TDistribution(count - 1).inverseCumulativeProbability(0.975) * error;
  }

  /**
   * Returns the mean of the best power up to each iteration. A run that has ended contributes its
   * final power to the later iterations.
   */
  public double[] historyDbm() {
    return meanCurveDbm(MethodResult::historyW, MethodResult::powerW);
  }

  /**
   * Returns the mean power under the global constraint. A run that has ended contributes its last
   * value to the later iterations.
   */
  public double[] relaxedDbm() {
    return meanCurveDbm(
        MethodResult::relaxedW,
        run -> Arrays.stream(run.relaxedW()).reduce(run.powerW(), (before, last) -> last));
  }

  private double[] meanCurveDbm(
      Function<MethodResult, double[]> curve, ToDoubleFunction<MethodResult> finalValue) {
    double[] sums =
        new double[solved.stream().mapToInt(run -> curve.apply(run).length).max().orElse(0)];
    for (MethodResult run : solved) {
      double[] values = curve.apply(run);
      double last = finalValue.applyAsDouble(run);
      Arrays.setAll(sums, n -> sums[n] + (n < values.length ? values[n] : last));
    }
    return Arrays.stream(sums).map(sum -> Decibels.dbm(sum / solved.size())).toArray();
  }

  public double meanIterations() {
    return solved.stream().mapToInt(run -> run.historyW().length).average().orElse(Double.NaN);
  }

  /** Returns the median time of a run, on one thread. */
  public double medianMs() {
    return median(run -> 1000 * run.seconds());
  }

  /** Returns the median time of a step from one iteration to the next, set-up included. */
  public double medianStepMs() {
    return median(run -> 1000 * run.seconds() / Math.max(1, run.historyW().length - 1));
  }

  private double median(ToDoubleFunction<MethodResult> value) {
    return new Median().evaluate(solved.stream().mapToDouble(value).toArray());
  }
}
