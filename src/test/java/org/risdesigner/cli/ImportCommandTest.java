package org.risdesigner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;

class ImportCommandTest {
  private static final String PLAN = "sample-scenarios/drawing.dxf";

  @TempDir Path folder;

  @Test
  void listsTheLayersAndTheExtent() {
    assertThat(Invocation.of("import", PLAN).out())
        .contains("Furniture", "underlay", "concrete", "16.0 x 9.0 m");
  }

  @Test
  void writesTheChosenLayersAtTheChosenScale() {
    Path file = folder.resolve("drawn.json");

    assertThat(
            Invocation.of(
                    "import",
                    PLAN,
                    "--out",
                    file,
                    "--layers",
                    "walls=brick",
                    "--unit",
                    "0.002",
                    "--height",
                    4)
                .code())
        .isZero();

    Scenario scenario = ScenarioReader.read(file, note -> {});
    assertThat(scenario.room().size()).isEqualTo(new Vec3(32.6, 18.6, 4));
    assertThat(scenario.items().walls())
        .isNotEmpty()
        .allMatch(wall -> wall.slab().material() == ItuMaterial.BRICK);
  }

  @Test
  void guessesAreMarkedAndReportedUnlessTheMaterialIsGiven() {
    Path file = folder.resolve("drawn.json");
    String plan = "src/test/resources/drawings/passage.dxf";

    assertThat(Invocation.of("import", plan, "--out", file).err())
        .contains("warning: The import guessed the material of 5 walls, and what fills 1 opening.");
    assertThat(ScenarioReader.read(file).items().walls()).hasSize(5).allMatch(Wall::guessed);

    assertThat(
            Invocation.of("import", plan, "--out", file, "--layers", "Walls=stud-partition").err())
        .contains("warning: The import guessed what fills 1 opening.");
    assertThat(ScenarioReader.read(file).items().walls())
        .hasSize(5)
        .allMatch(wall -> !wall.guessed() && wall.slab().material() == ItuMaterial.STUD_PARTITION);
  }

  @Test
  void namedRoomsBecomeZonesUnlessThatIsRefused() {
    Path file = folder.resolve("drawn.json");
    String plan = "src/test/resources/drawings/dashed-line.dxf";

    assertThat(Invocation.of("import", plan, "--out", file).out()).contains("1 named room");
    assertThat(Invocation.of("import", plan, "--out", file, "--no-zones").code()).isZero();
    assertThat(ScenarioReader.read(file).items().zones()).isEmpty();
  }

  @Test
  void badValuesNameTheirFlag() {
    Path file = folder.resolve("drawn.json");
    Invocation.of("import", PLAN, "--layers", "Roof").assertBadInput("--layers", "Roof");
    Invocation.of("import", PLAN, "--unit", "yard").assertBadInput("--unit", "mm");
    Invocation.of("import", PLAN, "--crop", "1,2,3").assertBadInput("--crop", "four");
    Invocation.of("import", PLAN, "--out", file, "--crop", "-9,-9,-5,-5")
        .assertBadInput("Nothing is drawn");
    assertThat(file).doesNotExist();
  }
}
