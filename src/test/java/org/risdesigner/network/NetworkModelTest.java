package org.risdesigner.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.risdesigner.Fixtures;
import org.risdesigner.TwoRooms;
import org.risdesigner.propagation.Detail;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.OptimizeLimits;
import org.risdesigner.scenario.PlanningSettings;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.RadioPreset;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Survey;
import org.risdesigner.scenario.UserRadio;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Zone;
import org.risdesigner.task.Progress;

class NetworkModelTest {

  private static final Zone ROOM =
      Zone.of(
          "room", "Room", Zone.rectangle(new Vec2(1, 3), new Vec2(7, 9)), 1, 20, Networks.mbps(5));
  private static final Radio FIVE_G = RadioPreset.NR_3_5.applyTo(Radio.DEFAULT);

  @Test
  void fortyEightNetworksCarryWhatNs3Says() throws IOException {
    double[] ratios = Networks.ratiosToNs3();

    assertThat(Arrays.stream(ratios).boxed())
        .hasSize(48)
        .allSatisfy(ratio -> assertThat(ratio).isBetween(0.7, 1.15));
    assertThat(StatUtils.percentile(ratios, 50)).isCloseTo(1, within(0.05));
  }

  /** The user is served if its error stays above minus its margin. */
  @Property(tries = 12, seed = "3")
  void oneLinksServedShareFollowsTheNormalDistribution(
      @ForAll @DoubleRange(min = -8, max = 12) double marginDb,
      @ForAll @DoubleRange(min = 2, max = 9) double errorDb) {
    Radio radio = Radio.of(5, 1e6, 8);
    double lossDb = 20 * Math.log10(4 * Math.PI * 10 / radio.wavelengthM());
    Scenario scenario =
        Networks.freeSpace(radio, Networks.station(1, 0, 1), Fixtures.user(1, 10, 6, 12))
            .withBudgetDbm(radio.noiseDbm() + 12 + lossDb - 3 + marginDb)
            .withPlanning(PlanningSettings.DEFAULT.withErrorDb(errorDb));

    assertThat(Networks.verdict(scenario).servedShare())
        .isCloseTo(
            new NormalDistribution().cumulativeProbability(marginDb / errorDb), within(0.003));
  }

  /** The sums are written out user by user, as the manual states them. */
  @Property(tries = 60, seed = "11")
  void whoIsServedEqualsThePlainSums(
      @ForAll @IntRange(max = 100_000) int seed, @ForAll boolean wifi) {
    int[] channels = {1, 2, 1, 1, 2};
    double[][] lossDb = Networks.randomLossesDb(seed, channels.length, 25);
    Radio radio = wifi ? Networks.WIFI : FIVE_G.withUser(new UserRadio(0, 60, 1));
    double[] targets = new Random(seed).doubles(25, 1e6, 60e6).toArray();
    int[] own = new int[25];
    boolean[][] waits = new boolean[25][channels.length];
    double[] needs = new double[25];
    for (int u = 0; u < 25; u++) {
      double[] loss = lossDb[channels.length + u];
      own[u] =
          IntStream.range(0, channels.length)
              .boxed()
              .min(Comparator.comparingDouble(s -> loss[s]))
              .orElseThrow();
      double unwantedMw = Decibels.toRatio(radio.noiseDbm());
      for (int s = 0; s < channels.length; s++) {
        boolean same = channels[s] == channels[own[u]];
        waits[u][s] = s == own[u] || (wifi && same && Math.min(loss[s], lossDb[own[u]][s]) <= 102);
        unwantedMw += same && !waits[u][s] ? Decibels.toRatio(20 - loss[s]) : 0;
      }
      needs[u] =
          targets[u]
              / (wifi && loss[own[u]] > 102
                  ? 0
                  : new LinkRates(radio)
                      .downlinkBps(Decibels.toRatio(20 - loss[own[u]]) / unwantedMw, 1));
    }

    Verdict verdict =
        Networks.of(radio, channels, lossDb, u -> new Demand(targets[u], 0, 0))
            .verdict(Progress.NONE);

    assertThat(verdict.groups().stream().map(group -> group.servedShare() == 1))
        .containsExactlyElementsOf(
            IntStream.range(0, 25)
                .mapToObj(
                    u ->
                        Double.isFinite(needs[u])
                            && IntStream.range(0, 25)
                                    .filter(j -> waits[u][own[j]] && Double.isFinite(needs[j]))
                                    .mapToDouble(j -> Math.min(needs[j], needs[u]))
                                    .sum()
                                <= 1)
                .toList());
  }

