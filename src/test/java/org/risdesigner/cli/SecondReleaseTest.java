package org.risdesigner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.io.scenario.ScenarioWriter;

/**
 * Compares today's commands with what release 1.0.0 printed and wrote for scenarios of format 2.
 * The statistical model's numbers must stay. Corrections of the traced model may move its numbers,
 * so there every key must stay, and the total powers must stay close. That release computed one
 * subband, and its precoder saw through a channel error.
 */
class SecondReleaseTest {
  private static final Release RELEASED = new Release("1.0.0");

  /** A correction changes one draw of the fading by a few decibels at most. */
  private static final double TRACED_TOLERANCE_DB = 3;

  @TempDir Path folder;

  static Stream<Named<JsonNode>> commands() throws IOException {
    return RELEASED.commands();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void commandPrintsTheSameKeysAndPowers(JsonNode released) throws IOException {
    JsonNode now = RELEASED.repeat(released, "--subbands", 1);
    JsonNode printed = released.get("printed");
    if (released.get("command").asText().equals("assess")) {
      // Zones are judged by another model now.
      Release.assertSameKeys("", printed, now);
      return;
    }
    if (!printed.path("curves").isEmpty()
        || released.get("flags").toString().contains("--channel-error")) {
      assertThat(now.fieldNames()).toIterable().containsAll(printed::fieldNames);
      assertThat(now.get("power_dbm").asDouble())
          .isCloseTo(printed.get("power_dbm").asDouble(), within(Release.TOLERANCE));
      return;
    }
    if (released.get("flags").toString().contains("statistical")
        || !ScenarioReader.read(RELEASED.file(released.get("file").asText()))
            .channelSettings()
            .isTraced()) {
      Release.assertStillHolds("", printed, now);
      return;
    }
    Release.assertSameKeys("", printed, now);
    Release.assertPowersWithin(printed, now, TRACED_TOLERANCE_DB, TRACED_TOLERANCE_DB);
  }

  @Test
  void everyFlagIsStillOffered() throws IOException {
    RELEASED.assertEveryFlagIsStillOffered(13);
  }

  @ParameterizedTest
  @ValueSource(strings = {"channels.mat", "channels.npz", "result.mat", "result.npz"})
  void arrayFileHasTheSameVariables(String name) throws IOException {
    RELEASED.assertSameVariables(
        name, folder, RELEASED.file("files/room.json"), "--model", "statistical");
  }

  @Test
  void jsonResultHasTheSameMatrices() throws IOException {
    Release.assertStillHolds(
        "",
        Release.read(RELEASED.file("files/result.json")),
        Release.read(writtenBy("optimize", "result.json")));
  }

  /**
   * That release added all routes in phase. A station now takes the best one, so only the rates
   * without panels stay.
   */
  @Test
  void serviceMapHasTheSameColumnsAndTheSameRatesWithoutPanels() throws IOException {
    List<String> released = Files.readAllLines(RELEASED.file("files/service.csv"));
    List<String> now =
        Files.readAllLines(writtenBy("coverage", "service.csv", "--show", "service", "--cells", 8));

    assertThat(now).hasSameSizeAs(released).startsWith(released.get(0));
    for (int row = 1; row < now.size(); row++) {
      double[] before =
          Stream.of(released.get(row).split(",", -1)).mapToDouble(Double::parseDouble).toArray();
      double[] after =
          Stream.of(now.get(row).split(",", -1)).mapToDouble(Double::parseDouble).toArray();
      assertThat(after[3]).isBetween(after[4], before[3] + Release.TOLERANCE);
      after[3] = before[3];
      assertThat(after).containsExactly(before, within(Release.TOLERANCE));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"channels.mat", "channels.npz"})
  void storedChannelsGiveTheStoredResult(String name) throws IOException {
    Invocation now = Invocation.of("optimize", RELEASED.file("files/" + name), "--json");
    assertThat(now.json().get("power_dbm").asDouble())
        .isCloseTo(
            Release.read(RELEASED.file("files/result.json")).get("power_dbm").asDouble(),
            within(Release.TOLERANCE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"imported.json", "suggested.json"})
  void storedScenarioOpensWhole(String name) throws IOException {
    Path stored = RELEASED.file("files/" + name);
    ScenarioWriter.write(ScenarioReader.read(stored), folder.resolve(name));
    Release.assertStillHolds(
        "",
        ((ObjectNode) Release.read(stored)).without("format"),
        Release.read(folder.resolve(name)));
  }

  private Path writtenBy(String command, String name, Object... flags) {
    Path file = folder.resolve(name);
    Stream<Object> usual =
        Stream.of(
            command, RELEASED.file("files/room.json"), "--model", "statistical", "--out", file);
    Invocation now = Invocation.of(Stream.concat(usual, Stream.of(flags)).toArray());
    assertThat(now.code()).as(now.err()).isZero();
    return file;
  }
}
