package org.risdesigner.planning.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.MoveTolerance;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.planning.zones.ZoneAssessment;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/**
 * Finds what a recommendation hangs on, by trying the options again in other states of the
 * building.
 *
 * <p>Each state runs only the first few drops. The change in the power of their worse half, against
 * the same drops of the drawn building, is added to the option's power for 95%. Options are tried
 * from the simplest on, until one serves.
 */
record OptionChecks(
    List<ComparedDesign> options,
    Map<ComparedDesign, ZoneAssessment> assessments,
    Progress progress) {
  private static final int DROPS = 16;

  /** A drop that no power serves counts with this power. */
  private static final double UNSERVED_DBM = 200;

  /** Returns the options, with the checks at the recommended one, or else at that of today. */
  List<ComparedDesign> annotated() {
    Recommendation recommendation = new Recommendation(options);
    Optional<ComparedDesign> choice = recommendation.choice();
    Scenario today = recommendation.today().scenario();
    List<Check> checks = new ArrayList<>();
    for (Check.Condition condition : Check.Condition.values()) {
      progress.report("checking", (double) checks.size() / Check.Condition.values().length);
      List<? extends Item> changes = condition.changes(today.items());
      if (!changes.isEmpty()) {
        checks.add(check(condition, null, choice, option -> shiftDb(option, changes)));
      }
    }
    if (choice.isPresent()) {
      today
          .calibratedRmsDb()
          .ifPresent(db -> checks.add(check(Check.Condition.FADE, db, choice, option -> db)));
    }
    Optional<MoveTolerance> tolerance =
        choice.filter(recommendation::addsPanel).flatMap(this::moveTolerance);
    ComparedDesign holder = choice.orElse(recommendation.today());
    return options.stream()
        .map(
            option ->
                option.equals(holder)
                    ? option.withOption(
                        option
                            .option()
                            .map(
                                own ->
                                    own.withChecks(List.copyOf(checks))
                                        .withMoveTolerance(tolerance.orElse(null))))
                    : option)
        .toList();
  }

  private Check check(
      Check.Condition condition,
      @Nullable Double fadeDb,
      Optional<ComparedDesign> choice,
      ToDoubleFunction<ComparedDesign> extraDb) {
    Optional<ComparedDesign> then = firstThatFits(extraDb);
    return new Check(
        condition,
        fadeDb,
        then.equals(choice),
        then.filter(other -> !then.equals(choice)).map(Recommendation::kindOf).orElse(null));
  }

  private Optional<ComparedDesign> firstThatFits(ToDoubleFunction<ComparedDesign> extraDb) {
    return Recommendation.bySimplicity(options).stream()
        .filter(
            option ->
                option.figures().orElseThrow().powerDbm() + extraDb.applyAsDouble(option)
                    <= option.scenario().budgetDbm())
        .findFirst();
  }

  private double shiftDb(ComparedDesign option, List<? extends Item> changes) {
    ZoneAssessment drawn = Objects.requireNonNull(assessments.get(option));
    int drops = Math.min(DROPS, drawn.drops());
    return worseHalfDbm(
            ZoneAssessment.ofDrops(
                OptionSearch.judged(option.scenario().with(changes)),
                drops,
                progress.quiet(),
                some -> {}),
            drops)
        - worseHalfDbm(drawn, drops);
  }

  private static double worseHalfDbm(ZoneAssessment assessment, int drops) {
    return assessment
        .runs()
        .limit(drops)
        .mapToDouble(run -> run.failed() ? UNSERVED_DBM : Decibels.dbm(run.busiestW()))
        .sorted()
        .skip(drops / 2)
        .average()
        .orElseThrow();
  }

  /** Finds how closely the panels must follow their users, as one drop shows it. */
  private Optional<MoveTolerance> moveTolerance(ComparedDesign option) {
    Job job = new ScenarioJob(OptionSearch.judged(option.scenario().withDrop().withRadius(0)));
    Job least = job.withSettings(job.settings().withGoal(OptimizerSettings.Goal.POWER));
    JobResult jobResult = least.run(progress.quiet());
    progress.checkpoint();
    return MoveTolerance.find(least, jobResult, progress.quiet());
  }
}
