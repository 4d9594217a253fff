package org.risdesigner.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.Channels;
import org.risdesigner.linalg.Cholesky;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.optimize.catalog.MethodCatalog;
import org.risdesigner.optimize.precoder.BandPrecoder;
import org.risdesigner.optimize.precoder.LeastPower;
import org.risdesigner.optimize.precoder.PowerSplit;
import org.risdesigner.optimize.precoder.Stations;
import org.risdesigner.optimize.precoder.SumRate;
import org.risdesigner.optimize.problem.OperatingPoint;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.task.Progress;

/** Several stations, against brute force on small Gaussian channels. */
class StationsTest {
  private static final int USERS = 3;
  private static final int[] OF_ANTENNA = {0, 0, 0, 1, 1, 1};
  private static final double[] AMPLE = {1e9, 1e9};
  private static final ComplexVector B = ComplexVector.ones(4);

  private static PowerProblem problem(long seed, int subbands, double[] budgetsW, boolean joint) {
    return Fixtures.randomBand(seed, USERS, OF_ANTENNA.length, 4, subbands, 0)
        .withStations(new Stations(OF_ANTENNA, budgetsW, joint));
  }

  private static Stream<int[]> everyChoice() {
    return IntStream.range(0, 1 << USERS)
        .mapToObj(bits -> IntStream.range(0, USERS).map(i -> bits >> i & 1).toArray());
  }

  private static PowerProblem held(PowerProblem problem, int[] servers) {
    return problem.withStations(problem.stations().withHeld(Optional.of(servers)));
  }

  /** The plain fixed point of the uplink, with each receiver solved for by itself. */
  private static double leastPowerW(ComplexMatrix channel, double target, int[] servers) {
    double[] q = new double[USERS];
    for (int step = 0; step < 3000 && StatUtils.sum(q) < 1e9; step++) {
      for (int i = 0; i < USERS; i++) {
        int from = 3 * servers[i];
        int user = i;
        ComplexMatrix others =
            new ComplexMatrix(
                    USERS,
                    3,
                    j ->
                        channel.row(j).slice(from, from + 3).scale(j == user ? 0 : Math.sqrt(q[j])))
                .transpose();
        ComplexVector own = channel.row(i).slice(from, from + 3);
        ComplexVector product = new ComplexVector(1);
        Kernels.dotConjugate(
            Cholesky.of(others.gram(), Fixtures.filled(3, 1)).orElseThrow().inverse().times(own),
            own,
            0,
            3,
            product,
            0);
        q[i] = target / product.re()[0];
      }
    }
    return StatUtils.sum(q);
  }

  @Property(tries = 15, seed = "1")
  void theChoiceOfStationsEqualsBruteForce(@ForAll long seed) {
    PowerProblem problem = problem(seed, 1, AMPLE, false);
    ComplexMatrix channel = problem.channels().effective(B);
    BandPrecoder found = problem.at(B, null).orElseThrow().band();

    assertThat(found.powerW())
        .isCloseTo(
            everyChoice()
                .mapToDouble(servers -> leastPowerW(channel, 1, servers))
                .min()
                .orElseThrow(),
            withinPercentage(1e-4));
    assertThat(
            Channels.sinr(problem.channels().heardAt(B), found.slots().get(0).beams().transpose()))
        .containsExactly(problem.sinrTargets(), within(1e-7));
    for (int i = 0; i < USERS; i++) {
      ComplexVector beam = found.slots().get(0).beams().row(i);
      assertThat(beam.norm2(0, 3) * beam.norm2(3, 6)).isZero();
    }
  }

  @Property(tries = 30, seed = "2")
  void overABandTheChoiceIsTheBestOfAllHeldOnes(@ForAll long seed) {
    PowerProblem problem = problem(seed, 3, AMPLE, false);

    assertThat(problem.at(B, null).orElseThrow().costW())
        .isCloseTo(
            everyChoice()
                .flatMap(servers -> held(problem, servers).at(B, null).stream())
                .mapToDouble(OperatingPoint::costW)
                .min()
                .orElseThrow(),
            withinPercentage(1));
  }

  @Property(tries = 12, seed = "3")
  void jointServiceNeverNeedsMore(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int subbands) {
    assertThat(Fixtures.powerW(problem(seed, subbands, AMPLE, true), OptimizerSettings.DEFAULT))
        .isLessThanOrEqualTo(
            Fixtures.powerW(problem(seed, subbands, AMPLE, false), OptimizerSettings.DEFAULT)
                * (1 + 1e-6));
  }

