package org.risdesigner.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.risdesigner.coverage.CoverageQuantity;
import org.risdesigner.coverage.MapSettings;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.job.SensitivityCurves;
import org.risdesigner.network.Verdict;
import org.risdesigner.planning.PlannerReport;
import org.risdesigner.planning.options.ComparedDesign;
import org.risdesigner.planning.options.Comparison;
import org.risdesigner.planning.options.OptionSearch;
import org.risdesigner.planning.options.Recommendation;
import org.risdesigner.planning.zones.ZoneAssessment;
import org.risdesigner.propagation.Detail;
import org.risdesigner.scenario.OptimizeLimits;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/**
 * Answers every question of a report about a search's scenario.
 *
 * @param kept the document's designs. Its options are used if they are up to date, and are judged
 *     on the search's drops. Otherwise the search runs, but only if the scenario as it is falls
 *     short.
 */
public record ReportRequest(OptionSearch search, Comparison kept)
    implements Request<PlannerReport> {
  private static final int MAP_CELLS = 160;

  @Override
  public PlannerReport answer(Engine engine, Progress progress, Consumer<PlannerReport> partial) {
    Scenario given = search.scenario();
    ZoneAssessment asGiven = ZoneAssessment.of(given, search.drops(), progress);
    List<ComparedDesign> options = search.judgeAgain(kept.optionsFor(given), progress);
    if (options.isEmpty()
        && (given.channelSettings().isTraced() || !given.items().zones().isEmpty())) {
      options =
          (asGiven.verdict().answer() == Verdict.Answer.NOT_SERVED
                  ? search
                  : search.withKinds(Set.of()))
              .run(progress, some -> {});
    }
    Optional<Recommendation> recommendation =
        Optional.of(options).filter(all -> !all.isEmpty()).map(Recommendation::new);
    Scenario scenario =
        recommendation
            .flatMap(Recommendation::choice)
            .filter(choice -> !choice.isOf(given))
            .map(choice -> choice.scenario().withSurveyAndPlanOf(given))
            .orElse(given);
    ScenarioJob job = new ScenarioJob(scenario);
    Optional<JobResult> jobResult =
        canOptimize(scenario) ? Optional.of(job.run(progress)) : Optional.empty();
    progress.checkpoint();
    return new PlannerReport(
        scenario,
        recommendation,
        kept.othersFor(given),
        asGiven.verdict(),
        scenario.equals(given) ? asGiven : ZoneAssessment.of(scenario, search.drops(), progress),
        jobResult,
        engine.run(new CheckRequest(scenario, jobResult.isEmpty()), progress),
        engine.run(serviceMap(scenario), progress),
        recommendation
            .map(Recommendation::today)
            .filter(today -> !today.isOf(scenario))
            .map(today -> engine.run(serviceMap(today.scenario()), progress)),
        jobResult
            .filter(SensitivityCurves::appliesTo)
            .map(
                solved ->
                    engine.run(
                        new StressCurvesRequest(job, solved, SensitivityCurves.DRAWS), progress)));
  }

  /** Tells whether a scenario has placed users, and Optimize can take them. */
  private static boolean canOptimize(Scenario scenario) {
    return !scenario.items().users().isEmpty() && OptimizeLimits.exceededBy(scenario).isEmpty();
  }

  private static MapRequest serviceMap(Scenario scenario) {
    return new MapRequest(
        scenario,
        new MapSettings(
            CoverageQuantity.SERVICE,
            OptionalInt.empty(),
            MapSettings.usualHeightM(scenario, OptionalInt.empty())),
        MAP_CELLS,
        Detail.FINE);
  }
}
