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
import org.risdesigner.planning.Judge;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.Errand;
import org.risdesigner.ui.common.Redraw;
import org.risdesigner.ui.scene.Workspace;

/** Says what removing each panel would cost, and keeps that up to date while it is in view. */
final class WorthList {
  private final Workspace workspace;
  private final VBox rows = new VBox();
  private final VBox root =
      Controls.collapsing(
          new VBox(
              4,
              Controls.paragraph("Power needed if a panel is taken away", "heading"),
              rows,
              Controls.paragraph(
                  "means of " + Judge.DRAWS + " draws; a result is one draw",
                  Styles.TEXT_MUTED,
                  Styles.TEXT_SMALL)));
  private final Errand<Map<Panel, Double>> errand;
  private Optional<Scenario> judged = Optional.empty();

  WorthList(Workspace workspace, ObservableValue<Boolean> open) {
    this.workspace = workspace;
    errand = new Errand<>(workspace.shell(), this::show);
    rows.setId("worth");
    new Redraw(() -> refresh(open.getValue())).on(open, workspace.document().historyProperty());
  }

  Node node() {
    return root;
  }

  private void refresh(boolean open) {
    Optional<Scenario> wanted =
        Optional.of(workspace.document().committed())
            .filter(scenario -> open && !scenario.items().panels().isEmpty());
    root.setVisible(wanted.isPresent());
    if (!wanted.equals(judged)) {
      judged = wanted;
      errand.cancel();
      rows.getChildren().setAll(List.of(Controls.paragraph("Working it out…", Styles.TEXT_MUTED)));
      wanted.ifPresent(
          scenario ->
              errand.start(
                  (report, checkpoint) -> report.accept(costs(scenario, checkpoint)), () -> {}));
    }
  }

  /** Nobody asked for this list, so a scenario that is still being drawn is no error. */
  private static Map<Panel, Double> costs(Scenario scenario, Runnable checkpoint) {
    try {
      return new Judge(scenario, checkpoint).removalCostsDb();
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
          name.setOnAction(event -> workspace.document().select(Set.of(panel.id())));
          HBox row = new HBox(6, name, Controls.spring(), Controls.paragraph(Judge.cost(cost)));
          row.setAlignment(Pos.CENTER_LEFT);
          rows.getChildren().add(row);
        });
    if (costs.isEmpty()) {
      rows.getChildren()
          .add(Controls.paragraph("This is known once the targets can be met.", Styles.TEXT_MUTED));
    }
  }
}
