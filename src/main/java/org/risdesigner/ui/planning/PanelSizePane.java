package org.risdesigner.ui.planning;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.risdesigner.chart.AnswerCharts;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.planning.PanelSizes;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.ui.common.BackgroundTask;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.ProgressRow;
import org.risdesigner.ui.common.chart.ChartExport;
import org.risdesigner.ui.common.chart.ChartPane;
import org.risdesigner.ui.editor.state.Document;
import org.risdesigner.ui.editor.state.EditorState;
import org.risdesigner.ui.editor.state.UndoHistory;

/**
 * Charts the power against the panels' size, and offers the smallest size that meets the budget.
 */
final class PanelSizePane {
  private record Progress(PanelSizes sizes, double share) {}

  private final EditorState editor;
  private final BackgroundTask<Progress> task;
  private final ProgressRow progress;
  private final Label answer = Controls.collapsing(Controls.paragraph(""));
  private final ChartPane chart;
  private final Button apply;
  private final VBox root;
  private Optional<Progress> shown = Optional.empty();

  PanelSizePane(EditorState editor, RemovalCostList evaluators, Runnable onAccepted) {
    this.editor = editor;
    Document document = editor.document();
    task = new BackgroundTask<>(editor.services(), state -> show(Optional.of(state)));
    progress = new ProgressRow("cancel-sizes", task.runningProperty(), this::reset);
    ChartExport export = new ChartExport(editor.services());
    chart =
        new ChartPane(
            "size-chart",
            List.of(
                new Command(
                    "Export chart…",
                    () ->
                        shown.ifPresent(
                            state ->
                                export.toFile(
                                    "Export the chart",
                                    "sizes",
                                    () -> AnswerCharts.sizes(state.sizes(), ChartStyle.PRINT))))));
    Controls.collapsing(chart.node()).setMinHeight(210);
    answer.setId("size-answer");
    Command find =
        new Command(
                "Find the smallest size",
                () -> {
                  Scenario scenario = document.committed();
                  task.start(
                      (report, checkpoint) ->
                          PanelSizes.of(
                              evaluators.evaluatorOf(scenario, checkpoint),
                              (sizes, share) -> report.accept(new Progress(sizes, share))),
                      () -> {});
                })
            .disabledWhen(
                document
                    .historyProperty()
                    .map(history -> history.current().items().panels().isEmpty()));
    apply =
        Controls.collapsing(
            new Command(
                    "Use this size",
                    () -> {
                      List<Panel> panels = smallest();
                      document.edit("Resize the panels", scenario -> scenario.with(panels));
                      onAccepted.run();
                    })
                .button(
                    "use-size",
                    Feather.CHECK,
                    "Give the panels the smallest size that meets the budget"));
    root =
        new VBox(
            6,
            PlacementPage.fullWidth(
                find.button(
                    "suggest-size",
                    Feather.MINIMIZE_2,
                    "Scale all panels alike, and chart the power against their size")),
            progress.node(),
            answer,
            chart.node(),
            apply);
    document.historyProperty().map(UndoHistory::current).subscribe(now -> reset());
    editor.services().theme().subscribe(theme -> show(shown));
  }

  Node node() {
    return root;
  }

  private void reset() {
    task.cancel();
    show(Optional.empty());
  }

  private List<Panel> smallest() {
    return shown
        .filter(state -> state.share() == 1)
        .flatMap(state -> state.sizes().smallestWithinBudget())
        .map(PanelSizes.Size::panels)
        .orElse(List.of());
  }

  private void show(Optional<Progress> state) {
    shown = state;
    progress.show(state.map(Progress::share).orElse(0.0));
    answer.setText(state.filter(now -> now.share() == 1).map(now -> now.sizes().text()).orElse(""));
    answer.setVisible(!answer.getText().isEmpty());
    chart.node().setVisible(state.isPresent());
    state.ifPresent(now -> chart.show(AnswerCharts.sizes(now.sizes(), editor.theme().charts())));
    apply.setVisible(!smallest().isEmpty());
  }
}
