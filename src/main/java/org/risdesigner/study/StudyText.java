package org.risdesigner.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Method;
import org.risdesigner.text.NumberText;

/** The sentences in which the window and the command line describe a study's results . */
public record StudyText(StudyResults results) {
  private static final int MAX_COMPARED = 5;
  private static final double MAX_MEAN_ABOVE_MEDIAN_DB = 15;

  /**
   * Compares the first few cases with the first case, using the last method. Without a sweep, it
   * compares the methods with the first method.
   */
  public Optional<String> comparison() {
    TrialPlan study = results.study();
    Method first = study.methods().get(0);
    Method last = study.methods().get(study.methods().size() - 1);
    List<String> parts = new ArrayList<>();
    for (int point = 1; point < Math.min(study.points(), MAX_COMPARED + 1); point++) {
      parts.add(study.describe(point) + ": " + signed(results.difference(point, last, 0, last)));
    }
    for (int m = 1; study.points() == 1 && m < study.methods().size(); m++) {
      Method method = study.methods().get(m);
      parts.add(method.displayName() + ": " + signed(results.difference(0, method, 0, first)));
    }
    String reference =
        study.points() > 1
            ? study.describe(0) + " (method " + last.displayName() + ", same draws). "
            : first.displayName() + " (same draws). ";
    return Optional.of(
            "Mean "
                + study.measure().shortNoun()
                + " compared with "
                + reference
                + String.join("; ", parts)
                + ".")
        .filter(sentence -> !parts.isEmpty() && !results.trials().isEmpty());
  }

  /**
   * Returns what a reader of the means must know: which runs failed, which exceeded the power
   * budget, and whether a few trials decide a mean.
   */
  public List<String> warnings() {
    boolean powers = results.study().measure() == Measure.POWER;
    return Stream.of(
            failures(),
            overBudget().filter(text -> powers),
            skewedMean().filter(text -> powers),
            ignoredSettings(),
            oneSubbandMethods())
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<String> ignoredSettings() {
    if (!(results.study() instanceof Study study)) {
      return Optional.empty();
    }
    String goal =
        study.goal() == study.scenario().optimizer().goal()
            ? ""
            : "The study has the goal "
                + study.goal().key()
                + ", and not the scenario's. To change that, set the study's own goal. ";
    String radii =
        new ScenarioJob(study.scenario()).hasMovingUsers()
            ? "These results are for the users' exact places, since their radii do not apply to a"
                + " study."
            : "";
    return Optional.of((goal + radii).strip()).filter(text -> !text.isEmpty());
  }

  private Optional<String> oneSubbandMethods() {
    TrialPlan study = results.study();
    boolean narrowband = study.measure() != Measure.SUM_RATE && study.subbands() == 1;
    return study.methods().stream()
        .filter(method -> !narrowband && method.designsForOneSubband())
        .findFirst()
        .map(
            method ->
                "The method "
                    + method.key()
                    + " sets the phases for the least power in one subband. Its results are what"
                    + " those phases give for the study's band and goal.");
  }

  /** Reports the first mean that lies far above its median, and the worst trial behind it. */
  private Optional<String> skewedMean() {
    for (int point = 0; point < results.study().points(); point++) {
      for (Method method : results.study().methods()) {
        PowerStatistics statistics = results.summary(point, method);
        double excessDb = statistics.meanDbm() - statistics.distribution().percentileDbm(50);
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

  private int worstTrial(int point, Method method) {
    return results
        .entries()
        .filter(
            entry ->
                entry.point() == point && entry.method().equals(method) && !entry.result().failed())
        .max(Comparator.comparingDouble(entry -> entry.result().powerW()))
        .orElseThrow()
        .trial();
  }

  private Optional<String> overBudget() {
    double budgetDbm =
        results.study() instanceof Study study
            ? study.scenario().budgetDbm()
            : results.study().settings().powerBudgetDbm();
    boolean swept = results.study().values(0).containsKey(SweepParameter.POWER_BUDGET_DBM);
    List<String> parts =
        results
            .entries()
            .filter(
                entry ->
                    Decibels.dbm(entry.result().busiestW())
                        > results
                            .study()
                            .values(entry.point())
                            .getOrDefault(SweepParameter.POWER_BUDGET_DBM, budgetDbm))
            .collect(
                Collectors.groupingBy(
                    StudyResults.Entry::method, LinkedHashMap::new, Collectors.counting()))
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
            "Some runs need more than the power budget"
                + (swept ? "" : " of " + NumberText.plain(budgetDbm) + " dBm")
                + ", and still count in the means: "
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

  private String signed(StudyResults.Difference difference) {
    double db = difference.db();
    if (Double.isNaN(db)) {
      return "no result";
    }
    return (db > 0 ? "+" : "")
        + NumberText.fixed(db, 2)
        + (Double.isNaN(difference.confidenceHalfWidthDb())
            ? ""
            : " ± " + NumberText.fixed(difference.confidenceHalfWidthDb(), 2))
        + " "
        + results.study().measure().differenceUnit();
  }
}
