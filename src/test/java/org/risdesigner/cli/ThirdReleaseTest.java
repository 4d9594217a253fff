package org.risdesigner.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compares today's commands with what release b4e0aa4 printed and wrote for scenarios of format 3.
 * The optimizer's and the tracer's numbers must stay. Of planning, only the keys must.
 */
class ThirdReleaseTest {
  private static final Release RELEASED = new Release("b4e0aa4");
  private static final Set<String> PLANNING = Set.of("assess", "calibrate", "suggest");

  /** Over a band, another vector width can end the descent at a slightly different point. */
  private static final double POWER_TOLERANCE_DB = 0.05;

  @TempDir Path folder;

  static Stream<Named<JsonNode>> commands() throws IOException {
    return RELEASED.commands();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void commandPrintsTheSameKeysAndPowers(JsonNode released) throws IOException {
    JsonNode now = RELEASED.repeat(released);
    JsonNode printed = released.get("printed");

    Release.assertSameKeys("", printed, now);
    if (!PLANNING.contains(released.get("command").asText())) {
      Release.assertSamePowers(printed, now, POWER_TOLERANCE_DB);
    }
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
