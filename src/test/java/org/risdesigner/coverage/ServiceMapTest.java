package org.risdesigner.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

class ServiceMapTest {

  /**
   * Returns, for cells all over the room, how far the map's SNR lies above that which the optimizer
   * reaches for a lone user there, in the mean over a few draws of its fading.
   */
  private static SummaryStatistics errorsDb(Scenario scenario) {
    User user = scenario.items().users().get(0);
    CoverageMap map =
        new MapSettings(CoverageQuantity.SERVICE, OptionalInt.of(0), user.position().z())
            .map(
                scenario,
                new ScenarioJob(scenario).serviceField(new ChannelGenerator(), Progress.NONE),
                6,
                Progress.NONE);
    // The statistical model also draws an environment for each user, so it needs more draws.
    int draws = scenario.channelSettings().isTraced() ? 3 : 16;
    ChannelGenerator generator = new ChannelGenerator();
    SummaryStatistics errors = new SummaryStatistics();
    for (int cell = 0; cell < map.values().length; cell++) {
      Vec3 spot = map.centre(cell % map.columns(), cell / map.columns()).at(user.position().z());
      if (scenario.isFreeForUser(spot)) {
        SummaryStatistics snr = new SummaryStatistics();
        for (int draw = 0; draw < draws; draw++) {
          User probe =
              user.withIdentity("probe-" + cell + "-" + draw, "Probe")
                  .withPosition(spot)
                  .withTarget(UserTarget.sinrDb(0));
          ScenarioJob alone = new ScenarioJob(scenario.withUsers(List.of(probe)));
          snr.addValue(
              Decibels.toWatts(scenario.optimizer().powerBudgetDbm())
                  / Fixtures.powerW(alone.problem(generator, Progress.NONE), scenario.optimizer()));
        }
        double snrDb = Decibels.of(snr.getGeometricMean());
        errors.addValue(
            Decibels.of(Math.pow(2, 1e6 * map.values()[cell] / scenario.radio().bandwidthHz()) - 1)
                - snrDb);
      }
    }
    return errors;
  }

  @ParameterizedTest
  @EnumSource(names = {"OFFICE", "CORRIDOR", "FACTORY", "FAR_FIELD", "NEAR_FIELD", "OUTDOOR_2GHZ"})
  @Tag("slow")
  void agreesWithOptimizingForAUserAtEachSpot(Sample sample) {
    SummaryStatistics errors = errorsDb(Fixtures.atCarrier(sample.load()));

    assertThat(errors.getN()).isGreaterThan(5);

    assertThat(errors.getMean()).isCloseTo(0, within(1.0));
    assertThat(errors.getQuadraticMean()).isLessThan(1.5);
    // The map reads a panel at its centre. Its worst spots lie in rooms that only leakage reaches.
    assertThat(Math.max(errors.getMax(), -errors.getMin())).isLessThan(4.5);
  }

  @Test
  @Tag("slow")
  void isAboutADecibelTooHopefulOverABand() {
    Scenario office = Fixtures.plain(Sample.OFFICE);

    SummaryStatistics errors = errorsDb(office.withRadio(office.radio().withSubbands(4)));

    assertThat(errors.getMean()).isBetween(0.0, 1.2);
    assertThat(errors.getQuadraticMean()).isLessThan(1.5);
  }

  @Test
  void countsTheCellsLossAndTheirFewStates() {
    Scenario lossy =
        Fixtures.lineOfSight(
                Fixtures.scenario(
                    Fixtures.station(19, 6, 4),
                    Fixtures.panel(1, 0, 6, 0, 16, 16),
                    Fixtures.user(1, 5, 4, 0)),
                DirectLinkSettings.Model.NONE)
            .withEachPanel(panel -> panel.withCell(panel.cell().withLossDb(3)));

    SummaryStatistics errors = errorsDb(lossy.withOptimizer(lossy.optimizer().withPhaseBits(1)));
    assertThat(errors.getMean()).isCloseTo(0, within(1.0));
    assertThat(errors.getQuadraticMean()).isLessThan(1.0);
  }

  @Test
  void theContourPartsTheCellsThatReachTheTargetFromTheRest() {
    Scenario scenario =
        Fixtures.scenario(Fixtures.user(1, 5, 4, 0))
            .withRoom(Room.DEFAULT.withSize(new Vec3(3, 1, 3)));
    double target = scenario.radio().bandwidthHz() / 1e6;
    CoverageMap map =
        new CoverageMap(
            new MapSettings(CoverageQuantity.SERVICE, OptionalInt.empty(), 1),
            scenario,
            3,
            1,
            new double[] {3 * target, 2 * target, target / 2},
            new double[3]);

    assertThat(map.contour()).containsExactly(new Segment(new Vec2(2, 1), new Vec2(2, 0)));
  }

  @Test
  void inFreeSpaceTheNearerOfTwoLikeStationsIsTheBest() {
    Scenario scenario =
        Fixtures.lineOfSight(
                Fixtures.scenario(
                    Fixtures.station(1, 1.5, 1),
                    Fixtures.station(11, 1.5, 1).withIdentity("bs-2", "BS 2"),
                    Fixtures.user(1, 5, 1, 0)),
                DirectLinkSettings.Model.GEOMETRIC)
            .withRoom(Room.DEFAULT.withSize(new Vec3(12, 2, 3)));

    CoverageMap map =
        new MapSettings(CoverageQuantity.STATION, OptionalInt.empty(), 1)
            .map(
                scenario,
                new ScenarioJob(scenario).serviceField(new ChannelGenerator(), Progress.NONE),
                6,
                Progress.NONE);

    assertThat(map.values()).containsExactly(1, 1, 1, 2, 2, 2);
  }
}
