package org.risdesigner.ui.window;

import java.nio.file.Path;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.input.KeyCode;
import org.risdesigner.io.chart.ChartFormat;
import org.risdesigner.io.scenario.Sample;

/**
 * Walks through the tutorial with the mouse, and saves the manual's pictures. Run by
 * assets/screenshots/regenerate.
 */
public final class Screenshots extends WindowTestBase {
  private Screenshots() {}

  /** Takes them all. */
  public static void main(String[] args) {
    Screenshots tour = new Screenshots();
    tour.alone(1360, 860, tour::walk);
  }

  private void walk() {
    press("#start-office");
    await(() -> document.scenario().radio().subbands() > 1);
    press("#view-both");
    optimize();
    save("main");

    press("#view-plan");
    clickOn(plan(17, 7.5));
    await(() -> shows("Strongest paths"));
    scrollTo(find(".path-row"));
    moveTo(find(".path-row"));
    save("paths");

    type(KeyCode.ESCAPE);
    menu("_Samples", Sample.FLAT.title());
    await(() -> document.scenario().name().equals("Flat"));
    press("#side-coverage");
    await(() -> shows("Move the pointer over the map"));
    press("#options");
    await(() -> text("#recommendation").startsWith("Move "));
    save("options");
    press("#side-inspector");

    menu("_File", "New");
    press("Don't save");
    press("#tool-wall");
    clickOn(plan(10, 0));
    doubleClickOn(plan(10, 9));
    press("#tool-select");
    drop("base_station", 3, 3);
    drop("panel", 7, 12);
    drop("user", 14, 3);
    drop("user", 16, 6);
    drop("user", 18, 2);
    optimize();
    save("room");

    press("#side-placement");
    press("#suggest");
    moveTo(find("#offer-1"));
    save("placement");
    press("#offer-1");

    awaitResult();
    answers.add(Path.of("sample-scenarios", "drawing.dxf"));
    menu("_File", "From a drawing…");
    targetWindow(find("#drawing-summary"));
    await(() -> shows("7 walls"));
    save("drawing");
    type(KeyCode.ESCAPE);
    targetWindow(services.stage());
    interact(services.stage()::requestFocus);
    sleep(500);
    menu("S_tudy", "Monte Carlo: average over many trials…");
    targetWindow(find("#run"));
    press("#field-sweep");
    press("Phase bits");
    press("#run");
    await(() -> shows("Done."));
    sleep(1000);
    save("study");
  }

  private void drop(String kind, double x, double y) {
    drag(find("#palette-" + kind)).dropTo(plan(x, y));
    settle();
  }

  private void optimize() {
    press("#optimize");
    await(
        () ->
            shows("The base station needs")
                && !window.runner().runningProperty().get()
                && !window.runner().playback().playingProperty().get());
    moveTo("#headline").moveBy(0, -25);
  }

  private void save(String name) {
    await(() -> window.editor().map().get().map(layer -> layer.summary().isPresent()).orElse(true));
    settle();
    ChartFormat.writePng(
        onFx(() -> SwingFXUtils.fromFXImage(targetWindow().getScene().snapshot(null), null)),
        Path.of("assets", "screenshots", name + ".png"));
  }
}
