package org.risdesigner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.io.scenario.ScenarioWriter;
import org.risdesigner.io.study.StudyFile;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.StationPattern;

class HardwareCommandsTest {
  private static final Path ROOM = Path.of("src/test/resources/cases/room.json");
  @TempDir Path folder;

  @Test
  void theStateNumbersAreThoseOfTheCoefficients() throws IOException {
    Path states =
        Files.writeString(
            folder.resolve("states.csv"), "gain_db,phase_deg\n-1,200\n-3,10\n-2,100\n");
    JsonNode json =
        Invocation.of(
                "optimize", ROOM, "--cell", states, "--cell-loss", 2, "--phases", folder, "--json")
            .json();
    assertThat(json.at("/cells/0/states").asInt()).isEqualTo(3);
    assertThat(json.get("inputs").findValuesAsText("name")).contains("states.csv");
    String numbers = Files.readString(folder.resolve("panel-1-states.csv"));
    assertThat(
            Pattern.compile("\\d")
                .matcher(numbers)
                .replaceAll(
                    state -> List.of("200", "10", "100").get(Integer.parseInt(state.group()))))
        .isEqualTo(Files.readString(folder.resolve("panel-1.csv")));
    Invocation.of("optimize", ROOM, "--phases", folder);
    assertThat(folder.resolve("panel-1-states.csv")).doesNotExist();
  }

  @Test
  void flagsThatCannotWorkAreRefused() {
    Invocation.of("optimize", ROOM, "--cell", "varacter")
        .assertBadInput("ideal, varactor or a CSV");
    Invocation.of("optimize", ROOM, "--cell-loss", -1).assertBadInput("--cell-loss");
    Invocation.of("optimize", ROOM, "--antenna", ROOM).assertBadInput("not an MSI");
    Invocation.of("optimize", "src/test/resources/cases/plain.npz", "--antenna", "3gpp")
        .assertBadInput("needs a scenario");
    Invocation.of(
            "optimize",
            "src/test/resources/cases/plain.npz",
            "--cell",
            "varactor",
            "--method",
            "tile",
            "--no-projection")
        .assertBadInput("only for ideal cells");
  }

  @Test
  void aStudySweepsLossTiltAndReflections() throws IOException {
    Scenario room =
        ScenarioReader.read(ROOM)
            .withModel(ChannelSettings.Model.TRACED)
            .withEachStation(
                station -> station.withUsualAntenna(StationPattern.Standard.THREE_GPP));
    ScenarioWriter.write(room, folder.resolve("room.json"));
    Path file =
        Files.writeString(
            folder.resolve("study.json"),
            "{\"scenario\": \"room.json\", \"sweep\": {\"cell_loss_db\": [0, 2.5], \"tilt_deg\":"
                + " [0, 60], \"panel_tilt_deg\": 10, \"reflections\": [1, 0]}}");
    Scenario last = StudyFile.read(file, note -> {}).scenarioOf(7, 1, Methods.REFINED);
    Panel panel = last.items().panels().get(0);
    assertThat(
            List.of(
                panel.cell().lossDb(),
                panel.array().tiltDeg(),
                last.items().stations().get(0).array().tiltDeg()))
        .containsExactly(2.5, 10.0, 60.0);
    assertThat(last.channelSettings().tracing().reflections()).isZero();
    assertThat(
            Invocation.of(
                    "study",
                    file,
                    "--trials",
                    1,
                    "--out",
                    folder.resolve("out"),
                    "--chart-format",
                    "csv")
                .out())
        .contains("cell loss 2.5 dB, BS tilt 60°, 0 reflections");
  }
}
