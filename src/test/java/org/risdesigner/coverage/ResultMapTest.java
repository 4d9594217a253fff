package org.risdesigner.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.channel.Channels;
import org.risdesigner.channel.RadiatedField;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.propagation.catalog.ModelCatalog;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;
import org.risdesigner.text.NumberText;

class ResultMapTest {
  private static final Scenario ROOM =
      Fixtures.scenario(
          Fixtures.station(19, 6, 4),
          Fixtures.panel(1, 0, 6, 0, 6, 30),
          Fixtures.panel(2, 8, 0, 90, 8, 8),
          Fixtures.user(1, 0.3, 6.1, 3),
          Fixtures.user(2, 6, 9, 0),
          Fixtures.wall(1, 3, 7, 9, 7, new Slab(ItuMaterial.WOOD, 0.04, 3)));

  private static RadiatedField radiatedField(Scenario scenario, FeasibleSolution solution) {
    return new ScenarioJob(scenario).radiatedField(solution, new ChannelGenerator(), Progress.NONE);
  }

  private static double valueAt(
      Scenario scenario, FeasibleSolution solution, CoverageQuantity quantity, int user) {
    Vec3 at = scenario.items().users().get(user).position();
    return new ResultMap(new MapSettings(quantity, OptionalInt.of(user), at.z()), scenario)
        .probe(radiatedField(scenario, solution))
        .applyAsDouble(at.floor());
  }

  @ParameterizedTest
  @EnumSource(names = {"NONE", "POWER_LAW"})
  void withoutScatteringTheMapAtAUserIsTheOptimizersValue(DirectLinkSettings.Model direct) {
    Scenario scenario = Fixtures.lineOfSight(ROOM, direct);
    FeasibleSolution solution = Fixtures.solve(scenario).solution().orElseThrow();
    Channels channels = ChannelGenerator.draw(scenario);
    ComplexMatrix received =
        channels.effective(solution.reflection()).times(solution.slots().get(0).precoder());
    for (int i = 0; i < 2; i++) {
      assertThat(valueAt(scenario, solution, CoverageQuantity.SINR, i))
          .isCloseTo(Decibels.of(solution.sinr()[i]), within(1e-8));
      assertThat(valueAt(scenario, solution, CoverageQuantity.POWER, i))
          .isCloseTo(Decibels.dbm(received.abs2(i, i)), within(1e-8));
      assertThat(valueAt(scenario, solution, CoverageQuantity.GAIN, i))
          .isCloseTo(
              Decibels.of(
                  received.abs2(i, i)
                      / channels.direct().times(solution.slots().get(0).precoder()).abs2(i, i)),
              within(1e-8));
    }
  }

