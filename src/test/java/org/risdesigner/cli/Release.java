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
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Named;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;

/**
 * What one release printed and wrote, and the ways to compare today's output with it. A later
 * release may add keys, flags and variables, and may reword messages. It may not remove any.
 */
record Release(String version) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Processors with another vector width round differently, and so stop slightly elsewhere. */
  static final double TOLERANCE = 0.01;

  /** These keys must stay, but their values depend on the machine or are sentences. */
  private static final Set<String> FREE_VALUES =
      Set.of(
          "elapsed_ms",
          "median_ms",
          "runs",
          "threads",
          "program",
          "mapping",
          "kernel",
          "kernel_detail",
          "message",
          "refine",
          "quantise");

  Path file(String name) {
    return Path.of("src/test/resources/released", version).resolve(name);
  }

  static JsonNode read(Path file) throws IOException {
    return JSON.readTree(file.toFile());
  }

  /** Lists the commands that were run, each with its exit code and the JSON that it printed. */
  Stream<Named<JsonNode>> commands() throws IOException {
    return read(file("commands.json"))
        .valueStream()
        .map(run -> Named.of(run.get("command") + " " + run.get("file") + run.get("flags"), run));
  }

  /** Runs one of those commands again, checks its exit code, and returns what it prints today. */
  JsonNode repeat(JsonNode released, Object... furtherFlags) throws IOException {
    List<Object> arguments = new ArrayList<>();
    arguments.add(released.get("command").asText());
    arguments.add(file(released.get("file").asText()));
    for (JsonNode flag : released.get("flags")) {
      arguments.add(flag.asText().startsWith("files/") ? file(flag.asText()) : flag.asText());
    }
    arguments.addAll(List.of(furtherFlags));
    arguments.add("--json");
    Invocation now = Invocation.of(arguments.toArray());
    assertThat(now.code()).as(now.err()).isEqualTo(released.get("exit_code").asInt());
    return now.json();
  }

  void assertEveryFlagIsStillOffered(int commandCount) throws IOException {
    JsonNode commands = read(file("flags.json"));
    assertThat(commands).hasSize(commandCount);
    for (Map.Entry<String, JsonNode> command : commands.properties()) {
      assertThat(Invocation.of(command.getKey(), "--help").out().split("[^\\w-]+"))
          .containsAll(command.getValue().valueStream().map(JsonNode::asText).toList());
    }
  }

  static void assertStillHolds(String key, JsonNode released, JsonNode now) {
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

  static void assertSameTable(Path released, Path now, double tolerance) throws IOException {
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

  /** The lists of paths and places may change in length, so their first entries stand for them. */
  static void assertSameKeys(String key, JsonNode released, JsonNode now) {
    assertThat(now).as(key).isNotNull();
    if (released.isNull() || FREE_VALUES.contains(key)) {
      return;
    }
    assertThat(now.getNodeType()).as(key).isEqualTo(released.getNodeType());
    released
        .properties()
        .forEach(
            entry -> assertSameKeys(entry.getKey(), entry.getValue(), now.get(entry.getKey())));
    if (released.isArray() && !released.isEmpty()) {
      assertSameKeys(key, released.get(0), now.get(0));
    }
  }

  /** Compares the total powers. */
  static void assertPowersWithin(JsonNode released, JsonNode now, double belowDb, double aboveDb) {
    for (Map.Entry<String, JsonNode> entry : released.properties()) {
      if (entry.getKey().endsWith("power_dbm") && entry.getValue().isNumber()) {
        assertThat(now.get(entry.getKey()).asDouble(Double.NaN))
            .as(entry.getKey())
            .isBetween(
                entry.getValue().asDouble() - belowDb, entry.getValue().asDouble() + aboveDb);
      }
    }
  }

  /** Checks that a command writes all variables that this release's file of the same name has. */
  void assertSameVariables(String name, Path folder, Object... input) throws IOException {
    Path file = folder.resolve(name);
    Invocation now =
        Invocation.of(
            Stream.concat(
                    Stream.of(name.startsWith("result") ? "optimize" : "channels", "--out", file),
                    Stream.of(input))
                .toArray());
    assertThat(now.code()).as(now.err()).isZero();
    assertThat(variables(file)).containsAll(variables(file("files/" + name)));
  }
}
