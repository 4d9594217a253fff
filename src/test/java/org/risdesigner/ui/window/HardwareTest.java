package org.risdesigner.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.CeilingMount;
import org.risdesigner.scenario.CellResponse;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.ui.editor.gestures.DragHandle;

class HardwareTest extends WindowTestBase {
  private void select(String id) {
    interact(() -> document.select(Set.of(id)));
    settle();
  }

  /** Scrolls a control of the inspector into view, and clicks it. */
  private void reach(String query) {
    Node control = find(query);
    interact(
        () -> {
          Node parent = control;
          while (!(parent instanceof ScrollPane)) {
            parent = parent.getParent();
          }
          Node content = ((ScrollPane) parent).getContent();
          ((ScrollPane) parent)
              .setVvalue(
                  content.sceneToLocal(control.localToScene(0, 10)).getY()
                      / content.getLayoutBounds().getHeight());
        });
    settle();
    press(query);
  }

  @Test
  @Tag("slow")
  void hangsAnAccessPointPicksTheRealBoardAndExportsItsStates() throws IOException {
    load(
        Fixtures.scenario(
                Fixtures.station(6, 6, 4),
                Fixtures.panel(1, 0, 6, 0, 4, 4),
                Fixtures.user(1, 3, 7, 0).withPosition(new Vec3(3, 7, 1)))
            .withModel(ChannelSettings.Model.TRACED));
    select("bs");
    reach("#field-pattern");
    press("3GPP element");
    press("3D");
    Point2D handle = handle("space", DragHandle.Symbol.LIFT);
    dragFromTo(handle, handle.add(0, -70));
    BaseStation station = items().stations().get(0);
    assertThat(CeilingMount.holds(scenario().room(), station)).isTrue();
    assertThat(station.gainDbi()).isEqualTo(8);

    select("ris-1");
    reach("#field-cell");
    press("OpenSourceRIS board");
    await(() -> shows("cells that hold at 5.53 GHz"));
    reach("#use-design-carrier");
    await(() -> !shows("cells that hold at 5.53 GHz"));
    press("#optimize");
    assertThat(awaitResult().served()).isTrue();
    answers.add(folder);
    menu("#export", "Phases for a controller…");
    await(() -> Files.exists(folder.resolve("panel-1-states.csv")));
    assertThat(Files.readAllLines(folder.resolve("panel-1-states.csv")))
        .hasSize(16)
        .allMatch(row -> row.matches("[01](,[01]){15}"));
  }

  @Test
  @Tag("slow")
  void sizesAPanelInCentimetresHangsItByAFieldAndReadsItsStates() throws IOException {
    select("ris-1");
    reach("#field-on-the-ceiling");
    reach("#field-panel-width");
    enter("panel-width", "21.4\n");
    assertThat(items().panels().get(0).array().columns()).isEqualTo(40);
    assertThat(CeilingMount.holds(scenario().room(), items().panels().get(0))).isTrue();
    reach("#field-cell");
    press("Measured states");
    reach("#edit-states");
    answers.add(Files.writeString(folder.resolve("states.csv"), "-1,0\n-2,120\n-3,240"));
    press("#read-states");
    TextArea table = (TextArea) find("#states");
    await(() -> table.getText().contains("240"));
    press("#accept");
    assertThat(((CellResponse.States) items().panels().get(0).cell().response()).states())
        .hasSize(3);
  }
}