  @Test
  void leavingOutFaintPanelsChangesTheMapByUnderAThousandthOfADecibel() {
    Scenario scenario = Fixtures.lineOfSight(ROOM, DirectLinkSettings.Model.POWER_LAW);
    FeasibleSolution solution = Fixtures.solve(scenario).solution().orElseThrow();
    Channels channels = ChannelGenerator.draw(scenario);
    for (int lossDb = 0; lossDb <= 160; lossDb += 10) {
      ComplexVector faint = solution.reflection().copy().scale(Math.pow(10, -lossDb / 20.0));
      RadiatedField field =
          new RadiatedField(
              scenario,
              List.of(channels),
              solution.precoders(),
              solution.schedule(),
              List.of(faint),
              Progress.NONE);
      ComplexMatrix received = channels.effective(faint).times(solution.slots().get(0).precoder());
      for (int i = 0; i < 2; i++) {
        User user = scenario.items().users().get(i);
        RadiatedField.Reception reception =
            field.probe(user).apply(user.position()).orElseThrow().get(0);
        assertThat(Decibels.of(reception.totalW()[i] / received.abs2(i, i)))
            .as("with a loss of %d dB", lossDb)
            .isCloseTo(0, within(1e-3));
        assertThat(lossDb < 160 || reception.totalW()[i] == reception.directW()[i]).isTrue();
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"NONE", "GEOMETRIC"})
  void scatteringCountsWithTheMeanOfManyDraws(DirectLinkSettings.Model direct) {
    Scenario scenario =
        ROOM.withChannelSettings(
                Fixtures.fading(
                    DirectLinkSettings.DEFAULT.withModel(direct).withMallProbability(0.5), 5, 0.5))
            .with(Fixtures.wall(2, 12, 7, 12, 12, new Slab(ItuMaterial.METAL, 0.01, 3)));
    FeasibleSolution solution = Fixtures.solve(scenario).solution().orElseThrow();
    // Another id draws other fading for the same spot, and leaves the panels' own links alone.
    User user = scenario.items().users().get(1);
    ChannelGenerator model = new ChannelGenerator();
    SummaryStatistics powers = new SummaryStatistics();
    for (int draw = 0; draw < 3000; draw++) {
      Channels channels =
          model
              .draw(
                  scenario.withUsers(List.of(user.withIdentity("probe-" + draw, "Probe"))),
                  Progress.NONE)
              .get(0);
      powers.addValue(
          channels
              .effective(solution.reflection())
              .times(solution.slots().get(0).precoder())
              .abs2(0, 1));
    }
    assertThat(Decibels.toWatts(valueAt(scenario, solution, CoverageQuantity.POWER, 1)))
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
                Fixtures.wall(1, 8, 0, 8, 4, new Slab(ItuMaterial.METAL, 0.01, 3))),
            DirectLinkSettings.Model.NONE);
    CoverageMap map =
        new ResultMap(new MapSettings(CoverageQuantity.POWER, OptionalInt.empty(), 2), scenario)
            .map(
                radiatedField(scenario, Fixtures.solve(scenario).solution().orElseThrow()),
                200,
                Progress.NONE);
    assertThat(List.of(map.grid().columns(), map.grid().rows())).containsExactly(200, 120);
    assertThat(
            IntStream.range(0, 120)
                .boxed()
                .max(Comparator.comparingDouble(row -> map.values()[200 * row + 100])))
        .contains(80);
    assertThat(MapText.mapValue(map, map.values()[map.grid().cellAt(10, 1)]))
        .isEqualTo("no signal");
    assertThat(map.values()[map.grid().cellAt(7, 1)]).isFinite();
    assertThat(MapText.mapSubject(map))
        .endsWith(
            "optimized to "
                + NumberText.fixed(Fixtures.powerDbm(Fixtures.solve(scenario)), 1)
                + " dBm");
  }

  @Property(tries = 60, seed = "1")
  void theSeriesForTheAmplitudesIsThePlainFormula(
      @ForAll @DoubleRange(min = 0.02, max = 4) double x,
      @ForAll @DoubleRange(max = 20) double exponent) {
    Panel panel = Fixtures.panel(1, 0, 6, 0, 5, 40).withPatternExponent(exponent);
    User user = Fixtures.user(1, x, 6.3, 0);
    Scenario scenario =
        Fixtures.lineOfSight(
            Fixtures.scenario(Fixtures.station(19, 6, 1), panel, user),
            DirectLinkSettings.Model.NONE);
    double wavelength = scenario.radio().wavelengthM();
    ComplexVector link = ChannelGenerator.draw(scenario).reflected().row(0);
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

  /** The map tabulates the panels' far fields, so it is close to the optimizer's sum, not equal. */
  @ParameterizedTest
  @EnumSource(names = {"OFFICE", "CORRIDOR", "FACTORY"})
  void withoutATailTheTracedMapAtAUserIsTheOptimizersValue(Sample sample) {
    Scenario scenario = Fixtures.plain(sample).withTracing(tracing -> tracing.withTail(false));
    FeasibleSolution solution = Fixtures.solve(scenario).solution().orElseThrow();
    ComplexMatrix received =
        ChannelGenerator.draw(scenario)
            .effective(solution.reflection())
            .times(solution.slots().get(0).precoder());
    for (int i = 0; i < scenario.items().users().size(); i++) {
      assertThat(valueAt(scenario, solution, CoverageQuantity.POWER, i))
          .isCloseTo(Decibels.dbm(received.abs2(i, i)), within(0.1));
    }
  }

  @Test
  void theTailOfAMapIsCloseToThatOfAUserAtTheSameSpot() {
    Scenario office = Sample.OFFICE.load();
    PropagationModel model = ModelCatalog.of(office);
    AntennaArray station = AntennaArray.of(office.items().stations().get(0), office.radio());
    for (User user : office.items().users()) {
      AntennaArray antenna = AntennaArray.of(user, office.radio());
      assertThat(
              Decibels.of(
                  model.toSpot(station, antenna).tailGain()
                      / model.between(station, antenna).tailGain()))
          .isCloseTo(0, within(1.5));
    }
  }

  @Test
  void thePreviewOfATracedMapIsRoughlyTheMap() {
    Scenario office = Sample.OFFICE.load();
    RadiatedField field = radiatedField(office, Fixtures.solve(office).solution().orElseThrow());
    ResultMap request =
        new ResultMap(new MapSettings(CoverageQuantity.POWER, OptionalInt.empty(), 1), office);
    double[] full = request.map(field, 16, Progress.NONE).values();
    double[] preview = request.map(field.preview(), 16, Progress.NONE).values();
    double[] errorsDb =
        IntStream.range(0, full.length)
            .mapToDouble(i -> Math.abs(preview[i] - full[i]))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    assertThat(errorsDb).hasSizeGreaterThan(full.length * 3 / 4);
    assertThat(errorsDb[errorsDb.length / 2]).isLessThan(2);
  }

  /** A map with this many cells interpolates its paths, and a probe traces them. */
  @Test
  void aFineMapIsCloseToTracingEachCell() {
    Scenario flat = Fixtures.plain(Sample.CORRIDOR);
    RadiatedField field =
        new ScenarioJob(flat)
            .radiatedField(
                Fixtures.solve(flat).solution().orElseThrow(),
                new ChannelGenerator(),
                Progress.NONE);
    ResultMap request =
        new ResultMap(new MapSettings(CoverageQuantity.POWER, OptionalInt.empty(), 1), flat);
    CoverageMap map = request.map(field, 130, Progress.NONE);

    ToDoubleFunction<Vec2> exact = request.probe(field);
    DescriptiveStatistics errorsDb = new DescriptiveStatistics();
    DescriptiveStatistics sizesDb = new DescriptiveStatistics();
    for (int cell = 0; cell < map.values().length; cell += 11) {
      double errorDb = map.values()[cell] - exact.applyAsDouble(map.grid().centre(cell));
      if (Double.isFinite(errorDb)) {
        errorsDb.addValue(errorDb);
        sizesDb.addValue(Math.abs(errorDb));
      }
    }
    assertThat(Math.abs(errorsDb.getMean())).isLessThan(0.1);
    assertThat(sizesDb.getPercentile(50)).isLessThan(0.2);
    assertThat(sizesDb.getPercentile(95)).isStrictlyBetween(0.0, 1.5);
  }
}