  @Test
  void twentyLaptopsAtFiveMegabitsTakeAFifthOfTheAirtime() {
    Verdict verdict =
        Networks.verdict(Networks.freeSpace(Networks.WIFI, Networks.station(1, 4, 1), ROOM));

    assertThat(verdict.answer()).isEqualTo(Verdict.Answer.SERVED);
    assertThat(verdict.stations().get(0).airtime()).isCloseTo(100 / 540.0, within(0.02));
    assertThat(verdict.stations().get(0).users()).isEqualTo(20);
  }

  static Stream<Arguments> failures() {
    BaseStation station = Networks.station(1, 4, 1);
    Radio quietUser = Networks.WIFI.withUser(new UserRadio(0, -40, 1));
    return Stream.of(
        Arguments.of(
            Networks.freeSpace(Networks.WIFI, station, ROOM).withBudgetDbm(-35),
            Reason.WEAK_SIGNAL,
            "It has too weak a signal."),
        Arguments.of(
            Networks.freeSpace(Networks.WIFI, station, ROOM.withMinLevelDbm(-30.0)),
            Reason.WEAK_SIGNAL,
            "weak"),
        Arguments.of(
            Networks.freeSpace(quietUser, station, ROOM), Reason.UPLINK, "fails on the uplink"),
        Arguments.of(
            Networks.freeSpace(FIVE_G, station, ROOM.withUplinkBps(10e6)), Reason.UPLINK, "uplink"),
        Arguments.of(
            Networks.freeSpace(Networks.WIFI, station, ROOM.withUplinkBps(30e6)),
            Reason.AIRTIME,
            "AP 1 is overloaded"),
        Arguments.of(
            Networks.freeSpace(
                Networks.WIFI, station, ROOM.withUsers(1).withTarget(Networks.mbps(600))),
            Reason.AIRTIME,
            "overloaded"),
        Arguments.of(
            Networks.freeSpace(
                FIVE_G, station, Networks.station(2, 4.5, 1), ROOM.withTarget(Networks.mbps(15))),
            Reason.INTERFERENCE,
            "too much interference"));
  }

  @ParameterizedTest
  @MethodSource("failures")
  void aFailureHasItsCauseAndItsPlaces(Scenario scenario, Reason reason, String words) {
    Verdict verdict = Networks.verdict(scenario);
    Verdict.Failure failure = verdict.failing().get(0).failure().orElseThrow();

    assertThat(failure.reason()).isEqualTo(reason);
    assertThat(failure.places()).isNotEmpty().allMatch(place -> ROOM.contains(place.floor()));
    assertThat(new NetworkText(verdict).headline())
        .startsWith("Room is not served.")
        .contains(words);
  }

  @Test
  void theEirpLimitCountsTheAntennaAndTheBeam() {
    Verdict.Station station =
        Networks.verdict(
                Networks.freeSpace(
                    Networks.WIFI.withMaxEirpDbm(23.0),
                    Networks.station(1, 4, 10).withGainDbi(5),
                    ROOM))
            .stations()
            .get(0);

    assertThat(station.powerDbm()).isCloseTo(8, within(1e-9));
    assertThat(station.eirpDbm()).isCloseTo(23, within(1e-9));
  }

  @Test
  void usersWithDifferentAntennasEachGetTheirOwnLevel() {
    Radio radio = Radio.of(5, 1e6, 8);
    Verdict verdict =
        Networks.verdict(
            Networks.freeSpace(
                radio,
                Networks.station(1, 0, 1),
                Fixtures.user(1, 10, 6, 0),
                Fixtures.user(2, 10, 6, 0).withGainDbi(13),
                Fixtures.user(3, 5, 6, 0)));

    assertThat(
            verdict.groups().stream()
                .mapToDouble(
                    group ->
                        (group.alone().medianRateBps()
                                - verdict.groups().get(0).alone().medianRateBps())
                            / 1e6)
                .toArray())
        .containsExactly(new double[] {0, Math.log(10) / Math.log(2), 2}, within(0.001));
  }

