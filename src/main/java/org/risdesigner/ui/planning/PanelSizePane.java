package org.risdesigner.ui.planning;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.risdesigner.chart.PlanningCharts;
import org.risdesigner.engine.PanelSizeRequest;
import org.risdesigner.planning.placement.PanelSizes;
import org.risdesigner.scenario.Panel;
import org.risdesigner.ui.common.BackgroundTask;
import org.risdesigner.ui.common.Command;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.ProgressRow;
import org.risdesigner.ui.common.chart.ChartPane;
import org.risdesigner.ui.editor.state.Document;
import org.risdesigner.ui.editor.state.EditorState;
import org.risdesigner.ui.editor.state.UndoHistory;

/**
 * Charts the power against the panels' size, and offers the smallest size that meets the budget.
 */
final class PanelSizePane {

  private final EditorState editor;
  private final BackgroundTask<PanelSizes> task;
  private final ProgressRow progressRow;
  private final Label answer = Controls.collapsing(Controls.paragraph(""));
  private final ChartPane chart;
  private final Button apply;
  private final VBox root;
  private Optional<PanelSizes> shown = Optional.empty();

  PanelSizePane(EditorState editor, Runnable onAccepted) {
    this.editor = editor;
    Document document = editor.document();
    task = new BackgroundTask<>(editor.services(), state -> show(Optional.of(state)));
    progressRow = new ProgressRow("cancel-sizes", task, this::reset);
    chart =
        ChartPane.exportable(
            "size-chart",
            editor.services(),
            "sizes",
            () -> shown.map(sizes -> style -> PlanningCharts.sizes(sizes, style)));
    Controls.collapsing(chart.node()).setMinHeight(210);
    answer.setId("size-answer");
    Command find =
        new Command(
                "Find the smallest size",
                () ->
                    task.start(
                        task.asking(new PanelSizeRequest(document.committed()), found -> found),
                        () -> show(shown)))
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
            progressRow,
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
    return finished()
        .flatMap(PanelSizes::smallestWithinBudget)
        .map(PanelSizes.Size::panels)
        .orElse(List.of());
  }

  private Optional<PanelSizes> finished() {
    return shown.filter(sizes -> !task.runningProperty().get());
  }

  private void show(Optional<PanelSizes> state) {
    shown = state;

    answer.setText(finished().map(PanelSizes::text).orElse(""));
    answer.setVisible(!answer.getText().isEmpty());
    chart.node().setVisible(state.isPresent());
    state.ifPresent(now -> chart.show(PlanningCharts.sizes(now, editor.theme().charts())));
    apply.setVisible(!smallest().isEmpty());
  }
}
