package org.risdesigner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.io.users.UserTable;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserTarget;

/** Files as people really save and name them. Each stands for a kind of accident. */
class CarelessFilesTest {
  private static final Path FILES = Path.of("src/test/resources/files");

  @TempDir Path folder;

  /** Runs a command line in which every word with a file's name stands for that file. */
  private static Invocation run(String line) {
    return Invocation.of(
        Stream.of(line.split(" "))
            .map(word -> Files.exists(FILES.resolve(word)) ? FILES.resolve(word) : word)
            .toArray());
  }

  private static double powerDbm(String arguments) throws IOException {
    Invocation run = run("optimize " + arguments + " --json");
    assertThat(run.code()).as(run.err()).isZero();
    return run.json().get("power_dbm").asDouble();
  }

  private Path copy(String name) throws IOException {
    return Files.copy(FILES.resolve(name), folder.resolve(name));
  }

  private static void assertRefused(Invocation run) {
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("an input of this command");
  }

  @Test
  void noCommandWritesOverAnInputByAnyName() throws IOException {
    Path scenario = copy("small.json");
    Path users = copy("users.csv");
    Path symbolic = Files.createSymbolicLink(folder.resolve("symbolic.json"), scenario);
    Path hard = Files.createLink(folder.resolve("hard.json"), scenario);

    for (Path out : List.of(scenario, symbolic, hard, folder.resolve("./small.json"))) {
      assertRefused(Invocation.of("optimize", scenario, "--out", out));
    }
    assertRefused(Invocation.of("suggest", scenario, "--users", users, "--out", users));
    Path page = Files.createSymbolicLink(folder.resolve("report.html"), scenario);
    assertRefused(
        Invocation.of(
            "optimize", scenario, "--users", users, "--charts", folder, "--chart-format", "csv"));
    assertRefused(Invocation.of("report", scenario, "--out", page));
    Path channels = copy("loss-as-matrix.mat");
    assertRefused(
        Invocation.of("optimize", channels, "--sinr", 0, "--noise-dbm", -90, "--out", channels));

    for (Path input : List.of(scenario, users, channels)) {
      assertThat(input).hasSameBinaryContentAs(FILES.resolve(input.getFileName()));
    }
  }

  @Test
  void theAdvisorStillUpdatesAScenarioInPlace() throws IOException {
    Path scenario = copy("one-panel.json");

    assertThat(Invocation.of("suggest", scenario, "--out", scenario).code()).isZero();

    assertThat(ScenarioReader.read(scenario).items().panels()).hasSize(2);
  }

