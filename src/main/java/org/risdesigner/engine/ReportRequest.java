package org.risdesigner.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.risdesigner.coverage.CoverageQuantity;
import org.risdesigner.coverage.MapSettings;
import org.risdesigner.diagnostics.ScenarioChecks;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.job.SensitivityCurves;
import org.risdesigner.planning.PlannerReport;
import org.risdesigner.planning.options.ComparedDesign;
import org.risdesigner.planning.options.Comparison;
import org.risdesigner.planning.options.OptionSearch;
import org.risdesigner.planning.options.Recommendation;
import org.risdesigner.planning.zones.ZoneAssessment;
import org.risdesigner.propagation.Detail;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/**
 * Answers every question of a report about a search's scenario.
 *
 * @param kept the document's designs. Its options are used if they are up to date. Otherwise the
 *     search runs, but only if the scenario as it is falls short.
 */
public record ReportRequest(OptionSearch search, Comparison kept)
    implements Request<PlannerReport> {
  private static final int MAP_CELLS = 160;

  @Override
  public PlannerReport answer(Engine engine, Progress progress, Consumer<PlannerReport> partial) {
    Scenario given = search.scenario();
    ScenarioChecks.requireUsable(given);
    Optional<ZoneAssessment> asGiven = Optional.empty();
    List<ComparedDesign> options = kept.optionsFor(given);
    if (options.isEmpty()
        && (given.channelSettings().isTraced() || !given.items().zones().isEmpty())) {
      asGiven =
          Optional.of(
              ZoneAssessment.ofDrops(
                  OptionSearch.judged(given), search.drops(), progress, some -> {}));
      options =
          (asGiven.get().serves() ? search.withKinds(Set.of()) : search)
              .run(asGiven, progress, some -> {});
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
    JobResult jobResult = job.run(progress);
    progress.checkpoint();
    int drops =
        recommendation
            .map(own -> own.today().figures().orElseThrow().drops())
            .orElse(search.drops());
    Optional<ZoneAssessment> zones =
        scenario.items().zones().isEmpty()
            ? Optional.empty()
            : asGiven
                .filter(own -> scenario.equals(OptionSearch.judged(given)))
                .or(() -> Optional.of(ZoneAssessment.of(scenario, drops, progress, some -> {})));
    return new PlannerReport(
        scenario,
        recommendation,
        kept.othersFor(given),
        jobResult,
        engine.run(new CheckRequest(scenario), progress),
        engine.run(serviceMap(scenario), progress),
        recommendation
            .map(Recommendation::today)
            .filter(today -> !today.isOf(scenario))
            .map(today -> engine.run(serviceMap(today.scenario()), progress)),
        zones,
        Optional.of(jobResult)
            .filter(SensitivityCurves::appliesTo)
            .map(
                solved ->
                    engine.run(
                        new StressCurvesRequest(job, solved, SensitivityCurves.DRAWS), progress)));
  }

  private static MapRequest serviceMap(Scenario scenario) {
    Scenario served = scenario.withDrop();
    return new MapRequest(
        served,
        new MapSettings(
            CoverageQuantity.SERVICE,
            OptionalInt.empty(),
            MapSettings.usualHeightM(served, OptionalInt.empty())),
        MAP_CELLS,
        Detail.FINE);
  }
}
