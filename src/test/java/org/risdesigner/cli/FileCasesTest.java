package org.risdesigner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.io.channel.ChannelWriter;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.io.users.UserTable;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.scenario.Scenario;
import us.hebi.matlab.mat.format.Mat5;

/** Files that people bring, and files that they get back. */
class FileCasesTest {
  private static final Path CASES = Path.of("src/test/resources/cases/files");

  @TempDir Path folder;

  private static Invocation optimize(String name, String flags) {
    return Invocation.of(
        Stream.concat(
                Stream.of(
                    "optimize", CASES.resolve(name), "--json", "--sinr", 10, "--noise-dbm", -93),
                Stream.of(flags.split(" ", -1)))
            .toArray());
  }

  @Test
  void aStationThatSendsNothingHasMinusInfinityInAnArrayFile() throws IOException {
    Path file = folder.resolve("result.mat");

    JsonNode printed =
        Invocation.of("optimize", CASES.resolve("silent-station.json"), "--out", file, "--json")
            .json();

    assertThat(printed.at("/stations/1/power_dbm").isNull()).isTrue();
    assertThat(
            Mat5.readFromFile(file.toFile())
                .getStruct("stations")
                .getMatrix("power_dbm", 1)
                .getDouble(0))
        .isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @ParameterizedTest
  @ValueSource(strings = {"#DIV/0!", "#N/A", "#WERT!", "#NAME?", "#####"})
  void aSpreadsheetsErrorIsNoComment(String error) throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("cells.csv"),
            Files.readString(CASES.resolve("cells-error-cell.csv")).replace("#DIV/0!", error));

    Invocation.of("optimize", CASES.resolve("one-panel.json"), "--cell", table)
        .assertBadInput("line 2", error);
  }

  @Test
  void theUsersOfTwoTablesHaveTheirOwnFading() {
    Scenario scenario = ScenarioReader.read(Path.of("sample-scenarios/far-field.json"));
    Scenario faded = scenario.withChannelSettings(scenario.channelSettings().withRicePanelUser(0));
    Function<String, ComplexVector> fading =
        name -> {
          ComplexVector row =
              ChannelGenerator.draw(
                      faded.withUsers(
                          UserTable.read(CASES.resolve(name), Optional.empty(), faded, note -> {})))
                  .reflected()
                  .row(0)
                  .copy();
          Kernels.toUnitModulus(row, 0);
          return row;
        };
    ComplexVector first = fading.apply("ua.csv");
    ComplexVector product = new ComplexVector(1);
    Kernels.dotConjugate(first, fading.apply("ub.csv"), 0, first.length(), product, 0);

    assertThat(product.get(0).abs() / first.norm2()).isLessThan(0.1);
    assertThat(fading.apply("ua.csv").re()).isEqualTo(first.re());
  }

  @Test
  void aFilesWeightsAreNamedAndCanBeIgnored() throws IOException {
    Scenario scenario =
        Fixtures.scenario(
            Fixtures.station(10, 5, 2),
            Fixtures.panel(1, 2, 0, 90, 2, 2),
            Fixtures.user(1, 3, 3, 0).withWeight(5),
            Fixtures.user(2, 4, 6, 0));
    Path file = folder.resolve("channels.npz");
    ChannelWriter.write(new ScenarioJob(scenario), file);

    JsonNode weighted = Invocation.of("optimize", file, "--goal", "sum-rate", "--json").json();
    JsonNode equal =
        Invocation.of("optimize", file, "--goal", "sum-rate", "--json", "--var", "weight=none")
            .json();

    assertThat(weighted.get("message").asText()).contains("the file's weights 5 and 1");
    assertThat(weighted.get("users").findValuesAsText("weight")).containsExactly("5.0", "1.0");
    assertThat(equal.get("sum_rate_bps_hz").doubleValue())
        .isLessThan(weighted.get("sum_rate_bps_hz").doubleValue() / 2);
    Invocation.of("optimize", file, "--var", "weight=tile")
        .assertBadInput("tile must hold one weight");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "one-link-band.mat|--subbands 8|one-link-band-control.mat|--subbands 8|1e-9",
        "many-subcarriers.mat|--subbands 128|one-link-band-control.mat|--subbands 8|0.05",
        "cell-free.mat|--var Hd=H --var Hr=F --axes Hd=station,user,subcarrier,antenna --axes"
            + " Hr=panel,user,subcarrier,element --axes"
            + " G=station,panel,subcarrier,element,antenna|cell-free-control.mat|--seed 1|1e-9"
      })
  void aBandInAnotherLayoutGivesItsControlsPower(
      String name, String flags, String control, String controlFlags, double toleranceDb)
      throws IOException {
    Invocation run = optimize(name, flags);

    assertThat(run.json().get("power_dbm").doubleValue())
        .isCloseTo(
            optimize(control, controlFlags).json().get("power_dbm").doubleValue(),
            within(toleranceDb));
    assertThat(run.err().contains("one in 2 is taken")).isEqualTo(flags.contains("128"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "G=station,panel|too few",
        "G=user,panel,subcarrier,element,antenna|cannot differ by user",
        "G=tower|must name axes among",
        "G=user,user|only once"
      })
  void wronglyNamedAxesAreRefused(String axes, String reason) {
    optimize("cell-free.mat", "--var Hd=H --var Hr=F --axes " + axes).assertBadInput(reason);
  }
}
