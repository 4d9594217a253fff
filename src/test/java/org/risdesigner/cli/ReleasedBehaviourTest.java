package org.risdesigner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.linalg.Kernels;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;

/**
 * Compares today's commands with what release 0.1.0 printed and wrote. A later release may add
 * keys, flags and variables, and may reword messages. It may not remove any, or change a number,
 * except that the lower bound may become tighter.
 */
class ReleasedBehaviourTest {
  private static final Path RELEASED = Path.of("src/test/resources/released/0.1.0");
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Processors with another vector width round differently, and so stop slightly elsewhere. */
  private static final double TOLERANCE = 0.01;

  /** These keys must stay, but their values depend on the machine or are sentences. */
  private static final Set<String> FREE_VALUES =
      Set.of(
          "elapsed_ms",
          "median_ms",
          "runs",
          "threads",
          "kernel",
          "kernel_detail",
          "message",
          "refine",
          "quantise");

  @TempDir Path folder;

  static Stream<Named<JsonNode>> commands() throws IOException {
    return JSON.readTree(RELEASED.resolve("commands.json").toFile())
        .valueStream()
        .map(run -> Named.of(run.get("command") + " " + run.get("file") + run.get("flags"), run));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void commandPrintsTheSameKeysAndNumbers(JsonNode released) throws IOException {
    List<Object> arguments = new ArrayList<>();
    arguments.add(released.get("command").asText());
    arguments.add(RELEASED.resolve(released.get("file").asText()));
    released.get("flags").forEach(flag -> arguments.add(flag.asText()));
    arguments.add("--json");
    Invocation now = Invocation.of(arguments.toArray());
    assertThat(now.code()).as(now.err()).isEqualTo(released.get("exit_code").asInt());
    assertStillHolds("", released.get("printed"), now.json());
  }

  @Test
  void everyFlagIsStillOffered() throws IOException {
    JsonNode commands = JSON.readTree(RELEASED.resolve("flags.json").toFile());
    assertThat(commands).hasSize(8);
    for (Map.Entry<String, JsonNode> command : commands.properties()) {
      assertThat(Invocation.of(command.getKey(), "--help").out().split("[^\\w-]+"))
          .containsAll(command.getValue().valueStream().map(JsonNode::asText).toList());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"channels.mat", "channels.npz", "result.mat", "result.npz"})
  void arrayFileHasTheSameVariables(String name) throws IOException {
    Path file = folder.resolve(name);
    String command = name.startsWith("result") ? "optimize" : "channels";
    Invocation.of(command, RELEASED.resolve("files/small.json"), "--out", file);
    assertThat(variables(file)).containsAll(variables(RELEASED.resolve("files/" + name)));
  }

  @Test
  void jsonResultHasTheSameMatrices() throws IOException {
    Path file = folder.resolve("result.json");
    Invocation.of("optimize", RELEASED.resolve("files/small.json"), "--out", file);
    assertStillHolds(
        "",
        JSON.readTree(RELEASED.resolve("files/result.json").toFile()),
        JSON.readTree(file.toFile()));
  }

  /**
   * The last rounding errors of a single-precision descent leave the power as it is, but show in
   * the dips between the beams.
   */
  @Test
  void coverageMapHasTheSameValues() throws IOException {
    Path map = folder.resolve("map.csv");
    Supplier<Invocation> command =
        () ->
            Invocation.of(
                "coverage", RELEASED.resolve("samples/office.json"), "--cells", 12, "--out", map);
    assertThat(Kernels.withScalarLoops(command).code()).isZero();
    assertSameTable(RELEASED.resolve("files/office-coverage.csv"), map, TOLERANCE);
    assertThat(command.get().code()).isZero();
    assertSameTable(RELEASED.resolve("files/office-coverage.csv"), map, 0.3);
  }

  @Test
  void halfFinishedStudyResumesToTheSameTables() throws IOException {
    Path progress = folder.resolve("progress.jsonl");
    Files.copy(RELEASED.resolve("half-study/progress.jsonl"), progress);
    List<String> before = Files.readAllLines(progress);

    Invocation now = Invocation.of("study", RELEASED.resolve("files/study.json"), "--out", folder);

    assertThat(now.code()).as(now.err()).isZero();
    // The last line was torn. The others hold times, so a trial that was run again would differ.
    // The second line is the study, from whose text the window derives the name of its folder.
    assertThat(Files.readAllLines(progress))
        .hasSize(2 + 12)
        .startsWith(before.subList(0, before.size() - 1).toArray(String[]::new));
    for (String table : List.of("summary.csv", "trials.csv", "differences.csv")) {
      assertSameTable(RELEASED.resolve("whole-study/" + table), folder.resolve(table), TOLERANCE);
    }
    for (String table : List.of("iterations.csv", "timing.csv")) {
      assertThat(Files.readAllLines(folder.resolve(table)).get(0))
          .startsWith(Files.readAllLines(RELEASED.resolve("whole-study/" + table)).get(0));
    }
  }

  private static void assertStillHolds(String key, JsonNode released, JsonNode now) {
    assertThat(now).as(key).isNotNull();
    if (FREE_VALUES.contains(key)) {
      return;
    }
    if (released.isObject()) {
      released
          .properties()
          .forEach(
              entry -> assertStillHolds(entry.getKey(), entry.getValue(), now.get(entry.getKey())));
    } else if (key.endsWith("history_dbm") && !released.isEmpty()) {
      // Rounding can add or save an iteration, so only the start is compared.
      assertStillHolds("first iteration", released.get(0), now.get(0));
    } else if (released.isArray()) {
      assertThat(now).as(key).hasSize(released.size());
      for (int i = 0; i < released.size(); i++) {
        assertStillHolds(key, released.get(i), now.get(i));
      }
    } else if (key.equals("lower_bound_dbm") && released.isNumber()) {
      assertThat(now.asDouble(Double.NaN)).as(key).isGreaterThan(released.asDouble() - TOLERANCE);
    } else if (released.isNumber()) {
      assertThat(now.asDouble(Double.NaN))
          .as(key)
          .isCloseTo(released.asDouble(), within(TOLERANCE));
    } else {
      assertThat(now).as(key).isEqualTo(released);
    }
  }

  private static void assertSameTable(Path released, Path now, double tolerance)
      throws IOException {
    List<String> expected = Files.readAllLines(released);
    List<String> actual = Files.readAllLines(now);
    assertThat(actual).hasSameSizeAs(expected);
    String[] header = expected.get(0).split(",", -1);
    for (int row = 0; row < expected.size(); row++) {
      String[] expectedCells = expected.get(row).split(",", -1);
      String[] actualCells = actual.get(row).split(",", -1);
      for (int column = 0; column < header.length; column++) {
        String where = now.getFileName() + ", row " + row + ", " + header[column];
        if (row > 0 && header[column].endsWith("iterations")) {
          assertThat(Double.parseDouble(actualCells[column])).as(where).isPositive();
        } else if (expectedCells[column].matches("-?\\d.*")) {
          assertThat(Double.parseDouble(actualCells[column]))
              .as(where)
              .isCloseTo(Double.parseDouble(expectedCells[column]), within(tolerance));
        } else {
          assertThat(actualCells[column]).as(where).isEqualTo(expectedCells[column]);
        }
      }
    }
  }

  private static List<String> variables(Path file) throws IOException {
    if (file.toString().endsWith(".npz")) {
      try (ZipFile zip = new ZipFile(file.toFile())) {
        return Collections.list(zip.entries()).stream().map(ZipEntry::getName).toList();
      }
    }
    List<String> names = new ArrayList<>();
    try (MatFile mat = Mat5.readFromFile(file.toFile())) {
      mat.getEntries().forEach(entry -> names.add(entry.getName()));
    }
    return names;
  }
}
