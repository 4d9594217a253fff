package org.risdesigner.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.ScrollEvent;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.chart.PlanChart;
import org.risdesigner.io.chart.ChartFormat;
import org.risdesigner.io.chart.ChartSize;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Wall;
import org.risdesigner.ui.editor.state.Tool;

class FromADrawingTest extends WindowTestBase {
  private Point2D inPreview(double right, double down) {
    Node preview = find("#drawing-preview");
    return onFx(
        () ->
            preview.localToScreen(
                right * preview.getLayoutBounds().getWidth(),
                down * preview.getLayoutBounds().getHeight()));
  }

  @Test
  @Tag("slow")
  void aDxfBecomesARoomInOneStepAndThenAReport() throws IOException {
    answers.add(Path.of("sample-scenarios", "drawing.dxf"));
    press("#start-drawing");
    find("#drawing-summary");
    await(
        () -> text("#drawing-summary").contains("7 walls, 2 doors and 2 windows in 16.0 × 9.0 m"));
    Node preview = find("#drawing-preview");
    assertThat(onFx(() -> preview.getScene().getRoot().minHeight(-1)))
        .as("the dialog's minimum height, at which some window managers open it")
        .isGreaterThan(onFx(() -> preview.prefHeight(-1)));
    dragFromTo(inPreview(0.01, 0.02), inPreview(0.5, 0.98));
    await(() -> text("#drawing-summary").contains("4 walls"));
    press("#whole-drawing");
    await(() -> text("#drawing-summary").contains("7 walls"));
    press("#drag-measure");
    Callable<String> redLine = () -> lookup("#field-red-line").queryTextInputControl().getText();
    String longestWall = onFx(redLine);
    dragFromTo(inPreview(0.2, 0.5), inPreview(0.4, 0.5));
    await(() -> !redLine.call().equals(longestWall));
    enter("red-line", "50\n");
    await(() -> text("#drawing-summary").matches(".* in \\d{3}.*"));
    press("#field-drawn-in");
    press("millimetres");
    press("#field-walls");
    press("Walls: brick");
    press("#accept");
    await(() -> document.scenario().name().equals("drawing"));
    settle();

    assertThat(items().walls())
        .hasSize(7)
        .allMatch(wall -> wall.slab().material() == ItuMaterial.BRICK);
    press("#undo");
    assertThat(scenario()).isEqualTo(Fixtures.plain(Sample.OFFICE));
    press("#redo");
    drag(find("#palette-base_station")).dropTo(plan(1.5, 2));
    drag(find("#palette-panel")).dropTo(plan(8, 8.9));
    press("#tool-zone");
    clickOn(plan(14, 1.5));
    await(() -> document.scenario().items().zones().size() == 1);
    press("#optimize");
    awaitResult();
    answers.add(folder.resolve("report.html"));
    press("#report");
    await(() -> shows("Open it in a browser"));
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("drawing: radio plan", "Zone 1", "The room in 3D");
  }

  private void openStored(String name, String summary) {
    answers.add(Path.of("src", "test", "resources", "drawings", name));
    press("#start-drawing");
    find("#drawing-summary");
    await(() -> text("#drawing-summary").contains(summary));
  }

  @Test
  void aClickLeavesAWallOutAndTheWheelZooms() {
    openStored("plaster-lines.dxf", "5 walls");
    // The inner wall stands 2 m left of the middle of a plan that is 20 m wide.
    Node preview = find("#drawing-preview");
    double offset =
        onFx(
            () ->
                2
                    * Math.min(
                        (preview.getLayoutBounds().getWidth() - 20) / 20.4,
                        (preview.getLayoutBounds().getHeight() - 20) / 12.4));
    Point2D middle = inPreview(0.5, 0.5);
    clickOn(middle.subtract(offset, 0));
    await(() -> text("#drawing-summary").contains("4 walls"));

    Point2D inScene = onFx(() -> preview.localToScene(preview.screenToLocal(middle)));
    interact(
        () ->
            preview.fireEvent(
                new ScrollEvent(
                    ScrollEvent.SCROLL,
                    inScene.getX(),
                    inScene.getY(),
                    0,
                    0,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    0,
                    120,
                    0,
                    120,
                    ScrollEvent.HorizontalTextScrollUnits.NONE,
                    0,
                    ScrollEvent.VerticalTextScrollUnits.NONE,
                    0,
                    0,
                    null)));
    clickOn(middle.subtract(2 * offset, 0));
    await(() -> text("#drawing-summary").contains("5 walls"));
    clickOn(middle.subtract(2 * offset, 20));
    await(() -> text("#drawing-summary").contains("4 walls"));
    press("#accept");
    await(() -> document.scenario().name().equals("plaster-lines"));

    assertThat(items().walls()).hasSize(4);
  }

  @Test
  @Tag("slow")
  void eachGuessIsConfirmedOrChangedWithOneClick() {
    openStored("passage.dxf", "The import guessed");
    press("#accept");
    await(() -> shows("3 guesses to check"));

    press("#guess-opening-1-door");
    assertThat(items().openings()).singleElement().matches(door -> !door.open() && !door.guessed());
    press("1 wall, 10 cm thick");
    Wall inner = (Wall) onFx(document::selectedItems).get(0);
    press("#guess-" + inner.id() + "-stud");
    assertThat(items().find(inner.id()))
        .contains(
            inner
                .withSlab(inner.slab().withMaterial(ItuMaterial.STUD_PARTITION))
                .withGuessed(false));
    press("#confirm-guesses");
    assertThat(items().walls()).noneMatch(Wall::guessed);
    assertThat(onFx(() -> lookup("#guess-review").query().isVisible())).isFalse();
    press("#undo");
    assertThat(shows("1 guess to check")).isTrue();
  }

  @Test
  @Tag("slow")
  void deletingADoorOffersToLeaveItsGapOpen() {
    load(Sample.FLAT.load());
    Opening door =
        items().openings().stream()
            .filter(opening -> opening.kind() == Opening.Kind.DOOR)
            .findFirst()
            .orElseThrow();
    int count = items().openings().size();
    interact(() -> document.select(List.of(door.id())));
    menu("Edit", "Delete");
    assertThat(items().openings()).hasSize(count - 1);

    press("#remedy");

    assertThat(items().openings())
        .filteredOn(Opening::isPassage)
        .extracting(gap -> gap.lineIn(items().wallOf(gap)))
        .containsExactly(door.lineIn(items().wallOf(door)));
  }

  @Test
  void aNewBuildingTakesTheOldResultAway() {
    press("#optimize");
    awaitResult();
    answers.add(Path.of("sample-scenarios", "drawing.dxf"));
    shortcut(KeyCode.I);
    find("#drawing-summary");
    await(() -> text("#drawing-summary").contains("7 walls"));
    press("#accept");
    await(() -> document.scenario().name().equals("drawing"));

    assertThat(onFx(() -> window.runner().playback().shown())).isEmpty();
  }

  @Test
  void aPdfIsLaidUnderThePlanAndADwgIsRefused() throws IOException {
    answers.add(Files.writeString(folder.resolve("plan.dwg"), "AC1032"));
    press("#start-drawing");
    await(() -> shows("Save it as a text (ASCII) DXF"));

    ChartFormat.PDF.write(
        PlanChart.of(Sample.FLAT.load()), ChartSize.DEFAULT, folder.resolve("plan.pdf"));
    answers.add(folder.resolve("plan.pdf"));
    press("#start-drawing");
    await(() -> document.scenario().room().floorPlan() != null);
    assertThat(onFx(() -> window.editor().tool().get())).isEqualTo(Tool.SCALE);
  }
}
