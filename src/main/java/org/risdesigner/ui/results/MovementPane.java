package org.risdesigner.ui.results;

import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.risdesigner.chart.PlanningCharts;
import org.risdesigner.engine.StressCurvesRequest;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.SensitivityCurves;
import org.risdesigner.job.text.MovementText;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.ui.common.BackgroundTask;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.ProgressRow;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.common.chart.ChartPane;

/** Shows the sentences, the progress and the chart of the page Moving. */
final class MovementPane {
  private final WindowServices services;
  private final OptimizationRunner runner;

  private final BackgroundTask<PlanningResult> movement;

  private final Label text = Controls.paragraph("");
  private final ChartPane chart;
  private final PairPane root;
  private PlanningResult shown = PlanningResult.of("");

  /** The result whose users are being moved, or have been. */
  private Optional<SolverResult> moved = Optional.empty();

  MovementPane(WindowServices services, OptimizationRunner runner) {
    this.services = services;
    this.runner = runner;

    movement = new BackgroundTask<>(services, this::show);
    ProgressRow progressRow =
        new ProgressRow(
            "cancel-answer",
            movement,
            () -> {
              movement.cancel();
              text.setText(
                  "Cancelled. " + (shown.chart().isPresent() ? "So far: " + shown.text() : ""));
            });

    chart = ChartPane.exportable("answer-chart", services, "answer", () -> shown.chart());
    text.setId("answer");
    root = new PairPane(Controls.sidePanel(250, progressRow, text), chart.node(), 0.36);
    services.theme().subscribe(theme -> show(shown));
  }

  Region node() {
    return root;
  }

  /** Brings the page in step with the result, and stops its work while it is not open. */
  void follow(boolean open) {
    Optional<JobResult> current = runner.current().filter(jobResult -> open);
    Optional<SolverResult> wanted = current.map(JobResult::result);
    if (wanted.isEmpty()) {
      movement.cancel();
      show(
          PlanningResult.of(
              runner.runningProperty().get()
                  ? "Optimizing…"
                  : "Press Optimize to bring this answer up to date."));
    } else if (!wanted.equals(moved)) {
      move(runner.job().getValue(), current.orElseThrow());
    }
    moved = wanted;
  }

  private void move(Job job, JobResult jobResult) {
    movement.cancel();
    if (jobResult.solution().isEmpty()) {
      show(PlanningResult.of("This needs a result that meets the targets."));
    } else if (!SensitivityCurves.appliesTo(jobResult)) {
      show(
          PlanningResult.of(
              jobResult.savingDb().isEmpty()
                  ? "Without panels the targets cannot be met at all, so there is no saving in"
                      + " decibels to chart."
                  : "The panels save under 1 dB here, so there is little to lose."));
    } else {
      show(PlanningResult.of("Working it out…"));
      movement.start(
          movement.asking(
              new StressCurvesRequest(job, jobResult, SensitivityCurves.DRAWS),
              curves ->
                  PlanningResult.charted(
                      (MovementText.movement(curves) + " " + MovementText.SENSITIVITY).strip(),
                      style ->
                          PlanningCharts.sensitivity(
                              jobResult.description().name(), curves, style))));
    }
  }

  private void show(PlanningResult result) {
    shown = result;
    text.setText(result.text());
    chart.node().setVisible(result.chart().isPresent());
    result.chart().ifPresent(figure -> chart.show(figure.apply(services.theme().get().charts())));
  }
}
