package org.risdesigner.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.Fixtures;
import org.risdesigner.io.array.ArrayFile;
import org.risdesigner.io.channel.ChannelReader;
import org.risdesigner.io.channel.VariableMapping;
import org.risdesigner.io.drawing.DxfReader;
import org.risdesigner.io.drawing.Sketches;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.hardware.MsiFile;
import org.risdesigner.io.hardware.StateTable;
import org.risdesigner.io.users.UserTable;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.UserTarget;

/**
 * Damages the project's own samples, and feeds them to the project's own parsers. Each must give a
 * result or one clear message. The property {@code ris.mutations} asks for a longer run.
 */
class MutatedFilesTest {
  private static final int MUTATIONS = Integer.getInteger("ris.mutations", 60);

  /** These samples are a few kilobytes long, so a parser that allocates this much has run away. */
  private static final long MAX_ALLOCATED_BYTES = 1L << 30;

  /** This limit only keeps an endless loop from hanging the tests. */
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  /** Numbers that have broken parsers: huge counts, overflows, zeros and non-numbers. */
  private static final List<String> EXTREMES =
      List.of(
          "0",
          "-1",
          "2147483647",
          "99999999999999999999",
          "1e308",
          "-1e308",
          "1e-320",
          "1e999",
          "nan",
          "inf",
          "");

  @TempDir Path folder;

  private static Object read(Path file) {
    Consumer<String> notes = note -> assertThat(note).doesNotContain("NaN");
    return switch (FileAccess.extension(file)) {
      case "dxf" -> Sketches.proposed(DxfReader.read(file));
      case "msi" -> MsiFile.read(file, notes);
      case "csv" ->
          file.getFileName().toString().startsWith("states")
              ? StateTable.read(file, OptionalDouble.of(28), notes)
              : UserTable.read(file, Optional.empty(), Scenario.EMPTY, notes);
      default ->
          ChannelReader.read(
              ArrayFile.open(file),
              VariableMapping.DEFAULT
                  .withNoiseDbm(Optional.of(-90.0))
                  .withTarget(Optional.of(UserTarget.sinrDb(0))),
              notes);
    };
  }

  /** Replaces one number of a text, which random bytes would seldom do. */
  private static byte[] withExtremeNumber(byte[] original, long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    String text = new String(original, StandardCharsets.ISO_8859_1);
    List<MatchResult> numbers = Pattern.compile("\\d[\\d.]*").matcher(text).results().toList();
    MatchResult number = numbers.get(random.nextInt(numbers.size()));
    return (text.substring(0, number.start())
            + EXTREMES.get(random.nextInt(EXTREMES.size()))
            + text.substring(number.end()))
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "drawings/door-ajar.dxf",
        "drawings/xclip.dxf",
        "drawings/mline.dxf",
        "drawings/faces-skipped.dxf",
        "drawings/closed-fit-spline.dxf",
        "drawings/wide-polyline.dxf",
        "files/horizon-cut.msi",
        "files/band-in-ghz.msi",
        "files/users.csv",
        "files/states-f_ghz.csv",
        "files/states-grad.csv",
        "files/loss-as-matrix.mat",
        "files/named-type.h5",
        "channels/scipy.mat",
        "channels/octave-v7.mat",
        "channels/v73.mat",
        "channels/numpy.npz",
        "../../../sample-scenarios/drawing.dxf"
      })
  void everyMutationEndsInAResultOrAClearMessage(String name) throws IOException {
    for (int seed = 0; seed < MUTATIONS; seed++) {
      checkMutation(name, seed);
    }
  }

  /** This mutation, from a longer run, claims a gigabyte for the real parts of a small array. */
  @Test
  void aHugePartOfAComplexNumberIsNotAllocated() throws IOException {
    checkMutation("channels/v73.mat", 1718);
  }

  private void checkMutation(String name, int seed) throws IOException {
    byte[] original = Files.readAllBytes(Path.of("src/test/resources", name));
    Path file = folder.resolve(Path.of(name).getFileName());
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    Files.write(
        file,
        seed % 3 == 0
            ? withExtremeNumber(original, seed)
            : Fixtures.mutated(original, seed * 0x9E3779B97F4A7C15L));
    String which = name + ", seed " + seed;
    assertTimeoutPreemptively(
        PATIENCE,
        () -> {
          long before = threads.getCurrentThreadAllocatedBytes();
          assertThatCode(
                  () ->
                      Fixtures.assertResultOrClearError(
                          () -> read(file),
                          name.endsWith("dxf") ? " " : file.getFileName().toString()))
              .as(which)
              .doesNotThrowAnyException();
          assertThat(threads.getCurrentThreadAllocatedBytes() - before)
              .as(which)
              .isLessThan(MAX_ALLOCATED_BYTES);
        },
        which);
  }
}
