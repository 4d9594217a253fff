package org.risdesigner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.Fixtures;
import org.risdesigner.diagnostics.Finding;
import org.risdesigner.diagnostics.ScenarioChecks;
import org.risdesigner.io.array.ArrayFile;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.io.scenario.ScenarioWriter;
import org.risdesigner.scenario.CellResponse;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.RadioSystem;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.UserRadio;

class BandCommandsTest {
  private static final Path SMALL = Path.of("src/test/resources/formats/scenario-3-band.json");

  @TempDir Path folder;

  private static JsonNode json(Object... arguments) throws IOException {
    Invocation run =
        Invocation.of(Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray());
    assertThat(run.code()).as(run.err()).isZero();
    return run.json();
  }

  private static double powerDbm(Scenario scenario, int subbands) {
    return Fixtures.powerDbm(
        Fixtures.solve(scenario.withRadio(scenario.radio().withSubbands(subbands))));
  }

  @ParameterizedTest
  @EnumSource(names = {"OFFICE", "CORRIDOR", "FACTORY", "FLAT", "TWO_FLATS", "WINDING_HALL"})
  @Tag("slow")
  void theRoomSamplesHaveEnoughSubbands(Sample sample) {
    Scenario scenario = sample.load();
    int subbands = scenario.radio().subbands();

    assertThat(powerDbm(scenario, 2 * subbands))
        .isCloseTo(powerDbm(scenario, subbands), within(0.3));
    assertThat(ScenarioChecks.of(scenario)).noneMatch(finding -> finding.cure().isPresent());
  }

  @Test
  void tooFewSubbandsGetANoteWithItsCureAlsoInTheReport() throws IOException {
    Scenario narrow = Fixtures.plain(Sample.CORRIDOR);
    Finding note =
        ScenarioChecks.of(narrow).stream()
            .filter(finding -> finding.cure().isPresent())
            .findAny()
            .orElseThrow();
    Path page = folder.resolve("report.html");

    assertThat(ScenarioChecks.of(note.cure().orElseThrow().applyTo(narrow)))
        .noneMatch(finding -> finding.cure().isPresent());
    assertThat(Invocation.of("report", SMALL, "--subbands", 1, "--out", page).err())
        .contains("The radio is read as 5G");
    assertThat(Files.readString(page))
        .contains("only the carrier is computed", "Rates are those of 5G");
  }

  @Test
  void aScenarioWithEveryKeyOfTheBandOpensAndSavesUnchanged() {
    Scenario scenario = ScenarioReader.read(SMALL);

    assertThat(scenario.radio())
        .isEqualTo(
            Radio.of(3.5, 100e6, 8)
                .withSubbands(4)
                .asSystem(RadioSystem.FIVE_G)
                .withUser(new UserRadio(3, 23, 2)));
    assertThat(
            ((CellResponse.States) scenario.items().panels().get(0).cell().at(3.45).response())
                .states().stream()
                    .flatMapToDouble(state -> DoubleStream.of(state.gainDb(), state.phaseDeg()))
                    .toArray())
        .containsExactly(new double[] {-1.5, 20, -1, -170}, within(1e-9));
    assertThat(
            ScenarioReader.read(
                "a.json", ScenarioWriter.text(scenario).getBytes(StandardCharsets.UTF_8)))
        .isEqualTo(scenario);
  }

  @Test
  void aResultHasAPrecoderAndCoefficientsForEachSubbandAndTheRadiosRates() throws IOException {
    Path file = folder.resolve("result.npz");
    JsonNode user = json("optimize", SMALL, "--out", file).get("users").get(0);

    assertThat(ArrayFile.open(file).find("V").orElseThrow().shape()).containsExactly(4, 2, 4);
    assertThat(ArrayFile.open(file).find("b").orElseThrow().shape()).containsExactly(64, 4);
    assertThat(user.get("rate_bps").asDouble()).isCloseTo(1e8, withinPercentage(1e-4));
    assertThat(
            Arrays.stream(Fixtures.numbers(user.get("subband_sinr_db")))
                .map(db -> 0.444 * Math.log1p(Decibels.toRatio(db)) / Math.log(2))
                .average()
                .orElseThrow())
        .isCloseTo(1, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"band.mat", "band.npz"})
  void aChannelFileHoldsTheBand(String name) throws IOException {
    Path file = folder.resolve(name);
    Invocation.of("channels", SMALL, "--cell", "ideal", "--out", file);

    JsonNode read = json("optimize", file);

    assertThat(read.get("subbands").asInt()).isEqualTo(4);
    assertThat(read.get("power_dbm").asDouble())
        .isCloseTo(
            json("optimize", SMALL, "--cell", "ideal").get("power_dbm").asDouble(), within(1e-3));
    Invocation.of("optimize", file, "--subbands", 3).assertBadInput("needs a last dimension of 3");
    Invocation.of("optimize", file, "--subbands", 1)
        .assertBadInput("4 realisations", "--subbands 4");
  }

