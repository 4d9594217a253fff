package org.risdesigner.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.risdesigner.chart.PlanChart;
import org.risdesigner.io.chart.ChartFormat;
import org.risdesigner.io.chart.ChartSize;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.scenario.ItuMaterial;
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
    press("#drag-measure");
    dragFromTo(inPreview(0.2, 0.5), inPreview(0.4, 0.5));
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
    assertThat(scenario()).isEqualTo(Sample.OFFICE.load());
    press("#redo");
    drag(find("#palette-base_station")).dropTo(plan(1.5, 2));
    drag(find("#palette-panel")).dropTo(plan(8, 8.9));
    press("#tool-zone");
    clickOn(plan(14, 1.5));
    await(() -> document.scenario().items().zones().size() == 1);
    press("#optimize");
    awaitOutcome();
    answers.add(folder.resolve("report.html"));
    press("#report");
    await(() -> shows("Open it in a browser"));
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("drawing: radio plan", "Zone 1", "The room in 3D");
  }

  @Test
  void aNewBuildingTakesTheOldResultAway() {
    press("#optimize");
    awaitOutcome();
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
