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
import org.risdesigner.scenario.OptimizerSettings;

/**
 * The trials of a study that are finished. They are kept in one order, so no sum depends on which
 * thread or machine came first.
 */
public final class StudyResults {

  private final Study study;
  private final List<Trial> trials;
  private final Map<Integer, List<Trial>> byPoint;

  /** One method's run in one trial. */
  public record Entry(int point, int trial, OptimizerSettings.Method method, MethodResult score) {}

  /**
   * A ratio of two mean powers, with half the width of its 95% confidence interval; NaN where there
   * is none.
   */
  public record Difference(double db, double marginDb) {}

  /** Takes distinct trials, and leaves out those beyond the study's count. */
  public StudyResults(Study study, Collection<Trial> finished) {
    this.study = study;
    trials =
        finished.stream()
            .filter(trial -> trial.number() <= study.trials())
            .sorted(Comparator.comparingLong(Trial::key))
            .toList();
    byPoint = trials.stream().collect(Collectors.groupingBy(Trial::point));
  }

  public Study study() {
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
                                trial.scores().get(m))));
  }

  /** Returns the statistics of one of the study's methods at a point. */
  public PowerStatistics summary(int point, OptimizerSettings.Method method) {
    int place = study.methods().indexOf(method);
    return new PowerStatistics(
        byPoint.getOrDefault(point, List.of()).stream()
            .map(trial -> trial.scores().get(place))
            .toList());
  }

  /** Returns the statistics at the first point that has these values. */
  public PowerStatistics summary(
      Map<SweepParameter, Double> values, OptimizerSettings.Method method) {
    return summary(
        IntStream.range(0, study.points())
            .filter(point -> study.values(point).entrySet().containsAll(values.entrySet()))
            .findFirst()
            .orElseThrow(),
        method);
  }

  /**
   * Returns how much more power one method needs at one point than another at another, over the
   * trials in which both succeed. Since they share their draws, this is known far better than
   * either mean.
   */
  public Difference difference(
      int point,
      OptimizerSettings.Method method,
      int basePoint,
      OptimizerSettings.Method baseMethod) {
    Map<Integer, Double> own = powers(point, method);
    Map<Integer, Double> base = powers(basePoint, baseMethod);
    own.keySet().retainAll(base.keySet());
    base.keySet().retainAll(own.keySet());
    double[] ownW = own.values().stream().mapToDouble(Double::doubleValue).toArray();
    double[] baseW = base.values().stream().mapToDouble(Double::doubleValue).toArray();
    double ownMean = StatUtils.mean(ownW);
    double baseMean = StatUtils.mean(baseW);
    double spread =
        Math.sqrt(
            StatUtils.variance(
                IntStream.range(0, ownW.length)
                    .mapToDouble(n -> ownW[n] / ownMean - baseW[n] / baseMean)
                    .toArray()));
    return new Difference(
        Decibels.of(ownMean / baseMean),
        PowerStatistics.margin(ownW.length, PowerStatistics.errorDb(ownW.length, spread)));
  }

  private Map<Integer, Double> powers(int point, OptimizerSettings.Method method) {
    int place = study.methods().indexOf(method);
    Map<Integer, Double> powers = new TreeMap<>();
    byPoint.getOrDefault(point, List.of()).stream()
        .filter(trial -> !trial.scores().get(place).failed())
        .forEach(trial -> powers.put(trial.number(), trial.scores().get(place).powerW()));
    return powers;
  }
}
