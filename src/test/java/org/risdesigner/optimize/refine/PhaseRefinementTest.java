package org.risdesigner.optimize.refine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.risdesigner.CancelAfter;
import org.risdesigner.Fixtures;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.Iteration;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.SolverStage;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.TileBeamsTest;
import org.risdesigner.optimize.catalog.MethodCatalog;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.Method;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

class PhaseRefinementTest {
  private static final OptimizerSettings REFINED = OptimizerSettings.DEFAULT;

  @Property(tries = 40, seed = "51")
  void gradientMatchesFiniteDifferences(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int users,
      @ForAll @IntRange(min = -5, max = 15) int sinrDb) {
    PowerProblem problem = Fixtures.randomProblem(seed, users, 4, 19, 2, 8, sinrDb);
    Arrays.setAll(problem.channels().noiseW(), i -> Math.pow(3, i));
    ComplexVector b = new RandomStream(seed, "b").complexNormal(19);
    Kernels.toUnitModulus(b, 1);
    ComplexVector z = new ComplexVector(19);
    problem.derivative(problem.at(b, null).orElseThrow(), z);
    for (int n = 0; n < 19; n++) {
      double[] logs = new double[2];
      for (int side = 0; side < 2; side++) {
        ComplexVector turned = b.copy();
        turned.set(n, b.get(n).multiply(new Complex(0, side == 0 ? -1e-5 : 1e-5).exp()));
        logs[side] = Math.log(Fixtures.precode(problem, turned).powerW());
      }
      assertThat(2 * Complex.I.multiply(b.get(n)).multiply(z.get(n)).getReal())
          .isCloseTo((logs[1] - logs[0]) / 2e-5, within(1e-6));
    }
  }

  @Test
  void reachesTheClosedFormForOneAntennaAndOneUser() {
    PowerProblem problem = Fixtures.randomProblem(4, 1, 1, 50, 1, 5, 3);

    assertThat(Fixtures.powerW(problem, REFINED))
        .isCloseTo(Fixtures.singleLinkW(problem), withinPercentage(0.01));
  }

  @Property(tries = 40, seed = "52")
  void goesOnFromThePapersMethodAndNeverRises(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int users,
      @ForAll @IntRange(min = -5, max = 20) int sinrDb) {
    PowerProblem problem = Fixtures.randomProblem(seed, users, 4, 32, 2, 6, sinrDb);
    SolverResult result = MethodCatalog.solve(problem, REFINED, 1, Progress.NONE);
    FeasibleSolution solution = result.solution().orElseThrow();
    assertThat(solution.powerW())
        .isLessThanOrEqualTo(Fixtures.powerW(problem, REFINED.withMethod(Methods.TILE)));
    assertThat(result.iterations()).extracting(Iteration::stage).isSorted();
    assertThat(
            result.iterations().stream()
                .filter(step -> step.stage() == SolverStage.REFINE)
                .map(Iteration::powerW)
                .toList())
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(solution.sinr())
        .containsExactly(problem.sinrTargets(), within(1e-8 * problem.sinrTargets()[0]));
    IntStream.range(0, 32)
        .forEach(n -> assertThat(solution.reflection().abs2(n)).isCloseTo(1, within(1e-10)));
  }

  @Test
  void otherIsWhatTheBeamsLeaveUnexplained() {
    PowerProblem problem = Fixtures.randomProblem(6, 2, 4, 40, 2, 6, 10);
    FeasibleSolution solution =
        MethodCatalog.solve(problem, REFINED, 1, Progress.NONE).solution().orElseThrow();
    ComplexVector rest =
        TileBeamsTest.reflectionOf(problem.channels(), solution.alpha())
            .add(-1, solution.reflection());
    assertThat(solution.iteration().weights().residualRms())
        .containsExactly(
            new double[] {Math.sqrt(rest.norm2(0, 20) / 20), Math.sqrt(rest.norm2(20, 40) / 20)},
            within(1e-9));
  }

  @Test
  void theThreadCountChangesNothing() {
    PowerProblem problem = Fixtures.randomProblem(7, 4, 16, 20_000, 4, 100, 0);
    List<Double> powers =
        Stream.of(1, 3)
            .map(
                threads -> {
                  ForkJoinPool pool = new ForkJoinPool(threads);
                  double power =
                      CompletableFuture.supplyAsync(
                              () -> Fixtures.powerW(problem, REFINED.withIterations(3)), pool)
                          .join();
                  pool.shutdown();
                  return power;
                })
            .toList();
    assertThat(powers.get(0)).isEqualTo(powers.get(1));
  }

  /** Errors spread evenly over ±π/2^B keep sinc(π/2^B) of the amplitude. */
  @ParameterizedTest
  @CsvSource({"1, 3.92", "2, 0.91", "3, 0.22"})
  void aLineOfSightLinkLosesWhatTheoryPredicts(int bits, double lossDb) {
    Scenario scenario =
        Fixtures.lineOfSight(
            Fixtures.scenario(
                Fixtures.station(5, 3.3, 1),
                Fixtures.panel(1, 0, 5, 0, 40, 80),
                Fixtures.user(1, 4, 9.1, 0)),
            DirectLinkSettings.Model.NONE);
    double continuous = Fixtures.powerDbm(Fixtures.solve(scenario));
    assertThat(
            Fixtures.powerDbm(Fixtures.solve(scenario.withOptimizer(REFINED.withPhaseBits(bits))))
                - continuous)
        .isCloseTo(lossDb, withinPercentage(8));
  }

