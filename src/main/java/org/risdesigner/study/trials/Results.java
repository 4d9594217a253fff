package org.risdesigner.study.trials;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Numbers;
import org.risdesigner.scenario.OptimizerSettings;

/**
 * The trials of a study that are finished. They are kept in one order, so no sum depends on which
 * thread or machine came first.
 */
public final class Results {
  private static final int MOST_COMPARED = 5;

  private final Study study;
  private final List<Trial> trials;
  private final Map<Integer, List<Trial>> byPoint;

  /** One method's run in one trial. */
  public record Entry(int point, int trial, OptimizerSettings.Method method, Score score) {}

  /**
   * A ratio of two mean powers, with half the width of its 95% confidence interval; NaN where there
   * is none.
   */
  public record Difference(double db, double marginDb) {
    String words() {
      return Double.isNaN(db)
          ? "no result"
          : (db > 0 ? "+" : "")
              + Numbers.fixed(db, 2)
              + (Double.isNaN(marginDb) ? "" : " ± " + Numbers.fixed(marginDb, 2))
              + " dB";
    }
  }

  /** Takes distinct trials, and leaves out those beyond the study's count. */
  public Results(Study study, Collection<Trial> finished) {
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
  public Summary summary(int point, OptimizerSettings.Method method) {
    int place = study.methods().indexOf(method);
    return new Summary(
        byPoint.getOrDefault(point, List.of()).stream()
            .map(trial -> trial.scores().get(place))
            .toList());
  }

  /** Returns the statistics at the first point that has these values. */
  public Summary summary(Map<Swept, Double> values, OptimizerSettings.Method method) {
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
        Summary.margin(ownW.length, Summary.errorDb(ownW.length, spread)));
  }

  private Map<Integer, Double> powers(int point, OptimizerSettings.Method method) {
    int place = study.methods().indexOf(method);
    Map<Integer, Double> powers = new TreeMap<>();
    byPoint.getOrDefault(point, List.of()).stream()
        .filter(trial -> !trial.scores().get(place).failed())
        .forEach(trial -> powers.put(trial.number(), trial.scores().get(place).powerW()));
    return powers;
  }

  /**
   * Compares the first few cases with the first, for the last method; or without a sweep, the
   * methods with the first.
   */
  public Optional<String> comparison() {
    List<OptimizerSettings.Method> methods = study.methods();
    OptimizerSettings.Method last = methods.get(methods.size() - 1);
    List<String> parts =
        study.points() > 1
            ? IntStream.range(1, Math.min(study.points(), MOST_COMPARED + 1))
                .mapToObj(
                    point ->
                        study.describe(point) + ": " + difference(point, last, 0, last).words())
                .toList()
            : methods.stream()
                .skip(1)
                .map(
                    method ->
                        method.words() + ": " + difference(0, method, 0, methods.get(0)).words())
                .toList();
    return parts.isEmpty() || trials.isEmpty()
        ? Optional.empty()
        : Optional.of(
            (study.points() > 1
                    ? "Mean power compared with "
                        + study.describe(0)
                        + " (method "
                        + last.words()
                        + ", same draws). "
                    : "Mean power compared with " + methods.get(0).words() + " (same draws). ")
                + String.join("; ", parts)
                + ".");
  }

  /** Returns what a reader of the means must know: which runs failed, and which overspent. */
  public List<String> warnings() {
    return Stream.concat(failures().stream(), overBudget().stream()).toList();
  }

  private Optional<String> overBudget() {
    double budgetDbm = study.scenario().optimizer().powerBudgetDbm();
    List<String> parts =
        entries()
            .filter(entry -> Decibels.dbm(entry.score().powerW()) > budgetDbm)
            .collect(Collectors.groupingBy(Entry::method, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(
                count ->
                    String.format(
                        Locale.ROOT,
                        "%s in %,d of %,d runs",
                        count.getKey().words(),
                        count.getValue(),
                        trials.size()))
            .toList();
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Over the power budget of "
                + Numbers.plain(budgetDbm)
                + " dBm, though in the means: "
                + String.join("; ", parts)
                + ".");
  }

  private Optional<String> failures() {
    List<Entry> failed = entries().filter(entry -> entry.score().failed()).toList();
    return failed.stream()
        .findFirst()
        .map(
            first ->
                String.format(
                    Locale.ROOT,
                    "%,d of %,d runs failed and are not in the means. The first, trial %d of %s%s:"
                        + " %s",
                    failed.size(),
                    trials.size() * study.methods().size(),
                    first.trial(),
                    first.method().words(),
                    study.points() > 1 ? " at " + study.describe(first.point()) : "",
                    first.score().message()));
  }
}
