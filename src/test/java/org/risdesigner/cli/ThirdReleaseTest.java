package org.risdesigner.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compares today's commands with what release b4e0aa4 printed and wrote for scenarios of format 3.
 * The optimizer's and the tracer's numbers must stay, except that users who take turns may need
 * less power. Of planning, only the keys must.
 */
class ThirdReleaseTest {
  private static final Release RELEASED = new Release("b4e0aa4");
  private static final Set<String> PLANNING = Set.of("assess", "calibrate", "suggest");

  /** Over a band, another vector width can end the descent at a slightly different point. */
  private static final double POWER_TOLERANCE_DB = 0.05;

  private static final double MOST_SAVED_BY_TURNS_DB = 2;

  @TempDir Path folder;

  static Stream<Named<JsonNode>> commands() throws IOException {
    return RELEASED.commands();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void commandPrintsTheSameKeysAndPowers(JsonNode released) throws IOException {
    JsonNode now = repeatedWithTheOldRates(released);
    JsonNode printed = released.get("printed");

    if (released.get("file").asText().endsWith("project.json")) {
      // Its survey stays 12 dB off, which is no calibration and changes no walls.
      ((ObjectNode) printed).remove(List.of("held_out_rms_db", "changes"));
    }
    Release.assertSameKeys("", printed, now);
    if (!PLANNING.contains(released.get("command").asText())) {
      Release.assertPowersWithin(
          printed,
          now,
          printed.path("subbands").asInt(2) > 1 ? MOST_SAVED_BY_TURNS_DB : Release.TOLERANCE,
          POWER_TOLERANCE_DB);
    }
  }

  /**
   * Takes the steps that the changelog names: an old preset keeps its rates as the ideal system,
   * and a recommendation needs more drops.
   */
  private JsonNode repeatedWithTheOldRates(JsonNode released) throws IOException {
    ObjectNode run = released.deepCopy();
    Path stored = RELEASED.file(released.get("file").asText());
    if (stored.toString().endsWith(".json")
        && released.get("command").asText().equals("optimize")) {
      JsonNode scenario = Release.read(stored);
      scenario.withObjectProperty("radio").put("system", "ideal");
      run.put(
          "file", Files.writeString(folder.resolve("ideal.json"), scenario.toString()).toString());
    }
    ArrayNode flags = run.withArrayProperty("flags");
    IntStream.range(1, flags.size())
        .filter(k -> flags.get(k - 1).asText().equals("--drops"))
        .forEach(k -> flags.set(k, "100"));
    return RELEASED.repeat(run);
  }

  @Test
  void everyFlagIsStillOffered() throws IOException {
    RELEASED.assertEveryFlagIsStillOffered(14);
  }

  @ParameterizedTest
  @ValueSource(strings = {"channels.mat", "channels.npz", "result.mat", "result.npz"})
  void arrayFileHasTheSameVariables(String name) throws IOException {
    RELEASED.assertSameVariables(name, folder, RELEASED.file("files/small.json"));
  }

  @Test
  void jsonResultHasTheSameKeys() throws IOException {
    Path file = folder.resolve("result.json");

    Invocation.of("optimize", RELEASED.file("files/small.json"), "--out", file);

    Release.assertSameKeys(
        "", Release.read(RELEASED.file("files/result.json")), Release.read(file));
  }
}
