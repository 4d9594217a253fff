package org.risdesigner.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.Fixtures;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.propagation.catalog.ScenarioLinks;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.task.Progress;

class MovingUsersTest {
  private static final int DRAWS = 4000;

  private static List<Vec3> places(Scenario scenario) {
    User user = scenario.items().users().get(0);
    return IntStream.range(0, DRAWS)
        .mapToObj(n -> MovingUsers.place(scenario, user, new RandomStream(n, "test")))
        .toList();
  }

  /** A wall cuts a segment off the disc, and the centroid of the rest has a closed form. */
  @Test
  void aUserBesideAWallFillsItsOwnSideOfTheDiscEvenly() {
    Wall wall = Fixtures.wall(1, 5, 0, 5, 12, new Slab(ItuMaterial.CONCRETE, 0.2, 3));
    List<Vec3> places = places(Fixtures.scenario(wall, Fixtures.user(1, 4.5, 6, 0).withRadiusM(1)));
    double toFace = 0.4;
    double halfChord = Math.sqrt(1 - toFace * toFace);
    double area = Math.PI - Math.acos(toFace) + toFace * halfChord;
    assertThat(places)
        .allMatch(place -> place.x() <= 4.9 && place.distanceTo(new Vec3(4.5, 6, 2)) <= 1);
    assertThat(places.stream().mapToDouble(Vec3::x).average().orElseThrow())
        .isCloseTo(4.5 - 2 * Math.pow(halfChord, 3) / (3 * area), within(0.02));
  }

  @Test
  void aUserInACornerStaysInTheRoom() {
    Scenario scenario = Fixtures.scenario(Fixtures.user(1, 0, 0, 0).withRadiusM(1));
    List<Vec3> places = places(scenario);
    assertThat(places).allMatch(scenario.room()::contains);
    assertThat(places.stream().mapToDouble(Vec3::y).average().orElseThrow())
        .isCloseTo(4 / (3 * Math.PI), within(0.02));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, 0.3, 0.6})
  void twoUsersCloseTogetherShareTheirFading(double wavelengthsApart) {
    double turn = 2 * Math.PI * wavelengthsApart;
    Scenario scenario =
        Fixtures.scenario(
                Fixtures.station(19, 6, 1),
                Fixtures.panel(1, 0, 6, 0, 100, 100),
                Fixtures.user(1, 15, 6, 0),
                Fixtures.user(2, 15, 6 + wavelengthsApart * Radio.DEFAULT.wavelengthM(), 0))
            .withChannelSettings(Fixtures.fading(DirectLinkSettings.DEFAULT, 0, 0));
    ComplexMatrix gram = ChannelGenerator.draw(scenario).reflected().gram();
    assertThat(gram.get(0, 1).abs() / gram.re(0, 0))
        .isCloseTo(turn == 0 ? 1 : Math.max(0, Math.sin(turn) / turn), within(0.03));
    assertThat(gram.re(1, 1) / gram.re(0, 0)).isCloseTo(1, within(0.04));
  }

  /** The mean of sin(kd)/(kd) over a disc of radius R, up to d = λ/2, is 2·(1 − cos kd)/(kR)². */
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.3, 0.5, 2})
  void fadingKeepsItsPowerAndDecorrelatesAsInADiffuseField(double radiusInWavelengths) {
    Scenario rayleigh = Fixtures.scenario(Fixtures.station(19, 6, 64), Fixtures.user(1, 5, 6, 0));
    Scenario scenario =
        rayleigh
            .withChannelSettings(Fixtures.fading(DirectLinkSettings.DEFAULT.withRice(0), 1, 1))
            .withRadius(radiusInWavelengths * rayleigh.radio().wavelengthM());
    Channels atPlace = ChannelGenerator.draw(scenario);
    ComplexVector before = atPlace.direct().row(0);
    MovingUsers moving = new MovingUsers(scenario, List.of(atPlace), Progress.NONE);
    double meanGain =
        64 * ScenarioLinks.of(scenario, Progress.NONE).stationsTo(0).get(0).totalGain();
    SummaryStatistics kept = new SummaryStatistics();
    SummaryStatistics fresh = new SummaryStatistics();
    for (int n = 0; n < DRAWS; n++) {
      ComplexVector after = moving.draw("draw " + n).get(0).direct().row(0);
      double share =
          (Kernels.inner(after.re(), before.re()) + Kernels.inner(after.im(), before.im()))
              / before.norm2();
      kept.addValue(share);
      fresh.addValue(share * share + after.add(-share, before).norm2() / meanGain);
    }
    double turn = 2 * Math.PI * radiusInWavelengths;
    assertThat(kept.getMean())
        .isCloseTo(2 * (1 - Math.cos(Math.min(turn, Math.PI))) / (turn * turn), within(0.015));
    assertThat(fresh.getMean()).isCloseTo(1, within(0.02));
  }
}
