package org.risdesigner.study;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Method;

/**
 * The trials of a study that are finished. They are sorted by point and number, so no sum depends
 * on which thread or machine came first.
 */
public final class StudyResults {

  private final TrialPlan study;
  private final List<Trial> trials;
  private final Map<Integer, List<Trial>> byPoint;

  /** One method's run in one trial. */
  public record Entry(int point, int trial, Method method, MethodResult result) {}

  /**
   * A ratio of two mean powers in dB, or else a difference of two means, with half the width of its
   * 95% confidence interval; NaN where there is none.
   */
  public record Difference(double db, double confidenceHalfWidthDb) {}

  /**
   * Collects trials, which must be distinct, and leaves out those whose number exceeds the study's
   * trial count.
   */
  public StudyResults(TrialPlan study, Collection<Trial> finished) {
    this.study = study;
    trials =
        finished.stream()
            .filter(trial -> trial.number() <= study.trials())
            .sorted(Comparator.comparingLong(Trial::key))
            .toList();
    byPoint = trials.stream().collect(Collectors.groupingBy(Trial::point));
  }

  public TrialPlan study() {
    return study;
  }

  public List<Trial> trials() {
    return trials;
  }

  /** Returns every run, by point, trial and method. */
  public Stream<Entry> entries() {
    return trials.stream()
        .flatMap(
            trial ->
                IntStream.range(0, study.methods().size())
                    .mapToObj(
                        m ->
                            new Entry(
                                trial.point(),
                                trial.number(),
                                study.methods().get(m),
                                trial.results().get(m))));
  }

  /** Returns the statistics of one of the study's methods at a point. */
  public PowerStatistics summary(int point, Method method) {
    int methodIndex = study.methods().indexOf(method);
    return new PowerStatistics(
        byPoint.getOrDefault(point, List.of()).stream()
            .map(trial -> trial.results().get(methodIndex))
            .toList(),
        study.measure());
  }

  /** Returns the statistics at the first point that has these values. */
  public PowerStatistics summary(Map<SweepParameter, Double> values, Method method) {
    return summary(
        IntStream.range(0, study.points())
            .filter(point -> study.values(point).entrySet().containsAll(values.entrySet()))
            .findFirst()
            .orElseThrow(),
        method);
  }

  /**
   * Returns how much higher the study's measure is for {@code method} at {@code point} than for
   * {@code baseMethod} at {@code basePoint}, over the trials in which both succeed. Both use the
   * same draws, so the difference is known far more precisely than either mean.
   */
  public Difference difference(int point, Method method, int basePoint, Method baseMethod) {
    Map<Integer, Double> compared = outcomes(point, method);
    Map<Integer, Double> base = outcomes(basePoint, baseMethod);
    compared.keySet().retainAll(base.keySet());
    base.keySet().retainAll(compared.keySet());
    double[] values = compared.values().stream().mapToDouble(Double::doubleValue).toArray();
    double[] baseValues = base.values().stream().mapToDouble(Double::doubleValue).toArray();
    if (study.measure() != Measure.POWER) {
      double[] gains =
          IntStream.range(0, baseValues.length)
              .mapToDouble(n -> values[n] - baseValues[n])
              .toArray();
      return new Difference(
          StatUtils.mean(gains), PowerStatistics.confidenceHalfWidthOfMean(gains));
    }
    double comparedMean = StatUtils.mean(values);
    double baseMean = StatUtils.mean(baseValues);
    double relativeDeviation =
        Math.sqrt(
            StatUtils.variance(
                IntStream.range(0, values.length)
                    .mapToDouble(n -> values[n] / comparedMean - baseValues[n] / baseMean)
                    .toArray()));
    return new Difference(
        Decibels.of(comparedMean / baseMean),
        PowerStatistics.confidenceHalfWidth(
            values.length, PowerStatistics.errorDb(values.length, relativeDeviation)));
  }

  /** Returns the power in watts, or else the score, of each trial that succeeded. */
  private Map<Integer, Double> outcomes(int point, Method method) {
    int methodIndex = study.methods().indexOf(method);
    Map<Integer, Double> outcomes = new TreeMap<>();
    byPoint.getOrDefault(point, List.of()).stream()
        .filter(trial -> !trial.results().get(methodIndex).failed())
        .forEach(
            trial ->
                outcomes.put(
                    trial.number(),
                    study.measure() == Measure.POWER
                        ? trial.results().get(methodIndex).powerW()
                        : trial.results().get(methodIndex).score()));
    return outcomes;
  }
}
