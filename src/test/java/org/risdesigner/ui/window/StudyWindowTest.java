package org.risdesigner.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.Node;
import javafx.scene.control.TableView;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.chart.StudyChart;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.study.StudyResults;
import org.risdesigner.text.NumberText;

class StudyWindowTest extends WindowTestBase {
  private static final Scenario ROOM =
      Fixtures.scenario(
          Fixtures.station(19, 6, 4),
          Fixtures.panel(1, 0, 6, 0, 4, 8),
          Fixtures.user(1, 5, 4, 0),
          Fixtures.user(2, 6, 9, 0));

  private void openStudy() {
    menu("S_tudy", "Monte Carlo: average over many trials…");
    targetWindow(find("#run"));
  }

  @Test
  @Tag("slow")
  void aSweepFillsTheChartsExportsAndOpensATrial() throws IOException {
    load(ROOM);
    openStudy();
    enter("trials", "6");
    press("#field-sweep");
    press("Phase bits");
    enter("values", "continuous 1");
    press("#run");
    await(() -> shows("Done."));
    assertThat(text("#study-headline")).isEqualTo("6 trials of each case");
    await(() -> shows("Mean power compared with continuous (method refined"));
    for (StudyChart chart : StudyChart.values()) {
      await(
          () ->
              Fixtures.colourfulPixels(
                      SwingFXUtils.fromFXImage(
                          lookup("#study-" + chart.key()).query().snapshot(null, null), null))
                  > 150);
    }

    answers.add(folder.resolve("out"));
    menu("#export", "Tables and all charts…");
    press("#accept");
    await(() -> shows("Exported"));
    assertThat(Files.readAllLines(folder.resolve("out/summary.csv"))).hasSize(7);
    assertThat(folder.resolve("out/sweep.png")).isNotEmptyFile();

    press("#page-trials");
    TableView<?> table = (TableView<?>) find("#trials");
    Scenario design = scenario();
    doubleClickOn(from(table).lookup("refined").<Node>query());
    StudyResults.Entry chosen =
        (StudyResults.Entry) onFx(() -> table.getSelectionModel().getSelectedItem());
    await(
        () ->
            shows(": " + NumberText.fixed(Decibels.dbm(chosen.result().powerW()), 2) + " dBm")
                && shows("The base station needs"));
    assertThat(
            onFx(
                () ->
                    Window.getWindows().stream()
                        .filter(Stage.class::isInstance)
                        .map(open -> ((Stage) open).getTitle())
                        .toList()))
        .contains("Trial " + chosen.trial() + " – RIS Designer");
    assertThat(scenario()).isEqualTo(design);

    interact(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
    openWindow();
    openStudy();
    press("#resume");
    await(() -> shows("6 trials of each case"));
  }

  @Test
  @Tag("slow")
  void aCancelledStudyOutlivesItsWindowAndTheProgram() {
    load(ROOM);
    openStudy();
    enter("trials", "300000");
    press("#run");
    await(() -> shows(" left") && shows("of 300,000 trials"));
    press("#cancel");
    assertThat(text("#study-headline")).startsWith("Stopped after");
    interact(() -> targetWindow().hide());
    // With no window manager, nobody hands the focus back, and a menu closes without it.
    interact(services.stage()::requestFocus);
    await(services.stage()::isFocused);
    targetWindow(services.stage());
    openStudy();
    assertThat(text("#study-headline")).startsWith("Stopped after");
    interact(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
    openWindow();

    openStudy();
    press("#resume");
    await(
        () ->
            lookup("#study-headline")
                .queryLabeled()
                .getText()
                .matches("[1-9].* of 300,000 trials.*"));
  }

  @Test
  void aFigureOfThePaperRunsFromTheMenu() {
    menu("S_tudy", "Reproduce the paper", "Figure 6. The dual function");
    await(() -> shows("Press Run this figure"));
    press("#run");
    await(() -> shows("closes the duality gap in 8 steps") && shows("holds"));
    awaitColour("#paper-chart", 500);
    answers.add(folder.resolve("report"));
    press("#export-report");
    press("#accept");
    await(() -> shows("Exported"));
    assertThat(folder.resolve("report/report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("figure-6.png");
  }
}
