package org.risdesigner.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.Figure;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.scenario.Zone;
import org.risdesigner.ui.common.BackgroundTask;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.ProgressRow;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.common.chart.ChartExport;
import org.risdesigner.ui.common.chart.ChartPane;

/**
 * Works out the answer to the question whose page is open, and shows its sentences, its progress
 * and its chart.
 */
final class AnswerPane {
  /** What an answer depends on. The job's equality leaves out the zones. */
  private record Asked(Question question, SolverResult result, List<Zone> zones) {}

  private final WindowServices services;
  private final OptimizationRunner runner;
  private final BackgroundTask<Answer> task;
  private final ProgressRow progress;
  private final Label text = Controls.paragraph("");
  private final ChartPane chart;
  private final PairPane root;
  private Answer shown = Answer.of("", 0);
  private Optional<Asked> asked = Optional.empty();

  AnswerPane(WindowServices services, OptimizationRunner runner) {
    this.services = services;
    this.runner = runner;
    task = new BackgroundTask<>(services, this::show);
    progress =
        new ProgressRow(
            "cancel-answer",
            task.runningProperty(),
            () -> {
              task.cancel();
              text.setText("Cancelled. " + (shown.done() > 0 ? "So far: " + shown.text() : ""));
            });
    ChartExport export = new ChartExport(services);
    Consumer<Consumer<Supplier<Figure>>> withFigure =
        action ->
            shown.chart().ifPresent(figure -> action.accept(() -> figure.apply(ChartStyle.PRINT)));
    chart =
        new ChartPane(
            "answer-chart",
            List.of(
                new Command(
                    "Export chart…",
                    () ->
                        withFigure.accept(
                            figure -> export.toFile("Export the chart", "answer", figure))),
                new Command("Copy chart", () -> withFigure.accept(export::copy))));
    text.setId("answer");
    root = new PairPane(Controls.sidePanel(250, progress.node(), text), chart.node(), 0.36);
    services.theme().subscribe(theme -> show(shown));
  }

  Region node() {
    return root;
  }

  /** Brings the answer in step with the result. Without a question, it stops any work. */
  void follow(Optional<Question> question) {
    Job job = runner.job().getValue();
    Optional<JobResult> current = runner.current();
    List<Zone> zones = job instanceof ScenarioJob own ? own.whole().items().zones() : List.of();
    Optional<Asked> wanted =
        question.flatMap(
            open -> current.map(jobResult -> new Asked(open, jobResult.result(), zones)));
    if (wanted.isEmpty()) {
      task.cancel();
      show(
          Answer.of(
              runner.runningProperty().get()
                  ? "Optimizing…"
                  : "Press Optimize to bring this answer up to date.",
              0));
    } else if (!wanted.equals(asked)) {
      show(Answer.of("Working it out…", 0));
      task.start(
          (report, checkpoint) ->
              wanted.get().question().answer(job, current.orElseThrow(), report, checkpoint),
          () -> {});
    }
    asked = wanted;
  }

  private void show(Answer answer) {
    shown = answer;
    text.setText(answer.text());
    progress.show(answer.done());
    chart.node().setVisible(answer.chart().isPresent());
    answer.chart().ifPresent(figure -> chart.show(figure.apply(services.theme().get().charts())));
  }
}
