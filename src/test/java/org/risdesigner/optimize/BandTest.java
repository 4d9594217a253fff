package org.risdesigner.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.risdesigner.Fixtures;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.optimize.catalog.MethodCatalog;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.optimize.precoder.BandPrecoder;
import org.risdesigner.optimize.precoder.LeastPower;
import org.risdesigner.optimize.precoder.Precoder;
import org.risdesigner.optimize.precoder.Stations;
import org.risdesigner.optimize.precoder.SumRate;
import org.risdesigner.optimize.problem.Effort;
import org.risdesigner.optimize.problem.OperatingPoint;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Method;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.task.Progress;

/** The spread of the rates over subbands, and the sum rate. */
class BandTest {
  private static double[] gains(PowerProblem problem, ComplexVector b) {
    return problem.band().stream().mapToDouble(channels -> channels.effective(b).norm2()).toArray();
  }

  /** Finds by bisection the water level at which an increasing function of it reaches a value. */
  private static double levelFor(double value, DoubleUnaryOperator ofLevel) {
    return new BisectionSolver(1e-14, 1e-14)
        .solve(500, level -> ofLevel.applyAsDouble(level) - value, 0, 1e9);
  }

  private static double sinrAt(double level, double gain, double cap) {
    return Math.max(0, Math.min(cap, level * gain - 1));
  }

  private static FeasibleSolution solved(PowerProblem problem, OptimizerSettings settings) {
    return MethodCatalog.solve(problem, settings, 1, Progress.NONE).solution().orElseThrow();
  }

  @Property(tries = 40, seed = "1")
  void oneUsersSpreadIsWaterFilling(
      @ForAll long seed,
      @ForAll @IntRange(min = -10, max = 10) int sinrDb,
      @ForAll boolean capped) {
    double cap = capped ? Decibels.toRatio(sinrDb + 1.0) : Double.POSITIVE_INFINITY;
    PowerProblem problem =
        Fixtures.randomBand(seed, 1, 2, 4, 6, sinrDb)
            .withPrecoding(new LeastPower(cap, Stations.single(1)));
    ComplexVector b = new RandomStream(seed, "b").phasors(4);
    double[] gains = gains(problem, b);
    double level =
        levelFor(
            6 * Math.log1p(problem.sinrTargets()[0]),
            water -> Arrays.stream(gains).map(gain -> Math.log1p(sinrAt(water, gain, cap))).sum());

    BandPrecoder found = problem.at(b, null).orElseThrow().band();

    assertThat(found.powerW())
        .isCloseTo(
            Arrays.stream(gains)
                .map(gain -> sinrAt(level, gain, cap) / gain)
                .average()
                .orElseThrow(),
            withinPercentage(1e-3));
    assertThat(found.slots().stream().mapToDouble(own -> own.targets()[0]).toArray())
        .containsExactly(
            Arrays.stream(gains).map(gain -> sinrAt(level, gain, cap)).toArray(),
            within(0.01 * problem.sinrTargets()[0]));
  }

  @Property(tries = 20, seed = "2")
  void twoUsersInTwoSubbandsNeedNoMoreThanTheBestOfAGridOfSpreads(@ForAll long seed) {
    PowerProblem problem = Fixtures.randomBand(seed, 2, 4, 4, 2, 3);
    ComplexVector b = new RandomStream(seed, "b").phasors(4);
    List<ComplexMatrix> channels = problem.band().stream().map(own -> own.effective(b)).toList();
    double total = 2 * Math.log1p(problem.sinrTargets()[0]);
    double bestW = Double.POSITIVE_INFINITY;
    for (int first = 0; first <= 20; first++) {
      for (int second = 0; second <= 20; second++) {
        bestW =
            Math.min(
                bestW,
                (Precoder.solve(
                                channels.get(0),
                                new double[] {
                                  Math.expm1(total * first / 20), Math.expm1(total * second / 20)
                                })
                            .powerW()
                        + Precoder.solve(
                                channels.get(1),
                                new double[] {
                                  Math.expm1(total * (20 - first) / 20),
                                  Math.expm1(total * (20 - second) / 20)
                                })
                            .powerW())
                    / 2);
      }
    }

    assertThat(problem.at(b, null).orElseThrow().costW()).isBetween(0.9 * bestW, 1.0001 * bestW);
  }

  @Property(tries = 20, seed = "3")
  void theDerivativeMatchesFiniteDifferences(@ForAll long seed, @ForAll boolean sumRate) {
    PowerProblem band = Fixtures.randomBand(seed, 3, 4, 6, 3, 3);
    PowerProblem problem =
        sumRate
            ? band.withPrecoding(new SumRate(new double[] {1, 2, 0.5}, 30, Stations.single(10)))
            : band;
    ComplexVector b = new RandomStream(seed, "b").phasors(6);
    ComplexVector step = new RandomStream(seed, "step").complexNormal(6).scale(2e-3);
    OperatingPoint point = problem.at(b, null).orElseThrow();
    ComplexVector z = new ComplexVector(6);
    problem.derivative(point, z);
    ComplexVector product = new ComplexVector(1);
    Kernels.dot(z, step, 0, 6, product, 0);

    double change =
        Math.log(
            problem.at(b.copy().add(1, step), point).orElseThrow().costW()
                / problem.at(b.copy().add(-1, step), point).orElseThrow().costW());

    assertThat(change / 2).isCloseTo(2 * product.re()[0], within(1e-5));
  }

