package org.risdesigner.study;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.text.NumberText;

/**
 * The sentences in which the window and the command line describe a study's results and progress.
 */
public record StudyText(StudyResults results) {
  private static final int MAX_COMPARED = 5;
  private static final double MAX_MEAN_ABOVE_MEDIAN_DB = 15;

  /**
   * Compares the first few cases with the first case, using the last method. Without a sweep, it
   * compares the methods with the first method.
   */
  public Optional<String> comparison() {
    List<OptimizerSettings.Method> methods = results.study().methods();
    OptimizerSettings.Method last = methods.get(methods.size() - 1);
    List<String> parts =
        results.study().points() > 1
            ? IntStream.range(1, Math.min(results.study().points(), MAX_COMPARED + 1))
                .mapToObj(
                    point ->
                        results.study().describe(point)
                            + ": "
                            + signed(results.difference(point, last, 0, last)))
                .toList()
            : methods.stream()
                .skip(1)
                .map(
                    method ->
                        method.displayName()
                            + ": "
                            + signed(results.difference(0, method, 0, methods.get(0))))
                .toList();
    return parts.isEmpty() || results.trials().isEmpty()
        ? Optional.empty()
        : Optional.of(
            (results.study().points() > 1
                    ? "Mean power compared with "
                        + results.study().describe(0)
                        + " (method "
                        + last.displayName()
                        + ", same draws). "
                    : "Mean power compared with "
                        + methods.get(0).displayName()
                        + " (same draws). ")
                + String.join("; ", parts)
                + ".");
  }

  /**
   * Returns what a reader of the means must know: which runs failed, which exceeded the power
   * budget, and whether a few trials decide a mean.
   */
  public List<String> warnings() {
    return Stream.of(failures(), overBudget(), skewedMean(), ignoredSettings())
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<String> ignoredSettings() {
    return results.study() instanceof Study study
            && (study.settings().goal() == OptimizerSettings.Goal.RATE
                || new ScenarioJob(study.scenario()).hasStrayUsers())
        ? Optional.of(
            "These are least powers at the users' exact places. The goal rate and the users' radii"
                + " do not apply to a study.")
        : Optional.empty();
  }

  /** Reports the first mean that lies far above its median, and the worst trial behind it. */
  private Optional<String> skewedMean() {
    for (int point = 0; point < results.study().points(); point++) {
      for (OptimizerSettings.Method method : results.study().methods()) {
        PowerStatistics statistics = results.summary(point, method);
        double excessDb = statistics.meanDbm() - statistics.percentileDbm(50);
        if (excessDb > MAX_MEAN_ABOVE_MEDIAN_DB) {
          return Optional.of(
              String.format(
                  Locale.ROOT,
                  "A few trials decide the mean of %s%s, which lies %.0f dB above the median. A"
                      + " user may be sealed off in them, as in trial %d. Read the median and the"
                      + " percentiles%s.",
                  method.displayName(),
                  results.study().points() > 1 ? " at " + results.study().describe(point) : "",
                  excessDb,
                  worstTrial(point, method),
                  results.study() instanceof Study
                      ? ", or keep the users out of closed rooms"
                      : ""));
        }
      }
    }
    return Optional.empty();
  }

  private int worstTrial(int point, OptimizerSettings.Method method) {
    return results
        .entries()
        .filter(
            entry -> entry.point() == point && entry.method() == method && !entry.result().failed())
        .max(Comparator.comparingDouble(entry -> entry.result().powerW()))
        .orElseThrow()
        .trial();
  }

  private Optional<String> overBudget() {
    double budgetDbm = results.study().settings().powerBudgetDbm();
    List<String> parts =
        results
            .entries()
            .filter(entry -> Decibels.dbm(entry.result().powerW()) > budgetDbm)
            .collect(
                Collectors.groupingBy(
                    StudyResults.Entry::method, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(
                count ->
                    String.format(
                        Locale.ROOT,
                        "%s in %,d of %,d runs",
                        count.getKey().displayName(),
                        count.getValue(),
                        results.trials().size()))
            .toList();
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Some runs need more than the power budget of "
                + NumberText.plain(budgetDbm)
                + " dBm, and still count in the means: "
                + String.join("; ", parts)
                + ".");
  }

  private Optional<String> failures() {
    List<StudyResults.Entry> failed =
        results.entries().filter(entry -> entry.result().failed()).toList();
    return failed.stream()
        .findFirst()
        .map(
            first ->
                String.format(
                    Locale.ROOT,
                    "%,d of %,d runs failed and are not in the means. The first, trial %d of %s%s:"
                        + " %s",
                    failed.size(),
                    results.trials().size() * results.study().methods().size(),
                    first.trial(),
                    first.method().displayName(),
                    results.study().points() > 1
                        ? " at " + results.study().describe(first.point())
                        : "",
                    first.result().message()));
  }

  private static String signed(StudyResults.Difference difference) {
    double db = difference.db();
    if (Double.isNaN(db)) {
      return "no result";
    }
    return (db > 0 ? "+" : "")
        + NumberText.fixed(db, 2)
        + (Double.isNaN(difference.marginDb())
            ? ""
            : " ± " + NumberText.fixed(difference.marginDb(), 2))
        + " dB";
  }

  /** Says how far a study has come: "120 of 400 trials, about 40 seconds left". */
  public static String progress(StudyProgress progress) {
    return String.format(
            Locale.ROOT, "%,d of %,d trials", progress.results().trials().size(), progress.total())
        + (progress.secondsLeft().isPresent() && progress.fractionDone() < 1
            ? ", about " + NumberText.duration(progress.secondsLeft().getAsDouble()) + " left"
            : "");
  }
}
