package org.risdesigner.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.coverage.CoverageQuantity;
import org.risdesigner.coverage.MapText;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.ui.editor.drawing.MapLayer;

class PlanningTest extends WindowTestBase {
  private static final Scenario ROOM =
      Fixtures.scenario(
              Fixtures.station(19, 6, 4),
              Fixtures.panel(1, 0, 6, 0, 8, 16),
              Fixtures.user(1, 5, 4, -4),
              Fixtures.user(2, 6, 9, -4))
          .withChannelSettings(
              ChannelSettings.DEFAULT.withDirect(
                  DirectLinkSettings.DEFAULT.withModel(DirectLinkSettings.Model.NONE)));

  private Optional<MapLayer> map() {
    return window.editor().map().get();
  }

  @Test
  void aSuggestionIsPreviewedAcceptedAndLowersThePower() {
    load(ROOM);
    press("#optimize");
    double before = Fixtures.powerDbm(awaitResult().result());
    press("#side-placement");
    await(() -> shows("the targets cannot be met"));
    press("#suggest");
    moveTo(offer(1));
    await(() -> window.editor().advice().get().orElseThrow().previewed().size() == 1);
    awaitColour("#plan", 2000);
    assertThat(scenario()).isEqualTo(ROOM);

    press("#offer-1");
    assertThat(Fixtures.powerDbm(awaitResult().result())).isLessThan(before - 1);
    assertThat(undoName()).contains("Add RIS 2");
    assertThat(lookup("#offer-1").queryAll()).isEmpty();
    await(() -> shows("dB more"));
    press("#undo");
    assertThat(scenario()).isEqualTo(ROOM);
  }

  @Test
  @Tag("slow")
  void aPanelMovesAndSeveralAreAddedInOneStep() {
    load(ROOM);
    press("#side-placement");
    clickOn(plan(0.1, 6));
    press("#suggest-move");
    offer(1);
    press("#offer-1");
    assertThat(undoName()).contains("Move RIS 1");
    press("#suggest-several");
    enter("panels", "2");
    press("#accept");
    offer(2);
    awaitColour("#placement-chart", 100);
    press("#offer-2");
    assertThat(undoName()).contains("Add 2 panels");
    assertThat(items().panels()).hasSize(3);
  }

  @Test
  @Tag("slow")
  void theMapSharpensReadsOutExportsAndYieldsToAnEdit() throws IOException {
    load(ROOM);
    press("#side-coverage");
    press("#field-show");
    press(CoverageQuantity.SERVICE.label());
    await(
        () ->
            map()
                .filter(layer -> layer.map().request().quantity() == CoverageQuantity.SERVICE)
                .isPresent());
    moveTo(plan(10, 3));
    await(() -> window.editor().cursor().get().contains("bit/s"));
    press("#field-show");
    press(CoverageQuantity.POWER.label());
    await(() -> map().filter(layer -> layer.map().grid().columns() == 300).isPresent());
    awaitColour("#plan", 30_000);
    moveTo(plan(10, 3));
    await(() -> window.editor().cursor().get().contains("dBm"));

    clickOn(plan(6, 9));
    await(
        () ->
            map()
                .filter(
                    layer ->
                        MapText.mapSubject(layer.map()).contains("UE 2")
                            && layer.map().grid().columns() == 300)
                .isPresent());
    answers.add(folder.resolve("map.png"));
    press("#export-map");
    press("#accept");
    await(() -> shows("Exported"));
    assertThat(Fixtures.colourfulPixels(ImageIO.read(folder.resolve("map.png").toFile())))
        .isGreaterThan(100_000);

    press("#view-space");
    awaitColour("#space", 15_000);
    press("#view-plan");
    dragFromTo(plan(6, 9), plan(8, 8));
    assertThat(onFx(this::map)).isEmpty();
    assertThat(text("#coverage-state")).contains("Press Optimize");
  }
}
