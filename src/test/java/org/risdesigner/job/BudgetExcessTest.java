package org.risdesigner.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.job.text.JobResultText;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.catalog.MethodCatalog;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

class BudgetExcessTest {
  private static final int USERS = 4;

  /** Just under the −4.77 dB at which four users exhaust one antenna. */
  private static final double TARGET_DB = -4.8;

  @Property(tries = 40, seed = "1")
  void theCutIsTheLeastThatTheClosedFormAllows(
      @ForAll long seed, @ForAll @IntRange(min = 0, max = 70) int budgetDbm) {
    PowerProblem problem =
        Fixtures.withBudget(Fixtures.randomProblem(seed, USERS, 1, 8, 1, 1, TARGET_DB), budgetDbm);
    SolverResult result =
        MethodCatalog.solve(
            problem, OptimizerSettings.DEFAULT.withPowerBudgetDbm(budgetDbm), 1, Progress.NONE);
    Optional<BudgetExcess> budgetExcess = BudgetExcess.of(problem, result);
    FeasibleSolution solution = result.solution().orElseThrow();
    ComplexMatrix channel = problem.channels().effective(solution.reflection());
    // With one antenna, user i takes the share s_i = Γ_i/(1+Γ_i) of P + 1/|h_i|².
    IntPredicate lowered =
        user ->
            budgetExcess.filter(over -> over.cutsOneUser() && over.costliest() != user).isEmpty();
    IntPredicate fits =
        cutDb -> {
          double noise = 0;
          double free = 1;
          for (int i = 0; i < USERS; i++) {
            double share = 1 / (1 + Decibels.toRatio((lowered.test(i) ? cutDb : 0) - TARGET_DB));
            noise += share / channel.abs2(i, 0);
            free -= share;
          }
          return Decibels.dbm(noise / free) <= budgetDbm;
        };
    assertThat(budgetExcess.map(BudgetExcess::targetCutDb).orElse(0))
        .isEqualTo(IntStream.range(0, 100).filter(fits).findFirst().orElseThrow());
    assertThat(budgetExcess.filter(over -> over.excessDb() > 6 && !over.cutsOneUser()))
        .matches(over -> over.stream().allMatch(BudgetExcess::fromInterference));
  }

  @Property(tries = 10, seed = "2")
  void aLoneUserNeedsTheWholeExcess(@ForAll long seed) {
    PowerProblem problem = Fixtures.withBudget(Fixtures.randomProblem(seed, 1, 2, 8, 1, 1, 20), 20);
    BudgetExcess over =
        BudgetExcess.of(
                problem, MethodCatalog.solve(problem, OptimizerSettings.DEFAULT, 1, Progress.NONE))
            .orElseThrow();
    assertThat(over.targetCutDb()).isEqualTo((int) Math.ceil(over.excessDb()));
    assertThat(over.fromInterference()).isFalse();
  }

  @Test
  void oneGreedyUserIsTheOnlyOneAskedToYield() {
    DoubleFunction<Scenario> asking =
        targetDb ->
            Fixtures.scenario(
                Fixtures.station(19, 6, 8),
                Fixtures.panel(1, 0, 6, 0, 4, 8),
                Fixtures.user(1, 5, 4, 0),
                Fixtures.user(2, 6, 9, targetDb));
    JobResult greedy = new ScenarioJob(asking.apply(80)).run(Progress.NONE);
    int cut = greedy.budgetExcess().orElseThrow().targetCutDb();
    assertThat(greedy.served()).isFalse();
    assertThat(new JobResultText(greedy).remarks().get(0))
        .contains("UE 2 takes", "Lower its target by about " + cut + " dB");
    assertThat(Fixtures.powerDbm(Fixtures.solve(asking.apply(80 - cut)))).isBetween(19.0, 20.0);
  }
}
