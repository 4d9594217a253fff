package org.risdesigner.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.risdesigner.Fixtures;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.OptimizerSettings;

class OverspendTest {
  private static final int USERS = 4;

  /** Just under the −4.77 dB at which four users exhaust one antenna. */
  private static final double TARGET_DB = -4.8;

  @Property(tries = 40, seed = "1")
  void theCutIsTheLeastThatTheClosedFormAllows(
      @ForAll long seed, @ForAll @IntRange(min = 0, max = 70) int budgetDbm) {
    Problem problem = Fixtures.randomProblem(seed, USERS, 1, 8, 1, 1, TARGET_DB);
    Result result =
        Methods.solve(
            problem, OptimizerSettings.DEFAULT.withPowerBudgetDbm(budgetDbm), 1, Monitor.NONE);
    Solution solution = result.solution().orElseThrow();
    double losses =
        IntStream.range(0, USERS)
            .mapToDouble(i -> 1 / problem.channels().effective(solution.reflection()).abs2(i, 0))
            .sum();
    // With one antenna, user i takes the share s = Γ/(1+Γ) of P + 1/|h_i|².
    DoubleUnaryOperator powerDbm =
        cutDb -> {
          double share = 1 / (1 + Decibels.toRatio(cutDb - TARGET_DB));
          return Decibels.dbm(share * losses / (1 - USERS * share));
        };
    int least =
        IntStream.range(0, 100)
            .filter(cut -> powerDbm.applyAsDouble(cut) <= budgetDbm)
            .findFirst()
            .orElseThrow();
    assertThat(result.overspend().map(Overspend::targetCutDb).orElse(0)).isEqualTo(least);
    assertThat(result.overspend().filter(over -> over.excessDb() > 6))
        .matches(over -> over.stream().allMatch(Overspend::fromInterference));
  }

  @Property(tries = 10, seed = "2")
  void aLoneUserNeedsTheWholeExcess(@ForAll long seed) {
    Overspend over =
        Methods.solve(
                Fixtures.randomProblem(seed, 1, 2, 8, 1, 1, 20),
                OptimizerSettings.DEFAULT,
                1,
                Monitor.NONE)
            .overspend()
            .orElseThrow();
    assertThat(over.targetCutDb()).isEqualTo((int) Math.ceil(over.excessDb()));
    assertThat(over.fromInterference()).isFalse();
  }
}
