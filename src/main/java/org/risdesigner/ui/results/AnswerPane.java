package org.risdesigner.ui.results;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.Figure;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobResult;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.common.BackgroundTask;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.ProgressRow;
import org.risdesigner.ui.common.TableColumns;
import org.risdesigner.ui.common.WindowServices;
import org.risdesigner.ui.common.chart.ChartExport;
import org.risdesigner.ui.common.chart.ChartPane;

/**
 * Shows one answer: its sentences with the progress at the left, and its chart or table at the
 * right.
 */
final class AnswerPane {
  private final WindowServices services;
  private final BackgroundTask<Answer> task;
  private final ProgressRow progress;
  private final Label text = Controls.paragraph("");
  private final ChartPane chart;
  private final TableView<List<String>> table = TableColumns.table("answer-table", List.of());
  private final HBox root;
  private Answer shown = Answer.of("", 0);

  AnswerPane(WindowServices services) {
    this.services = services;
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
    table.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
    table.setPrefHeight(100);
    ScrollPane words = Controls.sidePanel(250, progress.node(), text);
    words.setMinWidth(230);
    words.setPrefHeight(100);
    StackPane picture = new StackPane(chart.node(), table);
    HBox.setHgrow(picture, Priority.ALWAYS);
    root = new HBox(words, picture);
    services.theme().subscribe(theme -> show(shown));
  }

  Region node() {
    return root;
  }

  void ask(Question question, Job job, JobResult jobResult) {
    show(Answer.of("Working it out…", 0));
    task.start(
        (report, checkpoint) -> question.answer(job, jobResult, report, checkpoint), () -> {});
  }

  /** Stops any work, and shows a sentence in place of an answer. */
  void pause(String sentence) {
    task.cancel();
    show(Answer.of(sentence, 0));
  }

  private void show(Answer answer) {
    shown = answer;
    text.setText(answer.text());
    progress.show(answer.done());
    chart.node().setVisible(answer.chart().isPresent());
    answer.chart().ifPresent(figure -> chart.show(figure.apply(services.theme().get().charts())));
    table.setVisible(!answer.table().isEmpty());
    List<String> header = answer.table().stream().findFirst().orElse(List.of());
    table
        .getColumns()
        .setAll(
            IntStream.range(0, header.size())
                .mapToObj(
                    index -> {
                      TableColumn<List<String>, String> column =
                          TableColumns.text(
                              header.get(index),
                              index == 1 ? 96 : 26 + 7.5 * header.get(index).length(),
                              row -> row.get(index));
                      column.setComparator(
                          Comparator.<String>comparingDouble(
                                  cell ->
                                      NumberText.parse(cell.replaceFirst("[% ].*", "")).orElse(0))
                              .thenComparing(cell -> cell));
                      return column;
                    })
                .toList());
    table.getItems().setAll(answer.table().stream().skip(1).toList());
  }
}
