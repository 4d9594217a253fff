package org.risdesigner.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.coverage.CoverageQuantity;
import org.risdesigner.coverage.MapSettings;
import org.risdesigner.coverage.ResultMap;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.propagation.DelayProfile;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationPath;
import org.risdesigner.propagation.catalog.ScenarioLinks;
import org.risdesigner.scenario.CustomMaterial;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

class BandChannelsTest {
  private static List<Channels> draw(Scenario scenario, int subbands) {
    return new ChannelGenerator()
        .draw(scenario.withRadio(scenario.radio().withSubbands(subbands)), Progress.NONE);
  }

  private static double difference(ComplexMatrix one, ComplexMatrix other) {
    return Math.sqrt(one.copy().add(-1, other).norm2() / other.norm2());
  }

  @Test
  void everyNumberOfSubbandsSamplesTheSameChannel() {
    Scenario flat = Sample.FLAT.load().withDrop();
    List<Channels> three = draw(flat, 3);
    List<Channels> nine = draw(flat, 9);

    for (Function<Channels, ComplexMatrix> link :
        List.<Function<Channels, ComplexMatrix>>of(
            Channels::direct, Channels::incident, Channels::reflected)) {
      assertThat(difference(link.apply(three.get(1)), link.apply(ChannelGenerator.draw(flat))))
          .isLessThan(1e-8);
      assertThat(difference(link.apply(three.get(0)), link.apply(nine.get(1)))).isLessThan(1e-8);
      assertThat(difference(link.apply(three.get(0)), link.apply(three.get(2)))).isGreaterThan(0.3);
    }
  }

  @Test
  void onlyThePhaseOfEachRayChangesWithTheFrequency() {
    Scenario scenario =
        Fixtures.lineOfSight(
                Fixtures.scenario(
                    Fixtures.station(19, 6, 1),
                    Fixtures.panel(1, 0, 6, 0, 2, 64),
                    Fixtures.user(1, 3, 9, 0)),
                DirectLinkSettings.Model.NONE)
            .withRadio(Radio.of(28, 2e9, 8));
    ComplexVector carrier = ChannelGenerator.draw(scenario).reflected().row(0);
    ComplexVector highest = draw(scenario, 4).get(3).reflected().row(0);

    for (int n = 0; n < carrier.length(); n++) {
      double distanceM =
          scenario
              .items()
              .panels()
              .get(0)
              .array()
              .element(n, scenario.radio().wavelengthM())
              .distanceTo(new Vec3(3, 9, 2));
      assertThat(
              highest
                  .get(n)
                  .divide(carrier.get(n))
                  .subtract(
                      ComplexUtils.polar2Complex(
                          1, -2 * Math.PI * distanceM * 0.75e9 / Radio.LIGHT_M_PER_S))
                  .abs())
          .isLessThan(1e-8);
    }
  }

  /** An exponential profile with the delay spread τ has the correlation 1/(1 + j2πτΔf). */
  @Test
  void theScatteringHasTheDelaySpreadOfAnIndoorOffice() {
    Scenario scenario =
        Fixtures.scenario(
                Fixtures.station(19, 6, 1),
                Fixtures.panel(1, 0, 6, 0, 100, 200),
                Fixtures.user(1, 15, 6, 0))
            .withChannelSettings(Fixtures.fading(DirectLinkSettings.DEFAULT, 0, 0))
            .withRadio(Radio.of(28, 100e6, 8));
    List<Channels> band = draw(scenario, 16);
    double spreadS = Math.pow(10, -7.173) * Math.pow(29, -0.28);
    double power = ChannelGenerator.draw(scenario).reflected().norm2();
    ComplexVector product = new ComplexVector(1);

    for (int f = 0; f < 4; f++) {
      Kernels.dotConjugate(
          band.get(0).reflected().row(0), band.get(f).reflected().row(0), 0, 20_000, product, 0);
      assertThat(product.get(0).abs() / power)
          .isCloseTo(1 / Math.hypot(1, 2 * Math.PI * spreadS * f * 100e6 / 16), within(0.04));
    }
  }

