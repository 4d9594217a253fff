package org.risdesigner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Scenario;

class OptionCommandsTest {
  private static final Path ROOMS = Path.of("src/test/resources/cases/two-rooms.json");
  private static final Path SURVEY = Path.of("src/test/resources/cases/two-rooms-survey.csv");
  private static final Path PROJECT = Path.of("src/test/resources/formats/scenario-3-project.json");

  @TempDir Path folder;

  @Test
  void theOptionsAreKeptAsDesignsThatOtherCommandsUse() throws IOException {
    Path planned = folder.resolve("planned.json");
    Path page = folder.resolve("report.html");

    JsonNode advice =
        Invocation.of(
                "suggest",
                ROOMS,
                "--options",
                "--drops",
                100,
                "--without",
                "amplifying-panel,transmitting-panel",
                "--price",
                "add-station=120",
                "--json",
                "--out",
                planned)
            .json();

    assertThat(advice.get("options").valueStream().map(option -> option.get("kind").asText()))
        .containsExactly("today", "move-station", "add-station", "passive-panel");
    assertThat(advice.get("recommended").asText()).isEqualTo("Station moved");
    assertThat(advice.at("/options/2/price").asDouble()).isEqualTo(120);
    assertThat(advice.at("/options/0/zones/0/area_served_share").asDouble()).isZero();
    assertThat(advice.at("/options/1/zones/0/area_served_share").asDouble()).isEqualTo(1);
    assertThat(
            Invocation.of("assess", planned, "--design", "station moved", "--drops", 100, "--json")
                .json()
                .get("p95_power_dbm"))
        .isEqualTo(advice.at("/options/1/p95_power_dbm"));
    assertThat(Invocation.of("report", planned, "--out", page).out()).startsWith("Move BS to (");
    assertThat(Files.readString(page))
        .containsSubsequence(
            "Recommendation",
            "Passive panel",
            "What to buy",
            "Today. ",
            "on the same scale",
            "East",
            "assumes");
  }

  @Test
  void anAddedStationServesTheUsersBehindTheWall() throws IOException {
    Path better = folder.resolve("better.json");

    JsonNode advice =
        Invocation.of("suggest", ROOMS, "--add", "station", "--json", "--out", better).json();

    assertThat(advice.at("/candidates/0/position_m/0").asDouble()).isGreaterThan(3);
    JsonNode result = Invocation.of("optimize", better, "--json").json();
    assertThat(result.at("/users/0/station").asText()).isEqualTo("BS 2");
    assertThat(result.get("consumption_w").asDouble()).isBetween(19.2, 19.21);
  }

  @Test
  void whatCannotBeDoneIsSaid() {
    Invocation.of("suggest", ROOMS, "--without", "add-station").assertBadInput("need --options");
    Invocation.of("suggest", ROOMS, "--options", "--price", "move-station=1")
        .assertBadInput("--price", "add-station");
    Invocation.of("optimize", PROJECT, "--design", "Best")
        .assertBadInput("keeps no design \"Best\"", "\"As it is\"");
    Invocation.of("calibrate", ROOMS).assertBadInput("has no survey", "--survey");
  }

  /** The survey's levels are those of free space, so the wall can only be a light one. */
  @Test
  void aCalibrationIsSavedAndNamedBesideLaterResults() throws IOException {
    Path calibrated = folder.resolve("calibrated.json");

    JsonNode fit =
        Invocation.of("calibrate", ROOMS, "--survey", SURVEY, "--json", "--out", calibrated).json();

    assertThat(fit.get("rms_before_db").asDouble()).isGreaterThan(10);
    assertThat(fit.get("held_out_rms_db").asDouble()).isLessThan(2);
    assertThat(fit.at("/changes/0/walls/0").asText()).isEqualTo("Wall 1");
    Scenario scenario = ScenarioReader.read(calibrated);
    assertThat(scenario.items().walls().get(0).slab().material())
        .isNotEqualTo(ItuMaterial.CONCRETE);
    assertThat(scenario.survey().readings()).hasSize(12);
    assertThat(
            Invocation.of("optimize", calibrated, "--json")
                .json()
                .get("held_out_rms_db")
                .asDouble())
        .isLessThan(2);
  }
}
