package org.risdesigner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.linalg.Kernels;

/**
 * Compares today's commands with what release 0.1.0 printed and wrote. No number may change, except
 * that the lower bound may become tighter.
 */
class FirstReleaseTest {
  private static final Release RELEASED = new Release("0.1.0");

  @TempDir Path folder;

  static Stream<Named<JsonNode>> commands() throws IOException {
    return RELEASED.commands();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void commandPrintsTheSameKeysAndNumbers(JsonNode released) throws IOException {
    Release.assertStillHolds("", released.get("printed"), RELEASED.repeat(released));
  }

  @Test
  void everyFlagIsStillOffered() throws IOException {
    RELEASED.assertEveryFlagIsStillOffered(8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"channels.mat", "channels.npz", "result.mat", "result.npz"})
  void arrayFileHasTheSameVariables(String name) throws IOException {
    RELEASED.assertSameVariables(name, folder, RELEASED.file("files/small.json"));
  }

  @Test
  void jsonResultHasTheSameMatrices() throws IOException {
    Path file = folder.resolve("result.json");
    Invocation.of("optimize", RELEASED.file("files/small.json"), "--out", file);
    Release.assertStillHolds(
        "", Release.read(RELEASED.file("files/result.json")), Release.read(file));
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
                "coverage", RELEASED.file("samples/office.json"), "--cells", 12, "--out", map);
    assertThat(Kernels.withScalarLoops(command).code()).isZero();
    Release.assertSameTable(RELEASED.file("files/office-coverage.csv"), map, Release.TOLERANCE);
    assertThat(command.get().code()).isZero();
    Release.assertSameTable(RELEASED.file("files/office-coverage.csv"), map, 0.3);
  }

  @Test
  void halfFinishedStudyResumesToTheSameTables() throws IOException {
    Path progress = folder.resolve("progress.jsonl");
    Files.copy(RELEASED.file("half-study/progress.jsonl"), progress);
    List<String> before = Files.readAllLines(progress);

    Invocation now = Invocation.of("study", RELEASED.file("files/study.json"), "--out", folder);

    assertThat(now.code()).as(now.err()).isZero();
    // The last line was torn. The others hold times, so a trial that was run again would differ.
    assertThat(Files.readAllLines(progress))
        .hasSize(2 + 12)
        .containsSequence(before.subList(2, before.size() - 1));
    for (String table : List.of("summary.csv", "trials.csv", "differences.csv")) {
      Release.assertSameTable(
          RELEASED.file("whole-study/" + table), folder.resolve(table), Release.TOLERANCE);
    }
    for (String table : List.of("iterations.csv", "timing.csv")) {
      assertThat(Files.readAllLines(folder.resolve(table)).get(0))
          .startsWith(Files.readAllLines(RELEASED.file("whole-study/" + table)).get(0));
    }
  }
}
