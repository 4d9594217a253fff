package org.risdesigner.optimize.turns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.risdesigner.Fixtures;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.catalog.MethodCatalog;
import org.risdesigner.optimize.precoder.LeastPower;
import org.risdesigner.optimize.precoder.Precoder;
import org.risdesigner.optimize.precoder.Stations;
import org.risdesigner.optimize.problem.Effort;
import org.risdesigner.optimize.problem.OperatingPoint;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.task.Progress;

/**
 * Users who outnumber the antennas, against brute force and against what must hold of any optimum.
 */
class TurnTakingTest {
  private static final double SLACK_DB = 0.5;

  private static SmallBand band(long seed) {
    SmallBand band = SmallBand.random(seed, 7, 3);
    return seed % 2 == 0 ? band : band.withTightBudgets(seed);
  }

  @Property(tries = 40, seed = "1")
  void anotherStationNeverHarms(@ForAll long seed) {
    SmallBand band = band(seed);
    Assume.that(band.budgetsW().length > 1);
    assertThat(band.powerDb()).isLessThanOrEqualTo(band.withoutLastStation().powerDb() + SLACK_DB);
  }

  @Property(tries = 30, seed = "2")
  void aLargerBudgetNeverHarms(@ForAll long seed) {
    SmallBand band = SmallBand.random(seed, 7, 3).withTightBudgets(seed);
    double[] largerW = band.budgetsW().clone();
    largerW[Math.floorMod(seed, largerW.length)] *= 1.3;
    assertThat(band.withBudgetsW(largerW).powerDb()).isLessThanOrEqualTo(band.powerDb() + SLACK_DB);
  }

  @Property(tries = 30, seed = "3")
  void aLowerTargetNeverHarms(@ForAll long seed) {
    SmallBand band = band(seed);
    double[] lower = band.targets().clone();
    lower[Math.floorMod(seed, lower.length)] *= 0.9;
    assertThat(band.withTargets(lower).powerDb()).isLessThanOrEqualTo(band.powerDb() + SLACK_DB);
  }

  @Property(tries = 30, seed = "4")
  void copiesOfEachSubbandChangeNothing(@ForAll long seed) {
    SmallBand band = band(seed);
    assertThat(band.withEachSubbandRepeated(2 + Math.floorMod(seed, 2)).powerDb())
        .isCloseTo(band.powerDb(), within(SLACK_DB));
  }

  @Property(tries = 12, seed = "5")
  void theGoalsAgreeOnWhatIsFeasible(@ForAll long seed) {
    SmallBand band = SmallBand.random(seed, 5, 2).withTightBudgets(seed);
    FeasibleSolution raised = band.solve(OptimizerSettings.Goal.RATE).orElseThrow();
    double headroomDb = Decibels.of(raised.sinr()[0] / band.targets()[0]);

    assertThat(raised.load()).isLessThanOrEqualTo(1);
    assertThat(headroomDb > -1e-6).isEqualTo(Double.isFinite(band.powerDb()));
    assertThat(
            band.withTargets(MathArrays.scale(Decibels.toRatio(headroomDb - 0.1), band.targets()))
                .powerDb())
        .isFinite();
    assertThat(
            band.withTargets(MathArrays.scale(Decibels.toRatio(headroomDb + 0.1), band.targets()))
                .powerDb())
        .isInfinite();
  }

  @Property(tries = 12, seed = "6")
  void noSharingOfAGridOfRatesIsBetter(@ForAll long seed) {
    SmallBand band = SmallBand.random(seed, 3, 2);
    int servers = band.joint() ? 1 : band.budgetsW().length;
    double bestDb =
        IntStream.range(0, (int) Math.pow(servers, band.targets().length))
            .mapToObj(
                way ->
                    IntStream.range(0, band.targets().length)
                        .map(i -> way / (int) Math.pow(servers, i) % servers)
                        .toArray())
            .mapToDouble(held -> bestOfGridDb(band, held))
            .min()
            .orElseThrow();
    assertThat(band.powerDb()).isLessThanOrEqualTo(bestDb + 0.1);
  }

