package org.risdesigner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.risdesigner.Fixtures;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.io.scenario.ScenarioWriter;
import org.risdesigner.planning.placement.PlacementEvaluator;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.Panel;
import org.risdesigner.task.Progress;

class PlanningCommandsTest {
  @TempDir Path folder;
  private Path room;

  @BeforeEach
  void writeRoom() {
    room = folder.resolve("room.json");
    ScenarioWriter.write(
        Fixtures.lineOfSight(
            Fixtures.scenario(
                Fixtures.station(19, 6, 4),
                Fixtures.panel(1, 0, 6, 0, 8, 16),
                Fixtures.user(1, 5.05, 4.05, -4),
                Fixtures.user(2, 6, 9, -4)),
            DirectLinkSettings.Model.NONE),
        room);
  }

  @Test
  void levelsAreMappedWithoutUsers() throws IOException {
    Path bare =
        Files.writeString(
            folder.resolve("bare.json"),
            ScenarioWriter.text(
                Fixtures.scenario(
                    Fixtures.station(3, 6, 1),
                    Fixtures.station(17, 6, 1).withIdentity("bs-2", "BS 2"))));
    Path map = folder.resolve("map.csv");
    Map.of("level", "level_dbm", "second", "second_dbm", "snr", "snr_db", "station", "station")
        .forEach(
            (shown, column) -> {
              assertThat(
                      Invocation.of("coverage", bare, "--out", map, "--show", shown, "--cells", 5)
                          .code())
                  .isZero();
              assertThat(map).content().startsWith("x_m,y_m,z_m," + column).hasLineCount(1 + 5 * 3);
            });
    assertThat(Invocation.of("coverage", bare, "--out", map, "--height", 9).out())
        .contains("Signal level at 9 m", "above the room");
    assertThat(Invocation.of("coverage", bare, "--out", map, "--show", "power").err())
        .contains("no users");
    assertThat(Invocation.of("coverage", room, "--out", map, "--show", "second").err())
        .contains("needs two base stations");
  }

  @Test
  void coverageWritesAPictureOrTheValues() throws IOException {
    assertThat(
            Invocation.of("coverage", room, "--out", folder.resolve("map.png"), "--cells", 40)
                .code())
        .isZero();
    assertThat(Fixtures.colourfulPixels(ImageIO.read(folder.resolve("map.png").toFile())))
        .isGreaterThan(100_000);
    assertThat(
            Invocation.of(
                    "coverage",
                    room,
                    "--out",
                    folder.resolve("map.CSV"),
                    "--user",
                    "ue 1",
                    "--show",
                    "sinr")
                .code())
        .isZero();
    List<String> lines = Files.readAllLines(folder.resolve("map.CSV"));
    assertThat(lines).hasSize(1 + 200 * 120).startsWith("x_m,y_m,z_m,sinr_db");
    assertThat(lines)
        .filteredOn(line -> line.startsWith("5.05,4.05,2.0,"))
        .singleElement()
        .satisfies(
            line ->
                assertThat(Double.parseDouble(line.split(",", -1)[3])).isCloseTo(-4, within(1e-6)));
  }

  @Test
  void suggestPrintsCandidatesAndWritesABetterScenario() throws IOException {
    Path better = folder.resolve("better.json");
    JsonNode advice =
        Invocation.of("suggest", room, "--json", "--out", better, "--charts", folder).json();
    JsonNode best = advice.at("/candidates/0");
    assertThat(advice.get("candidates")).hasSize(3);
    assertThat(best.get("power_dbm").asDouble())
        .isLessThan(advice.get("present_power_dbm").asDouble() - 1);
    Panel added = ScenarioReader.read(better).items().panels().get(1);
    assertThat(Fixtures.numbers(best.get("position_m")))
        .containsExactly(added.position().x(), added.position().y(), added.position().z());
    assertThat(best.get("azimuth_deg").asDouble()).isEqualTo(added.array().azimuthDeg());
    assertThat(
            Decibels.dbm(
                new PlacementEvaluator(ScenarioReader.read(better), Progress.NONE).presentW()))
        .isCloseTo(best.get("power_dbm").asDouble(), within(1e-9));
    assertThat(advice.at("/panels/0/removal_cost_db").isNull()).isTrue();
    assertThat(folder.resolve("placement.png")).isNotEmptyFile();
  }

  @Test
  void whatCannotBeDoneIsSaid() {
    Path map = folder.resolve("map.png");
    Invocation.of("coverage", room, "--out", map, "--user", "nobody")
        .assertBadInput("--user must be one of UE 1, UE 2");
    Invocation.of("coverage", room, "--out", map, "--show", "sinr")
        .assertBadInput("--user is needed");
    Invocation.of("coverage", room, "--out", folder.resolve("map.txt"))
        .assertBadInput("--out", "png");
    Invocation.of("coverage", "src/test/resources/channels/scipy.mat", "--out", map)
        .assertBadInput("needs a scenario");
    Invocation.of("suggest", room, "--move", "RIS 9")
        .assertBadInput("--move must be one of BS, RIS 1");
    ScenarioWriter.write(ScenarioReader.read(room).with(Fixtures.station(19, 6, 1)), room);
    assertThat(Invocation.of("coverage", room, "--out", map, "--sinr", 10).code()).isEqualTo(3);
    assertThat(Invocation.of("suggest", room, "--sinr", 10))
        .satisfies(
            run -> assertThat(run.code()).isEqualTo(3),
            run -> assertThat(run.err()).contains("No place for this device"));
    assertThat(map).doesNotExist();
  }
}
