package org.risdesigner.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.propagation.Interaction;
import org.risdesigner.scenario.CustomMaterial;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Layer;
import org.risdesigner.scenario.Opening;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.editor.drawing.PathLayer;

/** Drives the parts of the editor that belong to the traced model. */
class TracedRoomTest extends WindowTestBase {
  private PathLayer paths() {
    return onFx(() -> window.editor().paths().get());
  }

  @Test
  void selectingAUserDrawsItsPathsAndPointingAtARowLightsOne() {
    clickOn(plan(17, 7.5));
    await(() -> shows("off North wall"));
    assertThat(paths().lines())
        .anyMatch(
            line ->
                line.path().partNames(Interaction.Kind.REFLECTION).equals(List.of("North wall")));
    assertThat(paths().pointedAt()).isEmpty();
    double aloneDbm =
        Fixtures.powerDbm(Fixtures.solve(scenario().withUsers(items().users().subList(0, 1))));
    await(() -> shows(NumberText.fixed(aloneDbm, 1) + " dBm"));

    Node row = find(".path-row");
    scrollTo(row);
    moveTo(row);
    settle();
    assertThat(paths().pointedAt().orElseThrow().partNames(Interaction.Kind.REFLECTION))
        .containsExactly("North wall");

    clickOn(plan(8, 6));
    settle();
    assertThat(paths().lines()).isEmpty();
  }

  @Test
  void aWallShowsItsLossAndTakesACustomMaterialAndADoorOpens() {
    clickOn(plan(20, 10));
    await(() -> shows("At 28 GHz, it has a loss of"));
    press("#field-material");
    press("Custom");
    enter("conductivity", "0");
    type(KeyCode.ENTER);
    settle();
    assertThat(items().walls())
        .filteredOn(wall -> wall.name().equals("Meeting room front"))
        .singleElement()
        .extracting(wall -> wall.slab().material())
        .isEqualTo(new CustomMaterial(6.31, 0));

    clickOn(plan(20, 7));
    press("#field-stands-open");
    assertThat(items().openings()).filteredOn(Opening::open).hasSize(1);
    await(() -> shows("It stands open"));
  }

  @Test
  void wallsAsHighAsTheRoomFollowItsHeightAndTheFloorCanChange() {
    enter("height", "4");
    type(KeyCode.ENTER);
    settle();
    assertThat(items().walls()).extracting(wall -> wall.slab().heightM()).containsOnly(4.0);
    assertThat(items().obstacles()).extracting(box -> box.slab().heightM()).containsOnly(0.75, 2.0);
    press("#field-floor");
    press("Wood");
    assertThat(scenario().room().floor().material()).isEqualTo(ItuMaterial.WOOD);
  }

  @Test
  void anOldFileWithWallsKeepsItsModelUntilTheOfferIsTaken() throws IOException {
    answers.add(
        Files.write(
            folder.resolve("old.json"),
            Fixtures.resource("/released/0.1.0/samples/corridor.json")));
    shortcut(KeyCode.O);
    await(() -> shows("Switch to traced"));
    assertThat(scenario().channelSettings().isTraced()).isFalse();
    press("#remedy");
    assertThat(scenario().channelSettings().isTraced()).isTrue();
    assertThat(scenario().room().ceiling()).isEqualTo(Layer.CONCRETE);
    shortcut(KeyCode.Z);
    assertThat(scenario().channelSettings().isTraced()).isFalse();
    press("#optimize");
    awaitResult();
    awaitNote("switch the model to traced");

    menu("_File", "New");
    await(() -> document.scenario().items().walls().isEmpty());
    assertThat(scenario().channelSettings().isTraced()).isTrue();
    assertThat(scenario().room().floor()).isEqualTo(Layer.CONCRETE);
  }
}
