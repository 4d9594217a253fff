package org.risdesigner.ui.planning;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.risdesigner.engine.RemovalCostRequest;
import org.risdesigner.planning.placement.PlacementText;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;
import org.risdesigner.ui.common.BackgroundTask;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.OncePerFrame;
import org.risdesigner.ui.editor.state.EditorState;

/** Says what removing each panel would cost, and keeps that up to date while it is in view. */
final class RemovalCostList {
  private final EditorState editor;
  private final VBox rows = new VBox();
  private final VBox root =
      Controls.collapsing(
          new VBox(
              4,
              Controls.paragraph("Power needed if a panel is taken away", "heading"),
              rows,
              Controls.paragraph(
                  "Averaged over a few draws, with the zones' users if there are zones. Optimize"
                      + " uses one draw.",
                  Styles.TEXT_MUTED,
                  Styles.TEXT_SMALL)));
  private final BackgroundTask<Map<Panel, Double>> task;
  private Optional<Scenario> evaluated = Optional.empty();

  RemovalCostList(EditorState editor, ObservableValue<Boolean> open) {
    this.editor = editor;
    task = new BackgroundTask<>(editor.services(), this::show);
    rows.setId("worth");
    new OncePerFrame(() -> refresh(open.getValue())).on(open, editor.document().historyProperty());
  }

  Node node() {
    return root;
  }

  private void refresh(boolean open) {
    Optional<Scenario> wanted =
        Optional.of(editor.document().committed())
            .filter(scenario -> open && !scenario.items().panels().isEmpty());
    root.setVisible(wanted.isPresent());
    if (!wanted.equals(evaluated)) {
      evaluated = wanted;

      task.cancel();
      rows.getChildren().setAll(List.of(Controls.paragraph("Working it out…", Styles.TEXT_MUTED)));
      wanted.ifPresent(
          scenario -> task.start((report, progress) -> report.accept(costs(scenario, progress))));
    }
  }

  /**
   * Computes the costs. The list appears without being asked for, so an unfinished scenario gives
   * no costs instead of an error.
   */
  private Map<Panel, Double> costs(Scenario scenario, Progress progress) {
    try {
      return editor.services().engine().run(new RemovalCostRequest(scenario), progress);
    } catch (InvalidInputException unfinished) {
      return Map.of();
    }
  }

  private void show(Map<Panel, Double> costs) {
    rows.getChildren().clear();
    costs.forEach(
        (panel, cost) -> {
          Hyperlink name = new Hyperlink(panel.name());
          name.setMnemonicParsing(false);
          name.setOnAction(event -> editor.document().select(Set.of(panel.id())));
          HBox row =
              new HBox(
                  6, name, Controls.spacer(), Controls.paragraph(PlacementText.removalCost(cost)));
          row.setAlignment(Pos.CENTER_LEFT);
          rows.getChildren().add(row);
        });
    if (costs.isEmpty()) {
      rows.getChildren()
          .add(Controls.paragraph("This is known once the targets can be met.", Styles.TEXT_MUTED));
    }
  }
}
