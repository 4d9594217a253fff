package org.risdesigner.planning;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.diagnostics.Finding;
import org.risdesigner.diagnostics.ScenarioChecks;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.KeptDesign;
import org.risdesigner.job.KeptDesigns;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.job.VerdictText;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/**
 * All that a report says. It describes the recommended design if there is one, and otherwise the
 * scenario as it is.
 *
 * @param recommendation absent for the statistical model, unless the options were tried before
 * @param otherDesigns the designs that the user has kept, as far as they are up to date
 * @param service the map of a lone user's rate
 * @param serviceBefore the same map as things are today, if the design differs from that
 * @param zones present if the scenario has zones
 * @param sensitivity present if the panels save anything
 */
public record PlannerReport(
    Scenario scenario,
    Optional<Recommendation> recommendation,
    List<KeptDesign> otherDesigns,
    JobResult jobResult,
    List<Finding> findings,
    CoverageMap service,
    Optional<CoverageMap> serviceBefore,
    Optional<ZoneAssessment> zones,
    Optional<SensitivityCurves> sensitivity) {
  private static final int MAP_CELLS = 160;

  /**
   * Answers every question about a search's scenario. Kept options are used if they are up to date.
   * Otherwise the search runs, but only if the scenario as it is falls short.
   */
  public static PlannerReport of(OptionSearch search, KeptDesigns kept, Progress progress) {
    Scenario given = search.scenario();
    ScenarioChecks.requireUsable(given);
    Optional<ZoneAssessment> asGiven = Optional.empty();
    List<KeptDesign> options = kept.optionsFor(given);
    if (options.isEmpty()
        && (given.channelSettings().isTraced() || !given.items().zones().isEmpty())) {
      asGiven =
          Optional.of(
              ZoneAssessment.ofDrops(
                  OptionSearch.judged(given), search.drops(), progress, partial -> {}));
      options =
          (asGiven.get().serves() ? search.withKinds(Set.of()) : search)
              .run(asGiven, progress, partial -> {});
    }
    Optional<Recommendation> recommendation =
        Optional.of(options).filter(all -> !all.isEmpty()).map(Recommendation::new);
    Scenario scenario =
        recommendation
            .flatMap(Recommendation::choice)
            .filter(choice -> !choice.isOf(given))
            .map(choice -> choice.scenario().withSiteOf(given))
            .orElse(given);
    ScenarioJob job = new ScenarioJob(scenario);
    JobResult jobResult = job.run(progress);
    progress.checkpoint();
    Optional<ZoneAssessment> zones =
        scenario.items().zones().isEmpty()
            ? Optional.empty()
            : asGiven
                .filter(own -> scenario.equals(OptionSearch.judged(given)))
                .or(
                    () ->
                        Optional.of(
                            ZoneAssessment.of(
                                scenario,
                                recommendation
                                    .map(own -> own.today().figures().orElseThrow().drops())
                                    .orElse(search.drops()),
                                progress,
                                partial -> {})));
    return new PlannerReport(
        scenario,
        recommendation,
        kept.all().stream()
            .filter(
                design ->
                    design.option().isEmpty()
                        && design.figures().isPresent()
                        && !kept.isOutOfDate(design, given))
            .toList(),
        jobResult,
        ScenarioChecks.of(scenario, progress),
        serviceMap(scenario, progress),
        recommendation
            .map(Recommendation::today)
            .filter(today -> !today.isOf(scenario))
            .map(today -> serviceMap(today.scenario(), progress)),
        zones,
        Optional.of(jobResult)
            .filter(SensitivityCurves::appliesTo)
            .map(
                solved ->
                    SensitivityCurves.of(
                        job, solved, SensitivityCurves.DRAWS, progress, partial -> {})));
  }

  private static CoverageMap serviceMap(Scenario scenario, Progress progress) {
    Scenario served = scenario.withDrop();
    return new CoverageRequest(
            CoverageQuantity.SERVICE,
            OptionalInt.empty(),
            CoverageRequest.usualHeightM(served, OptionalInt.empty()))
        .map(
            served,
            new ScenarioJob(served).serviceField(new ChannelGenerator(), progress),
            MAP_CELLS,
            progress);
  }

  /** Returns what the design achieves: for the zones if there are any, and else for the users. */
  public String verdict() {
    return zones
        .map(assessed -> "Zones: " + assessed.verdict())
        .orElseGet(() -> new VerdictText(jobResult).sentence());
  }
}
