package org.risdesigner.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.coverage.CoverageMap;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Slab;
import org.risdesigner.ui.editor.drawing.LabelPainter;
import org.risdesigner.ui.editor.drawing.MapLayer;

class SignalMapWindowTest extends WindowTestBase {
  private static final Scenario ROOM =
      Fixtures.scenario(
              Fixtures.station(3, 6, 1),
              Fixtures.wall(1, 10, 0, 10, 12, new Slab(ItuMaterial.CONCRETE, 0.2, 3)))
          .withModel(ChannelSettings.Model.TRACED);

  private Optional<MapLayer> map() {
    return window.editor().map().get();
  }

  private double levelAt(double x, double y) {
    return map()
        .map(layer -> layer.picture().values()[layer.picture().grid().cellAt(x, y)])
        .orElse(Double.NaN);
  }

  @Test
  void theMapShowsWithoutUsersFollowsADragAndHidesOnOneKey() {
    load(ROOM);
    await(() -> levelAt(4, 6) > levelAt(16, 6) + 30);
    CoverageMap.Span scale = onFx(() -> map().orElseThrow().span());
    awaitColour("#plan", 30_000);

    moveTo(plan(3, 6)).press(MouseButton.PRIMARY).moveTo(plan(15, 6));
    await(() -> levelAt(16, 6) > levelAt(4, 6) + 30);
    release(MouseButton.PRIMARY);
    await(() -> map().flatMap(MapLayer::summary).isPresent());
    assertThat(onFx(() -> map().orElseThrow().span())).isEqualTo(scale);
    assertThat(onFx(() -> map().orElseThrow().map().scenario().items().stations()))
        .isEqualTo(items().stations());

    type(KeyCode.H);
    await(() -> map().isEmpty());
    type(KeyCode.H);
    await(() -> map().isPresent());
  }

  @Test
  void theMapFollowsADraggedPanel() {
    load(
        Fixtures.lineOfSight(
            Fixtures.scenario(Fixtures.station(19, 6, 1), Fixtures.panel(1, 10, 6, 0, 8, 8)),
            DirectLinkSettings.Model.NONE));
    await(() -> levelAt(7, 6) == Double.NEGATIVE_INFINITY);

    moveTo(plan(10.1, 6)).press(MouseButton.PRIMARY).moveTo(plan(4, 6));

    await(() -> Double.isFinite(levelAt(7, 6)));
    release(MouseButton.PRIMARY);
  }

  @Test
  void aWarningIsAMarkThatOpensOnAClickAndMarksNeverOverlap() {
    load(
        Fixtures.scenario(Fixtures.station(19, 6, 1), Fixtures.user(1, 5, 4, 0))
            .with(
                IntStream.rangeClosed(1, 4)
                    .mapToObj(n -> Fixtures.panel(n, 10, 5 + 0.3 * n, 180, 4, 4))
                    .toList()));
    await(() -> view("plan").marks().size() >= 4);
    List<LabelPainter.Mark> marks = onFx(() -> view("plan").marks());
    assertThat(marks)
        .allMatch(
            mark ->
                marks.stream().filter(other -> other.area().intersects(mark.area())).count() == 1);
    LabelPainter.Mark first = marks.get(0);

    clickOn(
        onFx(
            () ->
                view("plan")
                    .localToScreen(first.area().getMinX() + 7, first.area().getMinY() + 7)));

    await(() -> lookup("#finding-popup").tryQuery().isPresent());
    assertThat(
            from(lookup("#finding-popup").<Node>query()).lookup(".label").queryLabeled().getText())
        .isEqualTo(first.findings().get(0).message());
    type(KeyCode.ESCAPE);
    await(() -> lookup("#finding-popup").tryQuery().isEmpty());
  }
}