  @Test
  void moreUsersThanAntennasAreServedInDifferentSubbands() {
    PowerProblem problem = Fixtures.randomBand(4, 5, 2, 16, 8, 5);
    assertThat(problem.middleSubbandAlone().at(ComplexVector.ones(16), null)).isEmpty();

    FeasibleSolution solution = solved(problem, OptimizerSettings.DEFAULT);

    assertThat(solution.sinr()).containsExactly(problem.sinrTargets(), within(1e-5));
    assertThat(solution.slots())
        .allMatch(own -> Arrays.stream(own.sinr()).anyMatch(sinr -> sinr < 1));
  }

  @ParameterizedTest
  @MethodSource("org.risdesigner.optimize.catalog.Methods#all")
  void everyMethodAndGoalWorksOverABand(Method method) {
    PowerProblem problem = Fixtures.randomBand(5, 2, 3, 12, 4, 3);
    OptimizerSettings settings =
        OptimizerSettings.DEFAULT.withMethod(method).withIterations(4).withPhaseBits(2);
    FeasibleSolution least = solved(problem, settings);
    OptimizerSettings generous = settings.withPowerBudgetDbm(Decibels.dbm(4 * least.powerW()));
    FeasibleSolution raised =
        solved(
            problem.withStations(Stations.single(4 * least.powerW())),
            generous.withGoal(OptimizerSettings.Goal.RATE));
    FeasibleSolution summed =
        solved(
            problem.withPrecoding(
                new SumRate(
                    new double[] {1, 1},
                    Double.POSITIVE_INFINITY,
                    Stations.single(4 * least.powerW()))),
            generous.withGoal(OptimizerSettings.Goal.SUM_RATE));

    assertThat(least.sinr()).containsExactly(problem.sinrTargets(), within(1e-5));
    assertThat(least.powerW())
        .isGreaterThanOrEqualTo(solved(problem, settings.withMethod(Methods.REFINED)).powerW());
    assertThat(raised.sinr()[0])
        .isGreaterThan(2 * problem.sinrTargets()[0])
        .isCloseTo(raised.sinr()[1], withinPercentage(1e-3));
    assertThat(Arrays.stream(summed.sinr()).map(Math::log1p).sum())
        .isGreaterThan(2 * Math.log1p(2 * problem.sinrTargets()[0]));
    for (FeasibleSolution spent : List.of(raised, summed)) {
      assertThat(spent.powerW() / least.powerW()).isBetween(3.97, 4 + 1e-6);
    }
  }

  @Property(tries = 20, seed = "6")
  void oneUsersSumRateIsWaterFilling(@ForAll long seed) {
    PowerProblem problem =
        Fixtures.randomBand(seed, 1, 1, 4, 5, 0)
            .withPrecoding(
                new SumRate(new double[] {1}, Double.POSITIVE_INFINITY, Stations.single(0.5)));
    ComplexVector b = new RandomStream(seed, "b").phasors(4);
    double[] gains = gains(problem, b);
    double level =
        levelFor(
            5 * 0.5,
            water -> Arrays.stream(gains).map(gain -> Math.max(0, water - 1 / gain)).sum());

    assertThat(Math.log1p(problem.at(b, null).orElseThrow().band().sinr()[0]))
        .isCloseTo(
            Arrays.stream(gains)
                .map(gain -> Math.max(0, Math.log(level * gain)))
                .average()
                .orElseThrow(),
            withinPercentage(0.01));
  }

  @Test
  void theSumRateFollowsTheWeightsAndStopsAtTheCap() {
    PowerProblem problem = Fixtures.randomBand(7, 3, 4, 4, 2, 0);
    ComplexVector b = ComplexVector.ones(4);

    double[] weighted =
        problem
            .withPrecoding(new SumRate(new double[] {10, 1, 0}, 1e9, Stations.single(1)))
            .at(b, null)
            .orElseThrow()
            .band()
            .sinr();
    BandPrecoder capped =
        problem
            .withPrecoding(new SumRate(new double[] {1, 1, 1}, 10, Stations.single(1e4)))
            .at(b, null)
            .orElseThrow()
            .band();

    assertThat(weighted[0]).isGreaterThan(5 * weighted[1]);
    assertThat(weighted[2]).isZero();
    assertThat(capped.sinr()).containsExactly(new double[] {10, 10, 10}, within(1e-9));
    assertThat(capped.powerW()).isLessThan(1e3);
  }

  @Property(tries = 10, seed = "29")
  void aQuickSolveMeetsTheTargetsWithLittleMorePower(@ForAll long seed) {
    PowerProblem problem = Fixtures.randomBand(seed, 2, 4, 64, 4, 5);
    OptimizerSettings settings = OptimizerSettings.DEFAULT.withPhaseBits(2);

    FeasibleSolution quick =
        MethodCatalog.solve(problem, settings, 1, Effort.QUICK, Progress.NONE)
            .solution()
            .orElseThrow();

    assertThat(quick.sinr()).containsExactly(problem.sinrTargets(), within(1e-5));
    assertThat(Decibels.of(quick.powerW() / Fixtures.powerW(problem, settings)))
        .isBetween(-0.1, 0.5);
  }
}