  @Property(tries = 60, seed = "53")
  void quantisedPhasesAreOnTheGridAndNoWorseThanRounding(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int bits, @ForAll boolean paper) {
    PowerProblem problem = Fixtures.randomProblem(seed, 3, 4, 40, 2, 6, 8);
    OptimizerSettings settings = paper ? REFINED.withMethod(Methods.TILE) : REFINED;
    ComplexVector rounded =
        MethodCatalog.solve(problem, settings, 1, Progress.NONE)
            .solution()
            .orElseThrow()
            .reflection()
            .copy();
    FeasibleSolution solution =
        MethodCatalog.solve(problem, settings.withPhaseBits(bits), 1, Progress.NONE)
            .solution()
            .orElseThrow();
    double step = 2 * Math.PI / (1 << bits);
    for (int n = 0; n < 40; n++) {
      rounded.set(n, new Complex(0, step * Math.rint(rounded.get(n).getArgument() / step)).exp());
      assertThat(solution.reflection().get(n).pow(1 << bits).subtract(1).abs()).isLessThan(1e-12);
    }
    assertThat(solution.powerW())
        .isLessThanOrEqualTo(Fixtures.precode(problem, rounded).powerW() * (1 + 1e-9))
        .isCloseTo(
            Fixtures.precode(problem, solution.reflection()).powerW(), withinPercentage(1e-6));
  }

  @Test
  void aCancelledRunStillKeepsToItsPhaseBits() {
    SolverResult result =
        new CancelAfter(3)
            .solve(Fixtures.randomProblem(1, 3, 4, 32, 2, 4, 10), REFINED.withPhaseBits(1), 1);
    assertThat(result.status()).isEqualTo(SolverStatus.CANCELLED);
    assertThat(result.solution().orElseThrow().reflection().re()).containsOnly(1, -1);
  }

  @ParameterizedTest
  @MethodSource("otherMethods")
  void phaseBitsOnlyRoundTheOtherMethods(Method method) {
    Scenario outdoors = Sample.OUTDOOR_2GHZ.load();
    OptimizerSettings settings = outdoors.optimizer().withMethod(method);
    assertThat(Fixtures.powerDbm(Fixtures.solve(outdoors.withOptimizer(settings.withPhaseBits(8)))))
        .isCloseTo(
            Fixtures.powerDbm(Fixtures.solve(outdoors.withOptimizer(settings))), within(0.2));
  }

  @Test
  void aLargeProblemEndsInSinglePrecisionWhereItDoesInDouble() {
    PowerProblem problem = Fixtures.randomProblem(3, 6, 26, 17_000, 3, 1, 5);
    Supplier<SolverResult> solve =
        () -> MethodCatalog.solve(problem, REFINED.withIterations(3), 1, Progress.NONE);
    assertThat(Fixtures.powerDbm(solve.get()))
        .isCloseTo(Fixtures.powerDbm(Kernels.withScalarLoops(solve)), within(0.005));

    SolverResult stopped = new CancelAfter(6).solve(problem, REFINED.withIterations(3), 1);
    assertThat(stopped.status()).isEqualTo(SolverStatus.CANCELLED);
    assertThat(stopped.solution().orElseThrow().iteration().stage()).isEqualTo(SolverStage.REFINE);
    assertThat(stopped.solution().orElseThrow().sinr())
        .containsExactly(problem.sinrTargets(), within(1e-9));
  }

  @Property(tries = 10, seed = "163")
  void theGradientOverDrawsIsThatOfTheirMeanPower(@ForAll long seed) {
    List<PowerProblem> draws =
        IntStream.range(0, 3)
            .mapToObj(k -> Fixtures.randomProblem(seed + k, 2, 4, 9, 1, 8, 3))
            .toList();
    ComplexVector b = new RandomStream(seed, "b").phasors(9);
    PowerProblem problem = draws.get(0).overDraws(draws.stream().map(PowerProblem::band).toList());
    ComplexVector z = new ComplexVector(9);

    problem.derivative(problem.at(b, null).orElseThrow(), z);

    DoubleUnaryOperator logPower =
        turn -> {
          ComplexVector turned = b.copy();
          turned.set(4, b.get(4).multiply(new Complex(0, turn).exp()));
          return Math.log(
              draws.stream().mapToDouble(draw -> Fixtures.precode(draw, turned).powerW()).sum());
        };
    assertThat(2 * Complex.I.multiply(b.get(4)).multiply(z.get(4)).getReal())
        .isCloseTo(
            (logPower.applyAsDouble(1e-5) - logPower.applyAsDouble(-1e-5)) / 2e-5, within(1e-6));
  }

  static Stream<Method> otherMethods() {
    return Stream.of(Methods.TILE, Methods.RANDOM);
  }
}
