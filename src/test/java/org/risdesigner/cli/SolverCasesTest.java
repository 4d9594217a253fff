package org.risdesigner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.channel.Channels;
import org.risdesigner.io.array.ArrayFile;
import org.risdesigner.io.array.ArrayVariable;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

/** Ordinary inputs whose right answers are known, with the default settings. */
class SolverCasesTest {
  private static final Path CASES = Path.of("src/test/resources/cases/solver");

  @TempDir Path folder;

  private static Invocation optimize(String name, Object... flags) {
    return Invocation.of(
        Stream.concat(Stream.of("optimize", CASES.resolve(name), "--json"), Stream.of(flags))
            .toArray());
  }

  private static double number(Invocation run, String key) throws IOException {
    assertThat(run.code()).as(run.err()).isZero();
    return run.json().get(key).doubleValue();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 8, 16})
  void tenUsersOfOneAntennaTakeTurnsInAnyNumberOfSubbands(int subbands) throws IOException {
    assertThat(number(optimize("ten-users-one-antenna.json", "--subbands", subbands), "power_dbm"))
        .isBetween(-32.0, -28.0);
  }

  @Test
  void oneSubbandStaysThePapersProblem() {
    assertThat(optimize("ten-users-one-antenna.json", "--subbands", 1).code())
        .isEqualTo(Cli.INFEASIBLE);
  }

  @Test
  void theSlotsOfAResultGiveEveryUserItsRate() throws IOException {
    Path file = folder.resolve("result.json");
    optimize("eight-users-one-antenna.json", "--out", file);
    JsonNode result = new ObjectMapper().readTree(file.toFile());
    Scenario scenario = ScenarioReader.read(CASES.resolve("eight-users-one-antenna.json"));
    List<Channels> band = new ChannelGenerator().draw(scenario, Progress.NONE);

    double[] shares = new double[8];
    double[] rates = new double[8];
    double powerW = 0;
    for (int slot = 0; slot < result.get("share").size(); slot++) {
      int subband = result.get("subband").get(slot).intValue() - 1;
      double share = result.get("share").get(slot).doubleValue();
      int page = slot;
      double[] sentW =
          IntStream.range(0, 8)
              .mapToDouble(
                  i ->
                      Math.pow(result.at("/V/re/0/" + i + "/" + page).doubleValue(), 2)
                          + Math.pow(result.at("/V/im/0/" + i + "/" + page).doubleValue(), 2))
              .toArray();
      for (int i = 0; i < 8; i++) {
        double gain = band.get(subband).direct().abs2(i, 0);
        rates[i] +=
            share
                / 8
                * scenario
                    .radio()
                    .bitsPerSecond(
                        gain
                            * sentW[i]
                            / (gain * (StatUtils.sum(sentW) - sentW[i])
                                + band.get(subband).noiseW()[i]));
      }
      shares[subband] += share;
      powerW += share / 8 * StatUtils.sum(sentW);
    }

    assertThat(shares).containsExactly(Fixtures.filled(8, 1), within(1e-9));
    assertThat(rates).containsExactly(Fixtures.filled(8, 1e7), within(10.0));
    assertThat(Decibels.dbm(powerW))
        .isCloseTo(result.get("power_dbm").doubleValue(), within(1e-6))
        .isLessThan(-31.2);
  }

  @Test
  void aResultWithoutSplitSubbandsNamesNoSlots() throws IOException {
    assertThat(optimize("amp-unlit.json").json().has("share")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"rate-goal-negative.json", "infeasible-but-headroom.json"})
  void theGoalsAgree(String name) throws IOException {
    Invocation rate = optimize(name, "--goal", "rate");

    assertThat(number(optimize(name), "power_dbm")).isLessThan(10);
    assertThat(number(rate, "margin_db")).isPositive().isEqualTo(number(rate, "no_ris_margin_db"));
  }

  @Test
  void moreThanTheBandCarriesIsRefusedWithTheCutThatFits() throws IOException {
    Invocation run = optimize("ten-users-one-antenna.json", "--sinr", 10);
    int cutDb = run.json().get("target_cut_db").intValue();

    assertThat(run.err()).contains("even if they take turns");
    assertThat(number(optimize("ten-users-one-antenna.json", "--sinr", 10 - cutDb), "power_dbm"))
        .isLessThan(20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"one-station.json", "two-stations-one-spot.json"})
  void antennasAtOnePointAreOne(String name) {
    assertThat(optimize(name, "--sinr", 20, "--serving", "joint").code()).isEqualTo(Cli.INFEASIBLE);
  }

  @ParameterizedTest
  @CsvSource({"power, power_dbm, 1", "rate, margin_db, -1", "sum-rate, sum_rate_bps_hz, -1"})
  void anAmplifierThatNothingLightsDoesNoHarm(String goal, String key, int sign)
      throws IOException {
    Invocation run = optimize("amp-unlit.json", "--goal", goal, "--budget", -20);

    assertThat(sign * (number(run, key) - number(run, "no_ris_" + key))).isLessThan(0.01);
    assertThat(run.err()).contains("its noise would otherwise do");
  }

  @Test
  void wallsWithoutAChannelModelAreTraced() throws IOException {
    assertThat(
            number(
                Invocation.of(
                    "assess", CASES.resolve("no-channel-key.json"), "--drops", 3, "--json"),
                "served_share"))
        .isZero();
  }

  @Test
  void aRateOfZeroCountsInTheMean() throws IOException {
    JsonNode methods =
        optimize(
                "blocked.npz",
                "--goal",
                "sum-rate",
                "--budget",
                0,
                "--realisation",
                "all",
                "--out",
                folder.resolve("set"))
            .json()
            .get("methods");

    assertThat(methods.findValues("failed")).allMatch(failed -> failed.intValue() == 0);
    assertThat(methods.get(0).get("mean_sum_rate_bps_hz").doubleValue())
        .isCloseTo(2.54, within(0.01));
    assertThat(methods.get(1).get("mean_sum_rate_bps_hz").doubleValue())
        .isCloseTo(2.54 + 0.67, within(0.02));
  }

  @ParameterizedTest
  @ValueSource(strings = {"refined", "tile"})
  void anEstimatedCascadeIsSolvedAsItIs(String method) throws IOException {
    Path file = folder.resolve("result.json");
    assertThat(optimize("cascade-est.npz", "--method", method, "--out", file).code()).isZero();
    JsonNode result = new ObjectMapper().readTree(file.toFile());
    ComplexVector b = Fixtures.vector(result.get("b"));
    ArrayFile arrays = ArrayFile.open(CASES.resolve("cascade-est.npz"));

    ComplexMatrix channel = new ComplexMatrix(4, 4);
    for (String name : List.of("Hd", "cascade")) {
      ArrayVariable stored = arrays.find(name).orElseThrow();
      boolean direct = name.equals("Hd");
      stored.read(
          -1,
          0,
          (index, imaginary, value) -> {
            Complex term =
                (imaginary ? Complex.I : Complex.ONE)
                    .multiply(value)
                    .multiply(
                        direct ? Complex.ONE : b.get(stored.positionAlong(0).applyAsInt(index)));
            ComplexVector row = channel.row(stored.positionAlong(direct ? 0 : 2).applyAsInt(index));
            int antenna = stored.positionAlong(1).applyAsInt(index);
            row.set(antenna, row.get(antenna).add(term));
          });
    }
    channel.scale(1 / Math.sqrt(Decibels.toWatts(result.at("/noise_dbm/0").doubleValue())));

    assertThat(Channels.sinr(channel, Fixtures.matrix(result.get("V"))))
        .containsExactly(Fixtures.filled(4, 1), within(1e-8));
  }

  @Test
  void withAChannelErrorThePrecoderSeesOnlyTheEstimate() throws IOException {
    JsonNode stress =
        Invocation.of(
                "stress",
                "sample-scenarios/near-field.json",
                "--sinr",
                20,
                "--channel-error",
                -10,
                "--draws",
                30,
                "--json")
            .json();

    assertThat(stress.get("p95_power_dbm").isNull()).isTrue();
    assertThat(stress.get("mean_power_dbm").doubleValue())
        .isGreaterThan(stress.get("power_dbm").doubleValue() + 3);
  }

  @Test
  void aTracedRoomGetsAsManySubbandsAsItNeeds() {
    Scenario named = ScenarioReader.read(CASES.resolve("one-station.json"));
    Scenario open = named.withRadio(named.radio().withSubbands(null));
    Scenario narrow = open.withRadio(open.radio().withBandwidthHz(30e3));

    assertThat(Fixtures.powerDbm(Fixtures.solve(open)))
        .isCloseTo(
            Fixtures.powerDbm(Fixtures.solve(open.withRadio(open.radio().withSubbands(64)))),
            within(0.2));
    assertThat(narrow.band().count()).as("two users, and one antenna").isEqualTo(2);
    assertThat(narrow.withUsers(narrow.items().users().subList(0, 1)).band().count()).isOne();
    assertThat(open.withModel(ChannelSettings.Model.STATISTICAL).band().count()).isOne();
  }

  @Test
  void anAmplifierWhoseNoiseHidesAnothersIsLoweredToo() {
    Scenario one = ScenarioReader.read(CASES.resolve("amp-unlit.json"));
    Panel first = one.items().panels().get(0);
    Scenario two =
        one.with(one.nextPanel().withPosition(new Vec3(2.8, 3.1, 1)))
            .with(first.withAmplifier(first.amplifier().withGainDb(22)));
    two =
        two.withEachPanel(
            panel ->
                panel.id().equals(first.id())
                    ? panel
                    : panel.withAmplifier(panel.amplifier().withGainDb(60).withMaxOutputDbm(60)));

    SolverResult result = Fixtures.solve(two);

    assertThat(Decibels.of(result.powerW() / result.noRisPowerW().orElseThrow())).isLessThan(0.01);
  }
}
