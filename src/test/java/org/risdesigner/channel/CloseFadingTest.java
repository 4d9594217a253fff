package org.risdesigner.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.Fixtures;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

/** Elements and antennas that lie under half a wavelength apart, against sin(kd)/(kd). */
class CloseFadingTest {
  private static final Radio RADIO = Radio.of(3.5, 1e6, 8);
  private static final double WAVELENGTH_M = RADIO.wavelengthM();

  private static double sinc(Vec3 one, Vec3 other) {
    double turn = 2 * Math.PI * one.distanceTo(other) / WAVELENGTH_M;
    return turn == 0 ? 1 : Math.sin(turn) / turn;
  }

  /**
   * The field is linear in the waves, so its covariance is a sum over the fields of single waves.
   */
  @Property(tries = 15, seed = "1")
  void allPairsOfAPanelsElementsHaveTheCorrelation(
      @ForAll @IntRange(min = 1, max = 9) int rows,
      @ForAll @IntRange(min = 1, max = 12) int columns,
      @ForAll @IntRange(min = 5, max = 49) int across,
      @ForAll @IntRange(min = 5, max = 120) int up) {
    PlanarArray grid =
        new PlanarArray(new Vec3(0, 0, 0), 30, rows, columns)
            .withSpacingM(new Vec2(across, up).times(WAVELENGTH_M / 100));
    ScatteredWaves waves = new ScatteredWaves(grid, WAVELENGTH_M);
    ComplexMatrix single = ComplexMatrix.identity(waves.count());

    ComplexMatrix covariance =
        new ComplexMatrix(
                waves.count(), grid.size(), k -> waves.atElements(single.row(k), Progress.NONE))
            .transpose()
            .gram();

    for (int n = 0; n < grid.size(); n++) {
      for (int other = 0; other < grid.size(); other++) {
        assertThat(
                covariance
                    .get(n, other)
                    .subtract(
                        sinc(grid.element(n, WAVELENGTH_M), grid.element(other, WAVELENGTH_M)))
                    .abs())
            .isLessThan(2e-3);
      }
    }
  }

  private static double correlation(List<ComplexVector> draws, int one, int other) {
    ComplexMatrix gram =
        new ComplexMatrix(draws.size(), 2, k -> draws.get(k).pick(new int[] {one, other}))
            .transpose()
            .gram();
    return gram.re(0, 1) / Math.sqrt(gram.re(0, 0) * gram.re(1, 1));
  }

  @Test
  void aQuarterWavePanelFadesTogetherAndAHalfWaveOneDoesNot() {
    Scenario quarter =
        ScenarioReader.read(Path.of("src/test/resources/cases/solver/quarter-wave.json"));
    Scenario half =
        quarter.withEachPanel(
            panel -> panel.withArray(panel.array().withSpacingM(new Vec2(0.0428, 0.0428))));
    BiFunction<Scenario, Integer, Double> toNeighbour =
        (scenario, step) -> {
          List<ComplexVector> pairs =
              LongStream.range(0, 5)
                  .mapToObj(
                      seed -> ChannelGenerator.draw(scenario.withSeed(seed)).reflected().row(0))
                  .flatMap(
                      row ->
                          IntStream.range(0, 992)
                              .filter(n -> n % 32 < 31)
                              .mapToObj(n -> row.pick(new int[] {n, n + step})))
                  .toList();
          return correlation(pairs, 0, 1);
        };

    assertThat(toNeighbour.apply(quarter, 1)).isCloseTo(0.64, within(0.04));
    assertThat(toNeighbour.apply(quarter, 32)).isCloseTo(0.64, within(0.04));
    assertThat(toNeighbour.apply(half, 33)).isCloseTo(0, within(0.04));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void closeAntennasFadeTogetherOnTheirLinksToUsersAndPanels(int subbands) {
    BaseStation dense = Fixtures.station(10, 5, 2);
    dense = dense.withArray(dense.array().withSpacingM(new Vec2(0.2, 0.5).times(WAVELENGTH_M)));
    Scenario scenario =
        Fixtures.scenario(
                dense,
                Fixtures.station(10 + 0.3 * WAVELENGTH_M, 5, 1).withIdentity("near", "Near"),
                Fixtures.station(12, 5, 1).withIdentity("far", "Far"),
                Fixtures.panel(1, 2, 0, 90, 1, 1),
                Fixtures.user(1, 3, 3, 0))
            .withRadio(RADIO.withBandwidthHz(1e8).withSubbands(subbands))
            .withChannelSettings(Fixtures.fading(DirectLinkSettings.DEFAULT.withRice(0), 0, 0));
    List<Vec3> antennas =
        scenario.items().stations().stream()
            .flatMap(station -> station.array().elements(WAVELENGTH_M))
            .toList();

    List<Channels> draws =
        LongStream.range(0, 1000)
            .mapToObj(
                seed -> new ChannelGenerator().draw(scenario.withSeed(seed), Progress.NONE).get(0))
            .toList();

    for (Function<Channels, ComplexVector> link :
        List.<Function<Channels, ComplexVector>>of(
            own -> own.direct().row(0), own -> own.incident().transpose().row(0))) {
      for (int other = 1; other < 4; other++) {
        assertThat(correlation(draws.stream().map(link).toList(), 0, other))
            .isCloseTo(other < 3 ? sinc(antennas.get(0), antennas.get(other)) : 0, within(0.08));
      }
    }
  }
}
