package org.risdesigner.optimize.tile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.Channels;
import org.risdesigner.channel.Tiling;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.optimize.TileBeams;
import org.risdesigner.optimize.TileBeamsTest;
import org.risdesigner.optimize.precoder.Precoder;
import org.risdesigner.optimize.precoder.PrecoderResult;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.task.Progress;

class TileStepTest {
  private static final Progress NEVER = Progress.NONE;

  static Stream<Arguments> cases() {
    return Fixtures.cases("tile")
        .flatMap(
            reference ->
                Stream.of(
                    Arguments.of(reference, OptimizerSettings.Dual.NEWTON, 1e-5),
                    Arguments.of(reference, OptimizerSettings.Dual.GRADIENT, 1e-3)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void matchesTheConeSolver(JsonNode reference, OptimizerSettings.Dual dual, double tolerance) {
    double[] tile = Fixtures.numbers(reference.get("tile"));
    ComplexMatrix alpha = Fixtures.matrix(reference.get("alpha"));
    Channels channels =
        new Channels(
            Fixtures.matrix(reference.get("Hd")),
            Fixtures.matrix(reference.get("G")).transpose(),
            Fixtures.matrix(reference.get("Hr")),
            Fixtures.vector(reference.get("los")),
            Arrays.stream(Fixtures.numbers(reference.get("noise_dbm")))
                .map(Decibels::toWatts)
                .toArray(),
            Tiling.ofSizes(
                IntStream.rangeClosed(1, alpha.rows())
                    .map(k -> (int) Arrays.stream(tile).filter(t -> t == k).count())
                    .toArray()));
    double[] targets = Fixtures.ratios(reference.get("sinr_db"));
    TileBeams beams = new TileBeams(channels, NEVER);
    TileChannel cascade = new TileChannel(channels, beams, NEVER);
    ComplexVector x = beams.fit(TileBeamsTest.reflectionOf(channels, alpha));
    PrecoderResult.Feasible precoderResult =
        (PrecoderResult.Feasible) Precoder.solve(cascade.channel(x), targets);
    assertThat(Decibels.dbm(precoderResult.powerW()))
        .isCloseTo(reference.get("power_dbm").asDouble(), within(1e-4));

    TileProblem problem = cascade.tileProblem(x, precoderResult.beams(), targets);
    TileStep step = TileStep.solve(problem, x, null, dual, NEVER).orElseThrow();

    double[] values = step.trace().values();
    double optimum = reference.get("sum_mse").asDouble();
    assertThat(step.trace().sumMse()).isCloseTo(optimum, withinPercentage(100 * tolerance));
    assertThat(values[values.length - 1]).isCloseTo(optimum, withinPercentage(100 * tolerance));
    double[] mse = problem.mse(problem.residual(step.x()));
    for (int i = 0; i < mse.length; i++) {
      double expected = reference.get("mse").get(i).asDouble();
      // The reference is rounded to six decimals.
      assertThat(mse[i]).isCloseTo(expected, within(tolerance * expected + 5e-7));
    }
    for (int n = 1; n < values.length; n++) {
      assertThat(values[n]).isGreaterThanOrEqualTo(values[n - 1] - 1e-13);
    }
    if (dual == OptimizerSettings.Dual.NEWTON) {
      assertThat(values[Math.min(9, values.length - 1)])
          .as("after nine steps at most")
          .isCloseTo(optimum, withinPercentage(100 * tolerance));
    }
  }

  /** Two tiles give the narrow side of the ridge, and six the wide one. */
  @ParameterizedTest
  @ValueSource(ints = {2, 6})
  void derivativesMatchFiniteDifferences(int tiles) {
    TileProblem problem = firstStep(Fixtures.randomProblem(1, 3, 4, 24, tiles, 3, 3)).getKey();
    DualFunction dual = new DualFunction(problem, NEVER);
    double[] y = IntStream.range(0, 3 + tiles).mapToDouble(a -> 0.1 + 0.03 * a).toArray();
    DualFunction.Point point = dual.at(y).orElseThrow();
    int[] all = IntStream.range(0, y.length).toArray();
    double[][] curvature = dual.curvature(point, all);
    for (int a : all) {
      double[] unit = new double[y.length];
      unit[a] = 1;
      DualFunction.Point above = dual.at(dual.moved(y, unit, 1e-6)).orElseThrow();
      DualFunction.Point below = dual.at(dual.moved(y, unit, -1e-6)).orElseThrow();
      assertThat((above.value() - below.value()) / 2e-6)
          .isCloseTo(point.gradient()[a], within(1e-7));
      for (int b : all) {
        assertThat((below.gradient()[b] - above.gradient()[b]) / 2e-6)
            .isCloseTo(curvature[a][b], within(1e-6));
      }
      assertThat(dual.curvatureBound(point, all)[a]).isGreaterThanOrEqualTo(curvature[a][a]);
    }
  }

  /**
   * With no duality gap and every cap kept, the power falls by the method itself, not by its
   * safeguard.
   */
  @Property(tries = 200, seed = "8")
  void closesTheDualityGap(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int users,
      @ForAll @IntRange(min = 1, max = 12) int tiles,
      @ForAll @IntRange(min = -4, max = 2) int decades,
      @ForAll @IntRange(min = -10, max = 25) int sinrDb) {
    Map.Entry<TileProblem, ComplexVector> first =
        firstStep(Fixtures.randomProblem(seed, users, 4, 36, tiles, Math.pow(10, decades), sinrDb));
    TileProblem problem = first.getKey();
    TileStep step =
        TileStep.solve(problem, first.getValue(), null, OptimizerSettings.Dual.NEWTON, NEVER)
            .orElseThrow();
    double[] values = step.trace().values();
    assertThat(values[values.length - 1]).isCloseTo(step.trace().sumMse(), withinPercentage(1e-4));
    double[] mse = problem.mse(problem.residual(step.x()));
    for (int i = 0; i < users; i++) {
      assertThat(mse[i]).isLessThanOrEqualTo(problem.cap()[i] * (1 + 1e-7));
    }
  }

  private static Map.Entry<TileProblem, ComplexVector> firstStep(PowerProblem problem) {
    TileBeams beams = new TileBeams(problem.channels(), NEVER);
    TileChannel cascade = new TileChannel(problem.channels(), beams, NEVER);
    ComplexVector x = TileMethod.randomStart(new RandomStream(1), beams.blocks());
    PrecoderResult.Feasible precoderResult =
        (PrecoderResult.Feasible) Precoder.solve(cascade.channel(x), problem.sinrTargets());
    return Map.entry(cascade.tileProblem(x, precoderResult.beams(), problem.sinrTargets()), x);
  }
}
