package org.risdesigner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.risdesigner.Fixtures;
import org.risdesigner.io.scenario.ScenarioWriter;
import org.risdesigner.scenario.Vec3;

/** Runs the commands on a traced room. */
class TracedCommandsTest {
  private static final String CORRIDOR = "sample-scenarios/corridor.json";

  @TempDir Path folder;

  @Test
  void pathsListsEveryLinkWithItsStrongestPathFirst() throws IOException {
    JsonNode links = Invocation.of("paths", CORRIDOR, "--json").json().get("links");
    assertThat(
            links
                .valueStream()
                .map(link -> link.get("from").asText() + ">" + link.get("to").asText()))
        .containsExactlyInAnyOrder(
            "BS>UE 1",
            "BS>UE 2",
            "BS>RIS 1",
            "BS>RIS 2",
            "RIS 1>UE 1",
            "RIS 1>UE 2",
            "RIS 2>UE 1",
            "RIS 2>UE 2");
    for (JsonNode link : links) {
      assertThat(link.has("tail_db")).isTrue();
      assertThat(
              link.get("paths").valueStream().map(path -> path.get("gain_db").asDouble()).toList())
          .isSortedAccordingTo(Comparator.reverseOrder());
    }
  }

  @Test
  void aStraightPathHasTheGainOfFreeSpace() throws IOException {
    JsonNode links =
        Invocation.of("paths", CORRIDOR, "--from", "BS", "--to", "RIS 1", "--json")
            .json()
            .get("links");
    assertThat(links).hasSize(1);
    JsonNode straight = links.get(0).get("paths").get(0);
    double distance = new Vec3(1, 2.4, 2.6).distanceTo(new Vec3(13.5, 0.1, 2.2));
    assertThat(straight.get("reflections")).isEmpty();
    assertThat(straight.get("diffraction").isNull()).isTrue();
    assertThat(straight.get("length_m").asDouble()).isCloseTo(distance, within(1e-4));
    assertThat(straight.get("gain_db").asDouble())
        .isCloseTo(20 * Math.log10(299_792_458 / 28e9 / (4 * Math.PI * distance)), within(0.01));
    assertThat(Invocation.of("paths", CORRIDOR, "--from", "BS", "--to", "RIS 1").out())
        .startsWith("BS to RIS 1: ")
        .contains("12.72 m  straight", "off ceiling");
  }

  @Test
  void pathsNamesWhatItCannotList() {
    Path floor = folder.resolve("floor.json");
    ScenarioWriter.write(Fixtures.officeFloor(15, 16), floor);
    Invocation.of("paths", CORRIDOR, "--to", "UE 9").assertBadInput("--to", "UE 1");
    Invocation.of("paths", CORRIDOR, "--from", "RIS 1", "--to", "RIS 2")
        .assertBadInput("panel to panel");
    Invocation.of("paths", CORRIDOR, "--reflections", "9").assertBadInput("--reflections");
    Invocation.of("paths", floor, "--reflections", "8").assertBadInput("Lower the reflections to");
  }

  @Test
  void theStatisticalModelHasOnePathOnALink() throws IOException {
    JsonNode links =
        Invocation.of("paths", CORRIDOR, "--model", "statistical", "--to", "RIS 1", "--json")
            .json()
            .get("links");
    assertThat(links.get(0).get("paths")).hasSize(1);
  }

  @Test
  void exportedChannelsGiveThePowerOfTheScenario() throws IOException {
    Path file = folder.resolve("corridor.npz");
    assertThat(Invocation.of("channels", CORRIDOR, "--out", file).code()).isZero();
    assertThat(
            Invocation.of("optimize", file, "--cell-loss", 3, "--phase-bits", 2, "--json")
                .json()
                .get("power_dbm")
                .asDouble())
        .isCloseTo(
            Invocation.of("optimize", CORRIDOR, "--json").json().get("power_dbm").asDouble(),
            within(1e-6));
  }

  @Test
  void aStudyOfUsersInSealedRoomsSaysThatAFewTrialsDecideItsMean() throws IOException {
    Path study =
        Files.writeString(
            folder.resolve("study.json"),
            "{\"scenario\": \"office.json\", \"trials\": 12, \"methods\": [\"no-ris\"], \"users\":"
                + " {\"count\": 4}}");
    Files.copy(Path.of("sample-scenarios/office.json"), folder.resolve("office.json"));
    Invocation run = Invocation.of("study", study, "--out", folder.resolve("out"));
    assertThat(run.code()).isZero();
    assertThat(run.err()).contains("A few trials decide the mean of no RIS", "sealed off");
  }

  @Test
  void aSweepThatTheTracedModelIgnoresIsRefused() throws IOException {
    Files.copy(Path.of(CORRIDOR), folder.resolve("corridor.json"));
    Path study =
        Files.writeString(
            folder.resolve("study.json"),
            "{\"scenario\": \"corridor.json\", \"sweep\": {\"rice\": [1, 5]}}");
    Invocation.of("study", study, "--out", folder.resolve("out")).assertBadInput("traced");
  }
}