  private static int runInto(String failure, StringWriter err) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException(failure);
          }
        };
    return Cli.run(
        ConsoleWriter.of(failing, "stdout"),
        new PrintWriter(err),
        "optimize",
        FILES.resolve("one-panel.json").toString(),
        "--json");
  }

  @Test
  void aFullDiskIsAnErrorButAClosedPipeIsNot() {
    StringWriter err = new StringWriter();

    assertThat(runInto("Broken pipe", err)).isZero();
    assertThat(runInto("No space left on device", err)).isEqualTo(2);
    assertThat(err.toString()).containsOnlyOnce("error: Cannot write to standard output");
  }

  @Test
  void anUnfinishedFileIsVisibleAndGoesAwayWithTheFailure() {
    assertThatThrownBy(
            () ->
                FileAccess.write(
                    folder.resolve(".a.json"),
                    out -> {
                      assertThat(folder.toFile().list())
                          .singleElement()
                          .asString()
                          .startsWith("a.json")
                          .endsWith(".part");
                      throw new IOException("interrupted");
                    }))
        .isInstanceOf(InvalidInputException.class);

    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({
    "one-panel.json --cell states-f_ghz.csv, 26.36",
    "one-panel.json --cell states-frequency.csv, 26.36",
    "one-panel.json --cell states-rad.csv, 22.33",
    "one-panel.json --cell states-rad-comment.csv, 22.33",
    "one-panel.json --cell states-rad-note.csv, 22.33",
    "one-panel.json --cell states-grad.csv, 23.17",
    "right-30-level.json --antenna skewed-beam.msi, -48.9",
    "right-30-level.json --antenna skewed-beam-control.msi, -48.9",
    "ahead-5-down.json --antenna horizon-cut.msi, -53.8",
    "ahead-5-down.json --antenna gain-brackets.msi, -53.8",
    "turned-beam.json --antenna unit-first.msi, -48.2",
    "turned-beam.json --antenna band-in-ghz.msi, -48.2",
    "loss-as-matrix.mat --sinr 0 --noise-dbm -90 --scale Hd=ad --scale Hr=ar, -0.314",
    "'workspace.mat --sinr 0 --noise-dbm -90 --var Hr=H1 --var Hd=H2 --transpose Hr,Hd --conjugate"
        + " Hr,Hd', 7.584"
  })
  void givesThePowerOfTheCleanFile(String arguments, String dbm) throws IOException {
    assertThat(powerDbm(arguments))
        .isCloseTo(Double.parseDouble(dbm), within(Math.pow(10, -new BigDecimal(dbm).scale())));
  }

  @Test
  void whatATableOfStatesLeavesOpenIsNamed() {
    assertThat(run("optimize one-panel.json --cell states-frequency.csv").err())
        .contains("\"Frequency\" has no unit, and is read in GHz");
    assertThat(run("optimize one-panel.json --cell states-rad-note.csv").err())
        .contains("\"note\" is not used");
    run("optimize one-panel.json --cell states-bad-first-cell.csv")
        .assertBadInput("line 2", "must be a number");
  }

  @Test
  void megabytesAreEightTimesMegabits() {
    assertThat(
            UserTable.read(
                FILES.resolve("users-megabyte.csv"),
                Optional.empty(),
                Scenario.EMPTY.withRadio(Radio.DEFAULT.withBandwidthHz(1e8)),
                note -> {}))
        .extracting(User::target)
        .containsExactly(new UserTarget(UserTarget.Unit.RATE_BPS, 4e8));
  }

  @Test
  void aBandWithAnEnDashGetsNoWarning() {
    assertThat(run("optimize turned-beam.json --antenna band-in-ghz.msi").err())
        .doesNotContain("warning");
  }

  @Test
  void theHintForTheDirectLinkFits() {
    run("optimize workspace.mat --sinr 0 --noise-dbm -90 --var Hr=H1 --transpose Hr --conjugate Hr")
        .assertBadInput("--var Hd=H2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"unused-opaque", "unused-region-ref", "user-block", "named-type"})
  void validHdf5FilesAreRead(String name) throws IOException {
    assertThat(powerDbm(name + ".h5")).isEqualTo(powerDbm("control.h5"));
  }

  @Test
  void anEmojiIsSpeltOutInAMatFile() throws IOException {
    Path result = folder.resolve("r.mat");

    assertThat(run("optimize emoji-name.json --out " + result).code()).isZero();

    assertThat(Files.readString(result, StandardCharsets.ISO_8859_1).replace("\0", ""))
        .contains("[U+1F")
        .doesNotContain("\u00f0\u009f");
  }

  @Test
  void roundedWordsAgreeWithTheVerdict() {
    Invocation rate = run("optimize two-users.json --goal rate --budget 9.9 --subbands 1");
    Invocation power = run("optimize two-users.json --budget 9.9 --subbands 1");

    assertThat(rate.out()).containsPattern("0\\.0\\d+ dB below the targets");
    assertThat(rate.err()).containsPattern("Lower every target by 0\\.0\\d dB");
    assertThat(power.out())
        .containsPattern("9\\.91 dBm")
        .containsPattern("0\\.0\\d+ dB over budget");
    assertThat(
            run("coverage coverage-100.json --show service --cells 40 --out "
                    + folder.resolve("map.png"))
                .out())
        .contains("99.6%");
  }
}