  /**
   * Precodes every point of a grid of rates exactly, and finds the best sharing of the time among
   * them.
   */
  private static double bestOfGridDb(SmallBand band, int[] servers) {
    int users = servers.length;
    int subbands = band.channels().size();
    int steps = 9;
    double[] needs = Arrays.stream(band.targets()).map(Math::log1p).toArray();
    double most = Math.min(Math.log1p(band.maxSinr()), 1.6 * StatUtils.sum(needs));
    LeastPower exact =
        new LeastPower(band.maxSinr(), band.stations().withHeld(Optional.of(servers)));
    List<double[]> points = new ArrayList<>();
    for (int point = 1; point < subbands * Math.pow(steps, users); point++) {
      int code = point;
      int f = point / (int) Math.pow(steps, users);
      double[] rates =
          IntStream.range(0, users)
              .mapToDouble(i -> most * (code / (int) Math.pow(steps, i) % steps) / (steps - 1))
              .toArray();
      exact
          .solve(
              List.of(band.channels().get(f)),
              Arrays.stream(rates).map(Math::expm1).toArray(),
              null)
          .filter(found -> found.powerW() < 1e4)
          .ifPresent(
              found ->
                  points.add(
                      DoubleStream.concat(Arrays.stream(rates), DoubleStream.of(f, found.powerW()))
                          .toArray()));
    }
    // Any prices of the rates give a lower bound on the best sharing, and the best prices reach it.
    MultivariateFunction bound =
        roots -> {
          double[] prices = Arrays.stream(roots).map(root -> Math.min(1e9, root * root)).toArray();
          double[] profits = new double[subbands];
          for (double[] own : points) {
            double profit = -own[users + 1];
            for (int i = 0; i < users; i++) {
              profit += prices[i] * own[i];
            }
            profits[(int) own[users]] = Math.max(profits[(int) own[users]], profit);
          }
          return MathArrays.linearCombination(prices, needs) - StatUtils.mean(profits);
        };
    PointValuePair best = new PointValuePair(Fixtures.filled(users, 0.01), 0);
    for (int restart = 0; restart < 8; restart++) {
      best =
          new SimplexOptimizer(new SimpleValueChecker(1e-7, 0, 300))
              .optimize(
                  MaxEval.unlimited(),
                  new ObjectiveFunction(bound),
                  GoalType.MAXIMIZE,
                  new InitialGuess(best.getPoint()),
                  new NelderMeadSimplex(
                      users, MathArrays.safeNorm(best.getPoint()) * (restart % 2 == 0 ? 1 : -0.1)));
    }
    // If no sharing meets the targets, the bound grows with the prices.
    return best.getValue() > 1e4 ? Double.POSITIVE_INFINITY : Decibels.of(best.getValue());
  }

  /**
   * With flat channels and equal gains, the best turns give all users one SINR, at which the band
   * carries the sum of their rates.
   */
  @Property(tries = 20, seed = "7")
  void equalUsersOfOneAntennaNeedThePowerOfTheirSumRate(
      @ForAll @IntRange(min = 2, max = 40) int users,
      @ForAll @IntRange(min = 2, max = 9) int subbands) {
    ComplexMatrix flat = new ComplexMatrix(users, 1, i -> ComplexVector.ones(1));
    SmallBand band =
        new SmallBand(
            Collections.nCopies(subbands, flat),
            Fixtures.filled(users, Math.expm1(5.0 / users)),
            200,
            new int[1],
            new double[] {1e9},
            true);

    assertThat(band.powerDb()).isCloseTo(Decibels.of(Math.expm1(5)), within(0.06));
    assertThat(band.withMaxSinr(0.99 * Math.expm1(5)).powerDb()).isInfinite();
  }

