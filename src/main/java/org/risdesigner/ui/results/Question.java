package org.risdesigner.ui.results;

import java.util.function.Consumer;
import org.risdesigner.chart.AnswerCharts;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.planning.PlanningText;
import org.risdesigner.planning.Sensitivity;
import org.risdesigner.planning.ZoneAssessment;
import org.risdesigner.scenario.Scenario;

/** What a planner may ask about a result, and takes some work to answer. */
enum Question {
  MOVEMENT,
  ZONES;

  /**
   * Works the answer out, and reports it as it grows. {@code now} is the present job, which has the
   * newest zones.
   */
  void answer(Job now, JobResult jobResult, Consumer<Answer> report, Runnable checkpoint) {
    if (this == ZONES) {
      assess(((ScenarioJob) now).whole(), report, checkpoint);
    } else if (jobResult.result().solution().isEmpty()) {
      report.accept(Answer.of("This needs a result that meets the targets.", 1));
    } else if (!Sensitivity.appliesTo(jobResult)) {
      report.accept(
          Answer.of(
              jobResult.savingDb().isEmpty()
                  ? "Without panels the targets cannot be met at all, so there is no saving in"
                      + " decibels to chart."
                  : "The panels save under 1 dB here, so there is little to lose.",
              1));
    } else {
      Sensitivity.of(
          now,
          jobResult,
          Sensitivity.DRAWS,
          checkpoint,
          (curves, done) ->
              report.accept(
                  Answer.charted(
                      (PlanningText.movement(curves) + " " + PlanningText.SENSITIVITY).strip(),
                      done,
                      style ->
                          AnswerCharts.sensitivity(
                              jobResult.description().name(), curves, style))));
    }
  }

  private static void assess(Scenario scenario, Consumer<Answer> report, Runnable checkpoint) {
    if (scenario.items().zones().isEmpty()) {
      report.accept(
          Answer.of(
              "There are no zones yet. Choose the Zone tool, and click inside a room or drag a"
                  + " rectangle.",
              1));
      return;
    }
    ZoneAssessment.of(
        scenario,
        ZoneAssessment.USUAL_DROPS,
        checkpoint,
        state -> {
          ZoneAssessment partial = new ZoneAssessment(state.results());
          if (partial.drops() > 0) {
            report.accept(
                Answer.charted(
                    partial.text(),
                    state.fractionDone(),
                    style -> AnswerCharts.zones(partial, style)));
          }
        });
  }
}
