package org.risdesigner.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.ChannelModel;
import org.risdesigner.channel.Channels;
import org.risdesigner.channel.Radiation;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.Solution;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.DirectLink;
import org.risdesigner.scenario.Material;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Propagation;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.study.ScenarioJob;

class CoverageTest {
  private static final Scenario ROOM =
      Fixtures.scenario(
          Fixtures.station(19, 6, 4),
          Fixtures.panel(1, 0, 6, 0, 6, 30),
          Fixtures.panel(2, 8, 0, 90, 8, 8),
          Fixtures.user(1, 0.3, 6.1, 3),
          Fixtures.user(2, 6, 9, 0),
          Fixtures.wall(1, 3, 7, 9, 7, new Slab(Material.WOOD, 0.04, 3)));

  private static Radiation radiation(Scenario scenario, Solution solution) {
    return new ScenarioJob(scenario).radiation(solution, new ChannelModel(), () -> {});
  }

  private static double valueAt(Scenario scenario, Solution solution, Quantity quantity, int user) {
    Vec3 at = scenario.items().users().get(user).position();
    return new Coverage(quantity, OptionalInt.of(user), at.z())
        .probe(scenario, radiation(scenario, solution))
        .applyAsDouble(at.floor());
  }

  @ParameterizedTest
  @EnumSource(names = {"NONE", "POWER_LAW"})
  void withoutScatteringTheMapAtAUserIsTheOptimizersValue(DirectLink.Model direct) {
    Scenario scenario = Fixtures.lineOfSight(ROOM, direct);
    Solution solution = Fixtures.solve(scenario).solution().orElseThrow();
    Channels channels = ChannelModel.draw(scenario);
    ComplexMatrix received = channels.effective(solution.reflection()).times(solution.precoder());
    for (int i = 0; i < 2; i++) {
      assertThat(valueAt(scenario, solution, Quantity.SINR, i))
          .isCloseTo(Decibels.of(solution.sinr()[i]), within(1e-8));
      assertThat(valueAt(scenario, solution, Quantity.POWER, i))
          .isCloseTo(Decibels.dbm(received.abs2(i, i)), within(1e-8));
      assertThat(valueAt(scenario, solution, Quantity.GAIN, i))
          .isCloseTo(
              Decibels.of(
                  received.abs2(i, i) / channels.direct().times(solution.precoder()).abs2(i, i)),
              within(1e-8));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"NONE", "GEOMETRIC"})
  void scatteringCountsWithTheMeanOfManyDraws(DirectLink.Model direct) {
    Scenario scenario =
        ROOM.withPropagation(
                new Propagation(
                    DirectLink.DEFAULT.withModel(direct).withMallProbability(0.5), 5, 0.5, 1))
            .with(Fixtures.wall(2, 12, 7, 12, 12, new Slab(Material.METAL, 0.01, 3)));
    Solution solution = Fixtures.solve(scenario).solution().orElseThrow();
    // Another id draws other fading for the same spot, and leaves the panels' own links alone.
    User user = scenario.items().users().get(1);
    ChannelModel model = new ChannelModel();
    SummaryStatistics powers = new SummaryStatistics();
    for (int draw = 0; draw < 3000; draw++) {
      Channels channels =
          model.draw(
              scenario.withUsers(List.of(user.withIdentity("probe-" + draw, "Probe"))), () -> {});
      powers.addValue(
          channels.effective(solution.reflection()).times(solution.precoder()).abs2(0, 1));
    }
    assertThat(Decibels.toWatts(valueAt(scenario, solution, Quantity.POWER, 1)))
        .isCloseTo(powers.getMean(), within(3 * powers.getStandardDeviation() / Math.sqrt(3000)));
  }

  @Test
  void aBeamPeaksAtItsUserAndMetalCastsAShadow() {
    Scenario scenario =
        Fixtures.lineOfSight(
            Fixtures.scenario(
                Fixtures.station(19, 11, 2),
                Fixtures.panel(1, 0, 6, 0, 4, 80),
                Fixtures.user(1, 10.05, 8.05, 0),
                Fixtures.wall(1, 8, 0, 8, 4, new Slab(Material.METAL, 0.01, 3))),
            DirectLink.Model.NONE);
    CoverageMap map =
        new Coverage(Quantity.POWER, OptionalInt.empty(), 2)
            .map(
                scenario,
                radiation(scenario, Fixtures.solve(scenario).solution().orElseThrow()),
                200,
                () -> {});
    assertThat(List.of(map.columns(), map.rows())).containsExactly(200, 120);
    assertThat(
            IntStream.range(0, 120)
                .boxed()
                .max(Comparator.comparingDouble(row -> map.value(100, row))))
        .contains(80);
    assertThat(map.words(map.values()[map.cellAt(10, 1)])).isEqualTo("no signal");
    assertThat(map.values()[map.cellAt(7, 1)]).isFinite();
  }

  @Property(tries = 60, seed = "1")
  void theSeriesForTheAmplitudesIsThePlainFormula(
      @ForAll @DoubleRange(min = 0.02, max = 4) double x,
      @ForAll @DoubleRange(max = 20) double exponent) {
    Panel panel = Fixtures.panel(1, 0, 6, 0, 5, 40).withPatternExponent(exponent);
    User user = Fixtures.user(1, x, 6.3, 0);
    Scenario scenario =
        Fixtures.lineOfSight(
            Fixtures.scenario(Fixtures.station(19, 6, 1), panel, user), DirectLink.Model.NONE);
    double wavelength = scenario.radio().wavelengthM();
    ComplexVector link = ChannelModel.draw(scenario).reflected().row(0);
    for (int n = 0; n < link.length(); n++) {
      double distance = panel.array().element(n, wavelength).distanceTo(user.position());
      assertThat(
              link.abs2(n)
                  / (Decibels.toRatio(3)
                      * Math.PI
                      * Math.pow(x / distance, exponent)
                      * Math.pow(wavelength / (4 * Math.PI * distance), 2)))
          .isCloseTo(1, within(1e-9));
    }
  }
}