  @Property(tries = 6, seed = "8")
  void panelsHelpUsersWhoTakeTurns(@ForAll long seed, @ForAll boolean quick) {
    PowerProblem problem = Fixtures.randomBand(seed, 5, 1, 24, 2, -3);
    SolverResult result =
        MethodCatalog.solve(
            problem,
            OptimizerSettings.DEFAULT,
            1,
            quick ? Effort.QUICK : Effort.FULL,
            Progress.NONE);
    FeasibleSolution solution = result.solution().orElseThrow();

    assertThat(solution.schedule().isSplit()).isTrue();
    assertThat(solution.sinr()).containsExactly(problem.sinrTargets(), within(1e-6));
    assertThat(solution.powerW())
        .isLessThan(result.noRisPowerW().orElseThrow() / 2)
        .isLessThan(1.02 * problem.at(solution.reflection(), null).orElseThrow().costW());
  }

  @Property(tries = 10, seed = "9")
  void theDerivativeWithSplitSubbandsMatchesFiniteDifferences(@ForAll long seed) {
    PowerProblem problem = Fixtures.randomBand(seed, 5, 2, 6, 2, 3);
    ComplexVector b = new RandomStream(seed, "b").phasors(6);
    ComplexVector step = new RandomStream(seed, "step").complexNormal(6).scale(1e-4);
    OperatingPoint point = problem.at(b, null).orElseThrow();
    ComplexVector z = new ComplexVector(6);
    problem.derivative(point, z);
    ComplexVector product = new ComplexVector(1);
    Kernels.dot(z, step, 0, 6, product, 0);
    PowerProblem held = problem.withSpreadHeld();

    assertThat(
            Math.log(
                    held.at(b.copy().add(1, step), point).orElseThrow().costW()
                        / held.at(b.copy().add(-1, step), point).orElseThrow().costW())
                / 2)
        .isCloseTo(2 * product.re()[0], within(1e-8));
  }

  /**
   * Four users who fill two antennas to the cap can be paired in three ways, and each subband needs
   * a different pair.
   */
  @Property(tries = 15, seed = "10")
  void usersWhoFillTheBandGetTheBestPairs(@ForAll long seed) {
    RandomStream random = new RandomStream(seed, "full");
    SmallBand band =
        new SmallBand(
            List.of(Fixtures.gaussian(random, 4, 2), Fixtures.gaussian(random, 4, 2)),
            Fixtures.filled(4, Math.sqrt(101) - 1),
            100,
            new int[2],
            new double[] {1e12},
            true);
    double bestW =
        IntStream.range(0, 16)
            .filter(bits -> Integer.bitCount(bits) == 2)
            .mapToDouble(
                bits ->
                    IntStream.range(0, 2)
                        .mapToDouble(
                            f ->
                                Precoder.solve(
                                        band.channels().get(f),
                                        IntStream.range(0, 4)
                                            .mapToDouble(i -> (bits >> i & 1) == f ? 100 : 0)
                                            .toArray())
                                    .powerW())
                        .average()
                        .orElseThrow())
            .min()
            .orElseThrow();

    assertThat(band.powerDb()).isLessThan(Decibels.of(bestW) + 0.1);
  }

  @Property(tries = 6, seed = "11")
  void anAmpleBudgetFillsTheBandWithPanelsToo(@ForAll long seed) {
    PowerProblem problem =
        Fixtures.randomBand(seed, 4, 2, 8, 2, 0)
            .withPrecoding(new LeastPower(100, Stations.single(1e6)));

    FeasibleSolution solution =
        MethodCatalog.solve(
                problem,
                OptimizerSettings.DEFAULT.withGoal(OptimizerSettings.Goal.RATE),
                1,
                Progress.NONE)
            .solution()
            .orElseThrow();

    assertThat(solution.sinr()[0]).isGreaterThan(0.99 * (Math.sqrt(101) - 1));
  }
}
