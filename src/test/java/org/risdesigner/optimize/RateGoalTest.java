package org.risdesigner.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.risdesigner.CancelAfter;
import org.risdesigner.Fixtures;
import org.risdesigner.optimize.catalog.MethodCatalog;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.DirectLinkSettings;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

class RateGoalTest {
  private static final OptimizerSettings RATE =
      OptimizerSettings.DEFAULT.withGoal(OptimizerSettings.Goal.RATE);

  private static double headroomDb(PowerProblem problem, FeasibleSolution solution, int user) {
    return Decibels.of(solution.sinr()[user] / problem.sinrTargets()[user]);
  }

  @Test
  void oneLinkGainsWhatTheBudgetExceedsItsLeastPowerBy() {
    PowerProblem problem = Fixtures.withBudget(Fixtures.randomProblem(4, 1, 1, 50, 1, 5, 3), 35);

    assertThat(
            headroomDb(
                problem,
                MethodCatalog.solve(problem, RATE, 1, Progress.NONE).solution().orElseThrow(),
                0))
        .isCloseTo(35 - Decibels.dbm(Fixtures.singleLinkW(problem)), within(0.001));
  }

  /**
   * Up to six users share four antennas, so some of the stated targets cannot be met by any power.
   */
  @Property(tries = 25, seed = "162")
  void spendsTheBudgetOnAllUsersAlike(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 6) int users,
      @ForAll @IntRange(min = -5, max = 20) int sinrDb,
      @ForAll @IntRange(max = 2) int method) {
    PowerProblem problem =
        Fixtures.withBudget(Fixtures.randomProblem(seed, users, 4, 24, 2, 6, sinrDb), 35);
    OptimizerSettings settings =
        RATE.withMethod(List.of(Methods.REFINED, Methods.TILE, Methods.NO_RIS).get(method));

    FeasibleSolution solution =
        MethodCatalog.solve(problem, settings, 1, Progress.NONE).solution().orElseThrow();

    assertThat(Decibels.dbm(solution.powerW())).isBetween(34.999, 35.0001);
    assertThat(headroomDb(problem, solution, users - 1))
        .isCloseTo(headroomDb(problem, solution, 0), within(1e-4));
  }

  @Test
  void aCancelledRunStillSpendsTheBudget() {
    SolverResult result =
        new CancelAfter(3)
            .solve(Fixtures.withBudget(Fixtures.randomProblem(5, 3, 4, 24, 2, 6, 0), 35), RATE, 1);

    assertThat(result.status()).isEqualTo(SolverStatus.CANCELLED);
    assertThat(Decibels.dbm(result.solution().orElseThrow().powerW())).isCloseTo(35, within(0.001));
  }

  @Test
  void aUserWhomNothingReachesHasNoRate() {
    Scenario cutOff =
        Fixtures.lineOfSight(
            Fixtures.scenario(Fixtures.station(9, 6, 2), Fixtures.user(1, 3, 8, 0)),
            DirectLinkSettings.Model.NONE);

    assertThat(Fixtures.solve(cutOff.withOptimizer(RATE)).status())
        .isEqualTo(SolverStatus.INFEASIBLE);
  }
}
