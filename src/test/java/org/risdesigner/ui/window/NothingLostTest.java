package org.risdesigner.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.ui.common.Theme;

class NothingLostTest extends WindowTestBase {
  @BeforeEach
  void edit() {
    dragFromTo(plan(17, 7.5), plan(17, 9));
  }

  @Test
  void savesAndReopensFromTheRecentFiles() {
    Scenario edited = scenario();
    Path file = folder.resolve("my office.json");
    answers.add(file);
    shortcut(KeyCode.S);
    await(() -> !document.dirty().get());
    assertThat(onFx(() -> services.stage().getTitle())).startsWith("my office.json");
    menu("_Samples", "Factory");
    await(() -> document.scenario().name().equals("Factory"));
    menu("_File", "Open recent", file.toString());
    await(() -> document.scenario().equals(edited));
  }

  @Test
  void asksBeforeDiscardingAndKeepsTheWorkIfSavingFails() {
    Scenario edited = scenario();
    shortcut(KeyCode.N);
    answers.add(folder.resolve("absent/office.json"));
    press("Save");
    await(() -> shows("Cannot write"));
    assertThat(scenario()).isEqualTo(edited);
    menu("_File", "New");
    press("Don't save");
    await(() -> document.scenario().items().all().isEmpty());
  }

  @Test
  void anImportedBuildingIsNeverSavedOverThePreviousFile() {
    Scenario edited = scenario();
    Path first = folder.resolve("a.json");
    answers.add(first);
    shortcut(KeyCode.S);
    await(() -> !document.dirty().get());

    answers.add(Path.of("sample-scenarios", "drawing.dxf"));
    shortcut(KeyCode.I);
    find("#drawing-summary");
    await(() -> text("#drawing-summary").contains("7 walls"));
    press("#accept");
    await(() -> document.scenario().name().equals("drawing"));
    answers.add(folder.resolve("b.json"));
    clickOn(plan(3, 3));
    shortcut(KeyCode.S);
    await(() -> !document.dirty().get());

    assertThat(ScenarioReader.read(first)).isEqualTo(edited);
    assertThat(ScenarioReader.read(folder.resolve("b.json")).name()).isEqualTo("drawing");
  }

  @Test
  void aBadFileLeavesTheDocumentAlone() throws IOException {
    Scenario edited = scenario();
    answers.add(
        Files.writeString(folder.resolve("long name ".repeat(20) + ".json"), "{\n\"usres\": []}"));
    shortcut(KeyCode.O);
    await(() -> shows("line 2: usres is not a known key"));
    Node problem = find("#problem");
    assertThat(onFx(() -> ((Text) problem.lookup(".text")).getText()))
        .as("the text as drawn")
        .endsWith("the nearest is \"users\".");
    press("#close-problem");
    assertThat(shows("usres")).isFalse();
    assertThat(scenario()).isEqualTo(edited);
  }

  /** A copy of the draft has no lock on it, just as after the process is killed. */
  @Test
  void offersTheAutosaveOfAProcessThatDied() throws IOException {
    Scenario edited = scenario();
    File drafts = folder.resolve("home/recovery").toFile();
    await(
        () ->
            drafts.isDirectory()
                && drafts.list((parent, name) -> name.endsWith(".undo")).length == 1);
    for (File file : drafts.listFiles()) {
      Files.copy(file.toPath(), drafts.toPath().resolve("dead-" + file.getName()));
    }
    interact(services.stage()::hide);
    openWindow();
    press("Recover");
    assertThat(scenario()).isEqualTo(edited);
    assertThat(onFx(() -> document.dirty().get())).isTrue();
    await(() -> drafts.list((parent, name) -> name.startsWith("dead-")).length == 0);
    press("#undo");
    assertThat(scenario()).isEqualTo(Fixtures.plain(Sample.OFFICE));
  }

  @Test
  void anUnexpectedErrorIsShownAndLoggedAndKeepsTheDocument() {
    Scenario edited = scenario();
    Path log = folder.resolve("home/errors.log");
    interact(
        () ->
            new DefectDialog(services, log)
                .uncaughtException(Thread.currentThread(), new IllegalStateException("a defect")));
    await(() -> shows("Your scenario is unchanged") && shows(log.toString()));
    press("OK");
    assertThat(log).content().contains("IllegalStateException: a defect", "NothingLostTest");
    assertThat(scenario()).isEqualTo(edited);
  }

  @Test
  void remembersThemeAndLayout() {
    clickOn("#view-both");
    menu("_View", "Dark theme");
    interact(() -> services.stage().setWidth(1200));
    settle();
    press("#show-outline");
    shortcut(KeyCode.Q);
    press("Don't save");
    await(closed::get);
    services.background().finish();
    assertThat(folder.resolve("home/recovery")).isEmptyDirectory();
    openWindow();
    assertThat(onFx(() -> services.theme().get())).isEqualTo(Theme.DARK);
    assertThat(onFx(() -> services.stage().getWidth())).isEqualTo(1200);
    assertThat(lookup(".room-view").queryAll()).hasSize(2);
    assertThat(onFx(() -> lookup("#outline").query().isVisible())).isTrue();
  }
}