  @Property(tries = 6, seed = "5")
  void theLeastPowerServesAndALittleLessDoesNot(
      @ForAll @IntRange(min = 1, max = 30) int users,
      @ForAll @IntRange(min = -30, max = 40) int budgetDbm) {
    Scenario scenario =
        Networks.freeSpace(
                Networks.WIFI.withChannels(List.of(1, 2)),
                Networks.station(1, 0, 2),
                Networks.station(2, 9, 2),
                Networks.station(3, 19, 2),
                ROOM.withUsers(users))
            .withPlanning(PlanningSettings.DEFAULT);
    double dbm =
        new PowerSearch(
                NetworkModel.of(
                    scenario.withBudgetDbm(budgetDbm),
                    NetworkModel.usualDrops(scenario),
                    Detail.MEDIUM,
                    Progress.NONE),
                Progress.NONE)
            .leastDbm(0.95);

    assertThat(Networks.verdict(scenario.withBudgetDbm(dbm)).answer())
        .isEqualTo(Verdict.Answer.SERVED);
    assertThat(Networks.verdict(scenario.withBudgetDbm(dbm - 0.1)).answer())
        .isEqualTo(Verdict.Answer.NOT_SERVED);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 2, TOO_FEW_DROPS",
    "0, 2, TOO_FEW_DROPS",
    "40, 40, TOO_FEW_DROPS",
    "20, 40, NOT_SERVED",
    "80, 80, SERVED",
    "95, 100, SERVED",
    "94, 100, NOT_SERVED"
  })
  void fewSamplesDecideOnlyWhatIsClear(int served, int samples, Verdict.Answer answer) {
    assertThat(Verdict.answerOf(served, samples, Networks.freeSpace(Networks.WIFI, ROOM)))
        .isEqualTo(answer);
  }

  @Test
  void theErrorIsSixDecibelsUntilTheBuildingIsCalibrated() {
    Scenario traced = TwoRooms.ROOMS.withPlanning(PlanningSettings.DEFAULT);

    assertThat(traced.errorDb()).isEqualTo(6);
    assertThat(
            traced
                .withSurvey(
                    Survey.NONE.withCalibration(
                        new Survey.Calibration(3.5, Survey.checksumOf(traced), 0)))
                .errorDb())
        .isEqualTo(3.5);
    assertThat(traced.withModel(ChannelSettings.Model.STATISTICAL).errorDb()).isZero();
  }

  @Test
  void tenThousandUsersShareAThousandStations() {
    Scenario site =
        Scenario.EMPTY
            .withRadio(Networks.WIFI)
            .withRoom(Room.DEFAULT.withSize(new Vec3(250, 200, 3)))
            .with(
                IntStream.range(0, 1000)
                    .mapToObj(
                        s ->
                            Networks.station(s, 0, 1)
                                .withPosition(
                                    new Vec3(
                                        3 + 6.25 * (s % 40), 4 + 8 * Math.floorDiv(s, 40), 2.5)))
                    .toList())
            .with(ROOM.withPolygon(Zone.rectangle(Vec2.ZERO, new Vec2(40, 30))).withUsers(10_000));

    Verdict verdict = NetworkModel.of(site, 2, Detail.FINE, Progress.NONE).verdict(Progress.NONE);

    assertThat(verdict.stations().stream().mapToDouble(Verdict.Station::users).sum())
        .isEqualTo(10_000);
    assertThat(verdict.failing().get(0).failure().orElseThrow().reason()).isEqualTo(Reason.AIRTIME);
  }

  @Test
  void aTargetThatOnlySeveralStreamsCarryIsServed() {
    Scenario scenario =
        Networks.freeSpace(
            Networks.WIFI.withUser(new UserRadio(0, 20, 4)),
            Networks.station(1, 4, 4),
            ROOM.withUsers(1).withTarget(Networks.mbps(1500)));

    assertThat(Networks.verdict(scenario).answer()).isEqualTo(Verdict.Answer.SERVED);
    assertThat(OptimizeLimits.exceededBy(scenario).orElseThrow()).contains("Room", "one stream");
    assertThat(Networks.mbps(1500).in(UserTarget.Unit.RATE_BPS_HZ, Networks.WIFI).value())
        .isEqualTo(18.75);
  }
}