  /**
   * A grid over the weight and every choice of stations finds splits. Any of them, with 2% to
   * spare, is set as the budgets.
   */
  @Property(tries = 60, seed = "4")
  void aSplitThatFitsTheBudgetsIsFound(
      @ForAll long seed,
      @ForAll @IntRange(min = -3, max = 3) int logWeight,
      @ForAll @IntRange(min = 0, max = 8) int choice) {
    boolean joint = choice == 8;
    PowerProblem free = problem(seed, 1, AMPLE, joint);
    PowerProblem weighted =
        free.withStations(
            free.stations()
                .withWeights(
                    new double[] {
                      Math.exp(Math.max(0, logWeight)), Math.exp(Math.max(0, -logWeight))
                    }));
    Optional<OperatingPoint> known =
        (joint ? weighted : held(weighted, everyChoice().toList().get(choice))).at(B, null);
    Assume.that(known.isPresent());
    double[] budgetsW =
        Arrays.stream(free.stations().powersW(known.get().band()))
            .map(watts -> 1.02 * watts + 1e-6)
            .toArray();

    PowerSplit split = problem(seed, 1, budgetsW, joint).splitAt(B, null).orElseThrow();

    assertThat(split.load()).isLessThanOrEqualTo(1);
    assertThat(split.precoders().powerW()).isLessThan(1.02 * known.get().band().powerW());
  }

  @Property(tries = 16, seed = "5")
  void theDerivativeMatchesFiniteDifferences(
      @ForAll long seed, @ForAll boolean sumRate, @ForAll boolean joint) {
    Stations stations =
        new Stations(OF_ANTENNA, new double[] {3, 5}, joint)
            .withWeights(new double[] {1, 2.5})
            .withHeld(Optional.of(new int[] {0, 1, 1}));
    PowerProblem problem =
        problem(seed, 2, AMPLE, joint)
            .withPrecoding(
                sumRate
                    ? new SumRate(new double[] {1, 2, 1}, 1e9, stations)
                    : new LeastPower(1e9, stations));
    ComplexVector step = new RandomStream(seed, "step").complexNormal(4).scale(1e-3);
    OperatingPoint point = problem.at(B, null).orElseThrow();
    ComplexVector z = new ComplexVector(4);
    problem.derivative(point, z);
    ComplexVector product = new ComplexVector(1);
    Kernels.dot(z, step, 0, 4, product, 0);

    assertThat(
            Math.log(
                    problem.at(B.copy().add(1, step), point).orElseThrow().costW()
                        / problem.at(B.copy().add(-1, step), point).orElseThrow().costW())
                / 2)
        .isCloseTo(2 * product.re()[0], within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({
    "RATE, false, 1",
    "RATE, true, 3",
    "RATE, false, 3",
    "SUM_RATE, false, 1",
    "SUM_RATE, true, 3",
    "SUM_RATE, false, 3"
  })
  void theGoalsOfRatesSpendTheBudgetsAndKeepEach(
      OptimizerSettings.Goal goal, boolean joint, int subbands) {
    PowerProblem least = problem(6, subbands, new double[] {0.5, 4}, joint);
    PowerProblem problem =
        goal == OptimizerSettings.Goal.RATE
            ? least
            : least.withPrecoding(new SumRate(Fixtures.filled(USERS, 1), 1e9, least.stations()));
    ToDoubleFunction<FeasibleSolution> reached =
        solution -> Arrays.stream(solution.sinr()).map(Math::log1p).sum();
    Function<PowerProblem, FeasibleSolution> solve =
        own ->
            MethodCatalog.solve(
                    own,
                    OptimizerSettings.DEFAULT.withGoal(goal).withPhaseBits(3),
                    1,
                    Progress.NONE)
                .solution()
                .orElseThrow();

    FeasibleSolution solution = solve.apply(problem);

    assertThat(solution.load()).isBetween(0.99, 1 + 1e-9);
    assertThat(reached.applyAsDouble(solution))
        .isGreaterThan(
            reached.applyAsDouble(
                solve.apply(
                    problem.withStations(
                        problem.stations().withBudgetsW(new double[] {0.5, 0.5})))));
  }
}
