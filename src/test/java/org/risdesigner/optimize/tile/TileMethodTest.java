package org.risdesigner.optimize.tile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.risdesigner.CancelAfter;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.Channels;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.Iteration;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.TileBeams;
import org.risdesigner.optimize.catalog.MethodCatalog;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.optimize.precoder.PrecoderResult;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

class TileMethodTest {
  private static final OptimizerSettings TILE = OptimizerSettings.DEFAULT.withMethod(Methods.TILE);

  @Property(tries = 60, seed = "9")
  void keepsItsPromises(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int users,
      @ForAll @IntRange(min = 1, max = 8) int tiles,
      @ForAll @IntRange(min = -10, max = 20) int sinrDb,
      @ForAll OptimizerSettings.Dual dual) {
    PowerProblem problem = Fixtures.randomProblem(seed, users, 4, 32, tiles, 4, sinrDb);
    OptimizerSettings settings = TILE.withDual(dual).withIterations(8);
    SolverResult result = MethodCatalog.solve(problem, settings, seed, Progress.NONE);
    FeasibleSolution solution = result.solution().orElseThrow();

    assertThat(solution.sinr())
        .containsExactly(problem.sinrTargets(), within(1e-9 * problem.sinrTargets()[0]));
    assertThat(
            result.iterations().stream().map(step -> step.relaxedPowerW().orElseThrow()).toList())
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(solution.powerW())
        .isCloseTo(
            result.iterations().stream().mapToDouble(Iteration::powerW).min().orElseThrow(),
            withinPercentage(1e-9));
    for (int n = 0; n < 32; n++) {
      assertThat(solution.reflection().abs2(n)).isCloseTo(1, within(1e-12));
    }
    FeasibleSolution again =
        MethodCatalog.solve(problem, settings, seed, Progress.NONE).solution().orElseThrow();
    assertThat(again.reflection().re()).isEqualTo(solution.reflection().re());
    assertThat(again.powerW()).isEqualTo(solution.powerW());
  }

  @Test
  void aRunOfOneIterationIsTheStartOfALongerOne() {
    PowerProblem problem = Fixtures.randomProblem(3, 3, 4, 32, 2, 4, 0);
    Iteration alone =
        MethodCatalog.solve(problem, TILE.withIterations(1), 1, Progress.NONE).iterations().get(0);
    Iteration first = MethodCatalog.solve(problem, TILE, 1, Progress.NONE).iterations().get(0);
    assertThat(alone.powerW()).isCloseTo(first.powerW(), withinPercentage(1e-8));
    assertThat(alone.relaxedPowerW().orElseThrow())
        .isCloseTo(first.relaxedPowerW().orElseThrow(), withinPercentage(1e-8));
  }

  @Test
  void withoutProjectionOnlyTheGlobalConstraintHolds() {
    PowerProblem problem = Fixtures.randomProblem(3, 3, 4, 32, 2, 4, 0);
    SolverResult result =
        MethodCatalog.solve(problem, TILE.withProjection(false), 1, Progress.NONE);
    FeasibleSolution solution = result.solution().orElseThrow();
    assertThat(solution.powerW())
        .isCloseTo(solution.iteration().relaxedPowerW().orElseThrow(), withinPercentage(1e-9));
    assertThat(solution.reflection().norm2(0, 16)).isLessThanOrEqualTo(16 + 1e-9);
    assertThat(IntStream.range(0, 32).mapToDouble(solution.reflection()::abs2).max().orElseThrow())
        .isGreaterThan(1.1);
  }

  @Test
  void bothDualRulesReachTheSamePower() {
    Scenario scenario = Sample.FAR_FIELD.load();
    double newton = Fixtures.powerDbm(Fixtures.solve(scenario.withOptimizer(TILE)));
    double gradient =
        Fixtures.powerDbm(
            Fixtures.solve(scenario.withOptimizer(TILE.withDual(OptimizerSettings.Dual.GRADIENT))));
    assertThat(gradient).isCloseTo(newton, within(1e-3));
  }

  @Test
  void triesAnotherStartWhenTheFirstIsInfeasible() {
    PowerProblem problem = Fixtures.randomProblem(5, 2, 3, 16, 2, 4, 6);
    Channels channels = problem.channels();
    TileBeams beams = new TileBeams(channels, Progress.NONE);
    ComplexVector first =
        beams.reflection(
            TileMethod.randomStart(new RandomStream(1, "optimizer", "start"), beams.blocks()));
    ComplexMatrix atFirst = channels.effective(first);
    channels.direct().row(1).add(1, atFirst.row(0)).add(-1, atFirst.row(1));
    assertThat(Fixtures.precode(problem, first)).isInstanceOf(PrecoderResult.Infeasible.class);

    SolverResult result = MethodCatalog.solve(problem, TILE, 1, Progress.NONE);

    assertThat(result.solution().orElseThrow().sinr())
        .containsExactly(problem.sinrTargets(), within(1e-8));
  }

  @Test
  void cancellingKeepsTheBestPointSoFar() {
    CancelAfter afterThree = new CancelAfter(3);
    List<Iteration> seen = afterThree.heard();
    SolverResult result = afterThree.solve(Fixtures.randomProblem(1, 3, 4, 32, 2, 4, 10), TILE, 1);
    assertThat(result.status()).isEqualTo(SolverStatus.CANCELLED);
    assertThat(result.iterations()).hasSize(3).isEqualTo(seen);
    assertThat(result.solution().orElseThrow().powerW())
        .isCloseTo(
            seen.stream().mapToDouble(Iteration::powerW).min().orElseThrow(),
            withinPercentage(1e-9));
  }
}
