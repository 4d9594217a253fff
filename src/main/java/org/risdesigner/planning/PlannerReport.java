package org.risdesigner.planning;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.diagnostics.Finding;
import org.risdesigner.diagnostics.ScenarioChecks;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.job.VerdictText;
import org.risdesigner.optimize.SolverMonitor;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.study.StudyText;
import org.risdesigner.text.ProgressText;

/**
 * All that a report says about a scenario.
 *
 * @param service the map of a lone user's rate
 * @param zones present if the scenario has zones
 * @param sensitivity present if the panels save anything
 */
public record PlannerReport(
    Scenario scenario,
    JobResult jobResult,
    List<Finding> findings,
    CoverageMap service,
    Optional<ZoneAssessment> zones,
    Optional<Sensitivity> sensitivity) {
  private static final int MAP_CELLS = 160;

  /**
   * Optimizes the scenario and answers every question about it.
   *
   * @param progress receives a few words on what is being done, on any thread
   */
  public static PlannerReport of(
      Scenario scenario, int drops, Runnable checkpoint, Consumer<String> progress) {
    progress.accept("optimizing");
    ProgressText text = new ProgressText();
    ScenarioJob job = new ScenarioJob(scenario);
    JobResult jobResult = job.run(SolverMonitor.checking(checkpoint));
    checkpoint.run();
    Scenario served = scenario.withUsersToServe();
    CoverageMap service =
        new CoverageRequest(
                CoverageQuantity.SERVICE,
                OptionalInt.empty(),
                CoverageRequest.usualHeightM(served, OptionalInt.empty()))
            .map(
                served,
                job.serviceField(new ChannelGenerator(), checkpoint),
                MAP_CELLS,
                checkpoint,
                share -> progress.accept(text.of("mapping", share)));
    Optional<ZoneAssessment> zones =
        scenario.items().zones().isEmpty()
            ? Optional.empty()
            : Optional.of(
                ZoneAssessment.of(
                    scenario,
                    drops,
                    checkpoint,
                    state -> progress.accept("zones: " + StudyText.progress(state))));
    Optional<Sensitivity> sensitivity =
        Optional.of(jobResult)
            .filter(Sensitivity::appliesTo)
            .map(
                solved ->
                    Sensitivity.of(
                        job,
                        solved,
                        Sensitivity.DRAWS,
                        checkpoint,
                        (curves, share) -> progress.accept(text.of("sensitivity", share))));
    return new PlannerReport(
        scenario,
        jobResult,
        ScenarioChecks.of(scenario, checkpoint, share -> {}),
        service,
        zones,
        sensitivity);
  }

  /** Returns the main answer: that for the zones if there are any, and else that for the users. */
  public String verdict() {
    return zones
        .map(assessed -> "Zones: " + assessed.verdict())
        .orElseGet(() -> new VerdictText(jobResult).sentence());
  }
}
