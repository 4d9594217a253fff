package org.risdesigner.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.risdesigner.scenario.Decibels;

/**
 * The statistics of one method at one point. Means are of linear power, over the runs that did not
 * fail. What does not exist is NaN.
 */
public final class PowerStatistics {
  private final int trials;
  private final List<MethodResult> solved;
  private final SummaryStatistics powers = new SummaryStatistics();

  PowerStatistics(List<MethodResult> scores) {
    trials = scores.size();
    solved = scores.stream().filter(score -> !score.failed()).toList();
    solved.forEach(score -> powers.addValue(score.powerW()));
  }

  /** Returns the number of trials, the failed ones included. */
  public int trials() {
    return trials;
  }

  public int failed() {
    return trials - solved.size();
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
  public double marginDb() {
    return margin(solved.size(), standardErrorDb());
  }

  static double margin(int count, double error) {
    return count < 2
        ? Double.NaN
        : new TDistribution(count - 1).inverseCumulativeProbability(0.975) * error;
  }

  /** Returns the powers in rising order. */
  public double[] sortedDbm() {
    return solved.stream().mapToDouble(score -> Decibels.dbm(score.powerW())).sorted().toArray();
  }

  /**
   * Returns the power that so many percent of the runs stay within, interpolated in dB. A failed
   * run stays within none.
   */
  public double percentileDbm(double percent) {
    double[] sorted = sortedDbm();
    double place = percent / 100 * (trials - 1);
    int above = (int) Math.ceil(place);
    return sorted.length == 0 || above >= sorted.length
        ? Double.NaN
        : sorted[above] - (above - place) * (sorted[above] - sorted[(int) place]);
  }

  /**
   * Returns the mean of the best power up to each iteration. A run that has ended counts with its
   * result.
   */
  public double[] historyDbm() {
    return mean(MethodResult::historyW, MethodResult::powerW);
  }

  /**
   * Returns the mean power under the global constraint. A run that has ended counts with its last.
   */
  public double[] relaxedDbm() {
    return mean(
        MethodResult::relaxedW,
        score -> Arrays.stream(score.relaxedW()).reduce(score.powerW(), (before, last) -> last));
  }

  private double[] mean(
      Function<MethodResult, double[]> curve, ToDoubleFunction<MethodResult> end) {
    double[] sums =
        new double[solved.stream().mapToInt(score -> curve.apply(score).length).max().orElse(0)];
    for (MethodResult score : solved) {
      double[] own = curve.apply(score);
      double last = end.applyAsDouble(score);
      Arrays.setAll(sums, n -> sums[n] + (n < own.length ? own[n] : last));
    }
    return Arrays.stream(sums).map(sum -> Decibels.dbm(sum / solved.size())).toArray();
  }

  public double meanIterations() {
    return solved.stream().mapToInt(score -> score.historyW().length).average().orElse(Double.NaN);
  }

  /** Returns the median time of a run, on one thread. */
  public double medianMs() {
    return median(score -> 1000 * score.seconds());
  }

  /** Returns the median time of a step from one iteration to the next, set-up included. */
  public double medianStepMs() {
    return median(score -> 1000 * score.seconds() / Math.max(1, score.historyW().length - 1));
  }

  private double median(ToDoubleFunction<MethodResult> value) {
    return new Median().evaluate(solved.stream().mapToDouble(value).toArray());
  }
}
