package org.risdesigner.study.trials;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.scenario.OptimizerSettings;

/**
 * The trials of a study that are finished. They are kept in one order, so no sum depends on which
 * thread or machine came first.
 */
public final class Results {
  private final Study study;
  private final List<Trial> trials;
  private final Map<Integer, List<Trial>> byPoint;

  /** One method's run in one trial. */
  public record Entry(int point, int trial, OptimizerSettings.Method method, Score score) {}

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

  /** Says how many runs failed and why the first did, if any did. */
  public Optional<String> failures() {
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
                    first.method().key(),
                    study.points() > 1 ? " at " + study.describe(first.point()) : "",
                    first.score().message()));
  }
}