  /**
   * In a diffuse box, power decays with Eyring's reverberation time, which the tail's rays must
   * show.
   */
  @Test
  void theTailOfADiffuseRoomDecaysWithItsReverberationTime() {
    Slab wall = new Slab(new CustomMaterial(400, 0), 1, 3);
    Vec3 size = new Vec3(6, 5, 3);
    Scenario box =
        Scenario.BLANK
            .withRoom(Room.DEFAULT.withSize(size).withFloor(wall.layer()).withCeiling(wall.layer()))
            .with(
                List.of(
                    Fixtures.wall(1, 0, 0, 6, 0, wall),
                    Fixtures.wall(2, 6, 0, 6, 5, wall),
                    Fixtures.wall(3, 6, 5, 0, 5, wall),
                    Fixtures.wall(4, 0, 5, 0, 0, wall),
                    Fixtures.station(2, 2, 1),
                    Fixtures.user(1, 4, 3, 0)))
            .withTracing(tracing -> tracing.withScattering(1).withReflections(0));
    LinkPaths link = ScenarioLinks.of(box, Progress.NONE).stationsTo(0).get(0);
    // Sabine's level, 4·ρ/(S·(1−ρ)) times the aperture, gives the share ρ that a wall reflects.
    double surfaceM2 = 2 * (6 * 5 + 6 * 3 + 5 * 3);
    double odds =
        link.tailGain()
            / (link.from().pattern().peakGain() * link.to().pattern().peakGain())
            * Math.PI
            * surfaceM2
            / Math.pow(box.radio().wavelengthM(), 2);
    double meanFreePathM = 4 * 6 * 5 * 3 / surfaceM2;

    // A ray of the tail has met 1/(1−ρ) walls in the mean, and has flown one more stretch than
    // that.
    assertThat((link.straightDelayS() + link.decayS()) * Radio.LIGHT_M_PER_S)
        .isCloseTo(meanFreePathM * (2 + odds), withinPercentage(12));
  }

  @Test
  void theDelaySpreadOfTwoRaysAndATailIsThatOfTheirMoments() {
    LinkPaths straight =
        ScenarioLinks.of(
                Fixtures.lineOfSight(
                    Fixtures.scenario(Fixtures.station(19, 6, 1), Fixtures.user(1, 4, 6, 0)),
                    DirectLinkSettings.Model.GEOMETRIC),
                Progress.NONE)
            .stationsTo(0)
            .get(0);
    PropagationPath first = straight.paths().get(0);
    PropagationPath echo =
        new PropagationPath(
            first.from(), first.to(), List.of(), first.field().multiply(2), 2 * first.lengthM(), 2);
    Function<LinkPaths, Double> spreadS = link -> new DelayProfile(link).spreadS();

    assertThat(
            spreadS.apply(
                new LinkPaths(
                    straight.from(),
                    straight.to(),
                    List.of(first, echo),
                    0,
                    Double.POSITIVE_INFINITY)))
        .isCloseTo(7.5 / Radio.LIGHT_M_PER_S, withinPercentage(1e-6));
    assertThat(
            spreadS.apply(
                new LinkPaths(
                        straight.from(),
                        straight.to(),
                        List.of(first),
                        straight.pathGain(),
                        Double.POSITIVE_INFINITY)
                    .withDecayS(2e-8)))
        .isCloseTo(Math.sqrt(0.75) * 2e-8, withinPercentage(1e-6));
  }

  @Test
  void aMapShowsEachUsersEquivalentSinrAtItsPlace() {
    Scenario scenario =
        Sample.FLAT
            .load()
            .withDrop()
            .withTracing(tracing -> tracing.withTail(false))
            .withRadio(Radio.of(28, 400e6, 8).withSubbands(4));
    ScenarioJob job = new ScenarioJob(scenario);
    FeasibleSolution solution = job.run(Progress.NONE).solution().orElseThrow();
    User user = scenario.items().users().get(0);

    assertThat(
            new ResultMap(
                    new MapSettings(CoverageQuantity.SINR, OptionalInt.of(0), user.position().z()),
                    scenario)
                .probe(job.radiatedField(solution, new ChannelGenerator(), Progress.NONE))
                .applyAsDouble(user.position().floor()))
        .isCloseTo(Decibels.of(solution.sinr()[0]), within(0.5));
  }
}
