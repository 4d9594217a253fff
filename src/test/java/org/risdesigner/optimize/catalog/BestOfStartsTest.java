package org.risdesigner.optimize.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.risdesigner.CancelAfter;
import org.risdesigner.Fixtures;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.task.Progress;

class BestOfStartsTest {
  /** As many users as antennas, and a weak direct link, give many local minima. */
  private static PowerProblem problem(long seed) {
    return Fixtures.randomProblem(seed, 4, 4, 24, 2, 30, 10);
  }

  private static double powerW(PowerProblem problem, int starts) {
    return Fixtures.powerW(problem, OptimizerSettings.DEFAULT.withStarts(starts));
  }

  @Test
  void moreStartsAreNeverWorseAndSometimesBetter() {
    double greatestGainDb = 0;
    for (int seed = 0; seed < 10; seed++) {
      double one = powerW(problem(seed), 1);
      double three = powerW(problem(seed), 3);
      double eight = powerW(problem(seed), 8);
      assertThat(three).isBetween(eight, one);
      greatestGainDb = Math.max(greatestGainDb, Decibels.of(one / eight));
    }
    assertThat(greatestGainDb).isGreaterThan(0.05);
  }

  @Test
  void theResultDoesNotDependOnTheThreads() {
    ForkJoinPool one = new ForkJoinPool(1);
    ForkJoinPool five = new ForkJoinPool(5);
    assertThat(five.submit(() -> powerW(problem(3), 8)).join())
        .isEqualTo(one.submit(() -> powerW(problem(3), 8)).join());
    one.shutdown();
    five.shutdown();
  }

  @Test
  void forTheHighestRateTheBestStartIsTheOneWithTheHighestSinr() {
    OptimizerSettings rate =
        OptimizerSettings.DEFAULT.withGoal(OptimizerSettings.Goal.RATE).withPowerBudgetDbm(30);
    for (int seed = 0; seed < 4; seed++) {
      assertThat(sinr(problem(seed), rate.withStarts(4)))
          .isGreaterThanOrEqualTo(sinr(problem(seed), rate));
    }
  }

  private static double sinr(PowerProblem problem, OptimizerSettings settings) {
    return MethodCatalog.solve(problem, settings, 1, Progress.NONE)
        .solution()
        .orElseThrow()
        .sinr()[0];
  }

  @Test
  void cancellingKeepsTheBestPointSoFar() {
    SolverResult result =
        new CancelAfter(3).solve(problem(1), OptimizerSettings.DEFAULT.withStarts(50), 1);
    assertThat(result.termination().status()).isEqualTo(SolverStatus.CANCELLED);
    for (double sinr : result.solution().orElseThrow().sinr()) {
      assertThat(sinr).isCloseTo(10, within(1e-5));
    }
  }
}