  @Test
  void whatTreatsOnlyOneSubbandSaysSo() {
    Invocation run = Invocation.of("optimize", SMALL, "--method", "tile", "--bound");

    assertThat(run.err()).contains("in one of the 4 subbands", "No lower bound is known");
    assertThat(run.out()).doesNotContain("Lower bound");
  }

  @Test
  void ratesStopAtTheRadiosCapAndATargetAboveItIsRefused() throws IOException {
    Invocation.of("optimize", SMALL, "--sinr", 31)
        .assertBadInput("more than this radio can use", "30 dB");

    JsonNode wifi =
        json(
            "optimize",
            SMALL,
            "--cell",
            "ideal",
            "--radio",
            "wifi-5",
            "--goal",
            "rate",
            "--sinr",
            0,
            "--budget",
            90);

    assertThat(wifi.get("users").get(0).get("rate_bps").asDouble())
        .isCloseTo(540e6, withinPercentage(0.5));
    assertThat(wifi.get("message").asText()).contains("part of the budget is not spent");
  }

  @Test
  void theSumRateSaysWhoGetsNothing() throws IOException {
    JsonNode result = json("optimize", SMALL, "--goal", "sum-rate", "--budget", -40);

    assertThat(result.get("message").asText()).contains("Far gets nothing");
    assertThat(result.get("sum_rate_bps_hz").asDouble())
        .isGreaterThan(result.get("no_ris_sum_rate_bps_hz").asDouble())
        .isCloseTo(
            2 * result.get("users").get(0).get("rate_bps_hz").asDouble(), withinPercentage(0.1));
  }

  @Test
  void movingUsersAndStressWorkOverTheBand() throws IOException {
    JsonNode moved = json("optimize", SMALL, "--radius", 0.2);

    assertThat(moved.get("mean_power_dbm").asDouble())
        .isLessThanOrEqualTo(moved.get("exact_design_mean_power_dbm").asDouble() + 0.1);
    assertThat(json("stress", SMALL, "--move", 0).toString()).contains("\"targets_met_share\":1");
  }

  @ParameterizedTest
  @CsvSource({"sum-rate, sum_rate_bps_hz", "rate, margin_db"})
  void aStudyOfAnyGoalSweepsTheBudgetAndResumes(String goal, String key) throws IOException {
    Path study = Path.of("src/test/resources/formats/study-2.json");
    Invocation first =
        Invocation.of("study", study, "--goal", goal, "--out", folder, "--chart-format", "csv");
    String summary = Files.readString(folder.resolve("summary.csv"));
    double[] means =
        summary
            .lines()
            .skip(1)
            .map(line -> line.split(","))
            .mapToDouble(cells -> Double.parseDouble(cells[cells.length - 4]))
            .toArray();

    assertThat(summary).contains("mean_" + key);
    assertThat(means).hasSize(4).isSorted();
    assertThat(
            Invocation.of(
                    "study",
                    folder.resolve("study-as-run.json"),
                    "--out",
                    folder,
                    "--chart-format",
                    "csv")
                .out())
        .isEqualTo(first.out());
  }

  @Test
  void aDataSetHasTheMeanSumRateOfItsRealisations() throws IOException {
    Path file = folder.resolve("set.npz");
    Invocation.of("channels", SMALL, "--cell", "ideal", "--out", file);
    double sum = 0;
    for (int number = 1; number <= 4; number++) {
      sum +=
          json("optimize", file, "--subbands", 1, "--goal", "sum-rate", "--realisation", number)
              .get("sum_rate_bps_hz")
              .asDouble();
    }

    JsonNode all =
        json(
            "optimize",
            file,
            "--subbands",
            1,
            "--goal",
            "sum-rate",
            "--realisation",
            "all",
            "--out",
            folder.resolve("set"),
            "--chart-format",
            "csv");

    assertThat(all.get("methods").get(1).get("mean_sum_rate_bps_hz").asDouble())
        .isCloseTo(sum / 4, withinPercentage(0.01));
  }
}
