package org.risdesigner.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.io.scenario.ProjectFile;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.planning.options.ComparedDesign;
import org.risdesigner.project.KeptDesign;
import org.risdesigner.project.KeptDesigns;
import org.risdesigner.project.Project;
import org.risdesigner.project.Variant;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Zone;
import org.risdesigner.ui.editor.drawing.Projection;
import org.risdesigner.ui.editor.drawing.ZonePainter;

/** Decides what to install in two rooms with a concrete wall between them. */
class InstallationTest extends WindowTestBase {
  private static final Scenario ROOMS =
      ScenarioReader.read("rooms", Fixtures.resource("/cases/two-rooms.json"));

  @BeforeEach
  void openRooms() {
    load(ROOMS);
  }

  @Test
  void aUserChangesToASecondStationThatIsDraggedIn() {
    load(ROOMS.withoutZones().with(Fixtures.user(1, 5, 1, 10)));
    press("#optimize");
    assertThat(awaitResult().served()).isFalse();

    drag(find("#palette-base_station")).dropTo(plan(4, 2.4));
    press("#optimize");

    assertThat(awaitResult().served()).isTrue();
    assertThat(items().stations()).hasSize(2).contains(ROOMS.items().stations().get(0));
    press("#chart-users");
    assertThat(onFx(() -> lookup(".table-cell").lookup("BS 2").queryAll())).isNotEmpty();
  }

  @Test
  @Tag("slow")
  void theOptionsOutliveAKillAndReopening() throws IOException {
    press("#options");
    await(() -> text("#recommendation").startsWith("Move BS to ("));
    String recommendation = text("#recommendation");
    KeptDesigns designs = onFx(() -> document.keptDesigns().get());

    settle();
    TableView<?> table = (TableView<?>) find("#designs");
    assertThat(onFx(() -> table.getColumns().stream().mapToDouble(TableColumn::getWidth).sum()))
        .isLessThanOrEqualTo(onFx(table::getWidth));

    // A copy of the draft has no lock on it, just as after the process is killed.
    await(() -> hasDraftOf(designs));
    services.background().finish();
    for (File file : folder.resolve("home/recovery").toFile().listFiles()) {
      Files.copy(file.toPath(), file.toPath().resolveSibling("dead-" + file.getName()));
    }
    interact(services.stage()::hide);
    openWindow();
    press("Recover");
    assertThat(onFx(() -> document.keptDesigns().get())).isEqualTo(designs);

    Path file = folder.resolve("planned.json");
    answers.add(file);
    menu("File", "Save");
    await(() -> !document.dirty().get());
    load(Scenario.EMPTY);
    answers.add(file);
    shortcut(KeyCode.O);
    await(() -> document.scenario().equals(ROOMS));
    await(() -> shows(recommendation));

    press("Station moved");
    press("#return-to-design");
    assertThat(items().stations().get(0).position().x()).isGreaterThan(3);
  }

  @Test
  void aSurveyCalibratesTheWallInOneUndoStep() {
    answers.add(Path.of("src/test/resources/cases/two-rooms-survey.csv"));
    menu("File", "Import a survey…");
    await(() -> text("#survey-text").contains("12 levels at 12 places"));
    assertThat(onFx(() -> window.editor().survey().get())).isPresent();
    awaitColour("#survey-chart", 0);

    press("#calibrate");

    await(() -> text("#calibration").contains("1 wall of"));
    assertThat(items().walls().get(0).slab().material()).isNotEqualTo(ItuMaterial.CONCRETE);
    press("#undo");
    assertThat(items().walls()).isEqualTo(ROOMS.items().walls());
    assertThat(scenario().survey().readings()).hasSize(12);
  }

  @Test
  void aMirroredSurveyIsOfferedMirroredBack() {
    Path cases = Path.of("src/test/resources/cases/surveys");
    Scenario flat =
        ScenarioReader.read(cases.resolve("flat.json"))
            .withTracing(tracing -> tracing.withTail(false).withReflections(1));
    load(flat);
    answers.add(cases.resolve("y-down.csv"));
    menu("File", "Import a survey…");
    await(() -> text("#survey-text").contains("25 levels"));

    press("#calibrate");
    await(() -> text("#calibration").contains("mirrored top to bottom"));
    assertThat(items()).isEqualTo(flat.items());

    press("#reorient-survey");
    await(() -> document.scenario().calibratedRmsDb().isPresent());
    assertThat(items().stations().get(0).offsetDb()).isBetween(-10.0, -4.0);
  }

  @Test
  void aLongNameStaysInsideANarrowZone() {
    Zone passage =
        Zone.of(
            "passage",
            "The passage between the kitchen, the store and the back door of the building",
            List.of(new Vec2(1, 0.5), new Vec2(1.4, 0.5), new Vec2(1.4, 2), new Vec2(1, 2)),
            1,
            1,
            UserTarget.sinrDb(7));
    Projection projection = onFx(() -> view("plan").projection());
    Point2D corner = projection.toScreen(new Vec3(1, 2, 0));
    Point2D size = projection.toScreen(new Vec3(1.4, 0.5, 0)).subtract(corner);

    ZonePainter.Label label = onFx(() -> ZonePainter.labelOf(passage, projection));

    assertThat(label.text()).startsWith("The passage").endsWith("…");
    assertThat(new Rectangle2D(corner.getX(), corner.getY(), size.getX(), size.getY()))
        .matches(zone -> zone.contains(label.area()));
  }

  private boolean hasDraftOf(KeptDesigns designs) {
    File[] drafts =
        folder
            .resolve("home/recovery")
            .toFile()
            .listFiles((parent, name) -> name.endsWith(".json"));
    return drafts != null
        && Stream.of(drafts)
            .anyMatch(
                draft -> ProjectFile.read(draft.toPath(), note -> {}).designs().equals(designs));
  }

  @Test
  void aDesignOfAVariantIsMarkedAndComesIntoThisBuilding() {
    Project stored =
        ProjectFile.read(
            Path.of("src/test/resources/released/b4e0aa4/files/project.json"), note -> {});
    KeptDesign inVariant = stored.designs().named("AP in the corner").orElseThrow();
    KeptDesign here =
        KeptDesign.of("Here", inVariant.design().orElseThrow().withVariant(Variant.NONE));
    interact(
        () ->
            document.load(
                new Project(stored.scenario(), new KeptDesigns(List.of(inVariant, here))),
                Optional.empty()));
    await(
        () ->
            document.project().comparison().all().stream()
                .allMatch(row -> row.figures().isPresent()));
    List<ComparedDesign> rows = onFx(() -> document.project().comparison().all());
    assertThat(rows.get(1).figures().orElseThrow().powerDbm())
        .isGreaterThan(rows.get(0).figures().orElseThrow().powerDbm() + 5);

    press("AP in the corner (variant)");
    await(() -> text("#design-notes").contains("has its own walls"));
    press("#return-to-design");
    assertThat(items().walls()).isEqualTo(stored.scenario().items().walls());
    assertThat(items().stations().get(0).position().y()).isEqualTo(0.5);

    press("#open-variant");
    await(() -> Window.getWindows().stream().filter(Stage.class::isInstance).count() == 2);
  }
}
