package org.risdesigner.optimize.refine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risdesigner.CancelAfter;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.optimize.Iteration;
import org.risdesigner.optimize.IterationListener;
import org.risdesigner.optimize.Optimizer;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.SolverRun;
import org.risdesigner.optimize.SolverStage;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.problem.Effort;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.optimize.tile.TileMethod;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

class SampledDescentTest {
  private static final OptimizerSettings SETTINGS = OptimizerSettings.DEFAULT.withIterations(3);
  private static final Optimizer REFINED =
      PhaseRefinement.after(TileMethod.asStart(Effort.FULL), Effort.FULL);

  /** The same start, and then a descent over all elements in double precision. */
  private static final Optimizer WITHOUT_SAMPLE =
      run -> {
        TileMethod.asStart(Effort.FULL).optimize(run);
        PowerProblem problem = run.problem();
        return new PhaseDescent(run, problem, SolverStage.REFINE)
            .descend(
                problem.at(run.best().orElseThrow(), null).orElseThrow(),
                new PhaseDescent.Settings(PhaseRefinement.MAX_ITERATIONS, 2e-5));
      };

  private static SolverResult solve(Optimizer method, PowerProblem problem) {
    return SolverRun.execute(method, problem, SETTINGS, 1, Progress.NONE, IterationListener.NONE);
  }

  private static List<Double> refinedPowersW(SolverResult result) {
    return result.iterations().stream()
        .filter(step -> step.stage() == SolverStage.REFINE)
        .map(Iteration::powerW)
        .toList();
  }

  /** Returns the far-field sample with 24,000 elements. */
  private static PowerProblem widePanels() {
    Scenario sample = Sample.FAR_FIELD.load();
    Scenario wide =
        sample.with(
            sample.items().panels().stream()
                .map(panel -> panel.withArray(panel.array().withColumns(200)))
                .toList());
    return new ScenarioJob(wide).problem(new ChannelGenerator(), Progress.NONE);
  }

  @Test
  void reachesTheSameMinimumInUnderHalfTheStepsOverAllElements() {
    PowerProblem problem = widePanels();

    SolverResult sampled = solve(REFINED, problem);
    SolverResult plain = solve(WITHOUT_SAMPLE, problem);

    assertThat(Fixtures.powerDbm(sampled)).isCloseTo(Fixtures.powerDbm(plain), within(0.002));
    assertThat(refinedPowersW(sampled))
        .isSortedAccordingTo(Comparator.reverseOrder())
        .hasSizeLessThan(refinedPowersW(plain).size() / 2);
  }

  @Test
  void reachesTheClosedFormForOneAntennaAndOneUser() {
    PowerProblem problem = Fixtures.randomProblem(4, 1, 1, 270_000, 1, 5, 3);

    assertThat(solve(REFINED, problem).solution().orElseThrow().powerW())
        .isCloseTo(Fixtures.singleLinkW(problem), withinPercentage(0.01));
  }

  /** Either three elements outweigh all the others, or all but those three are hidden. */
  @ParameterizedTest
  @CsvSource({"3000, 0, 3", "0, 3, 33000"})
  void aSampleThatMisrepresentsTheElementsDoesNoHarm(double factor, int from, int to) {
    PowerProblem problem = Fixtures.randomProblem(5, 2, 14, 33_000, 2, 20, 5);
    for (int i = 0; i < problem.users(); i++) {
      problem.channels().reflected().row(i).scale(factor, from, to);
    }

    SolverResult result = solve(REFINED, problem);

    assertThat(Fixtures.powerDbm(result))
        .isCloseTo(Fixtures.powerDbm(solve(WITHOUT_SAMPLE, problem)), within(0.002));
    assertThat(refinedPowersW(result)).isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void aRunCancelledBetweenCyclesKeepsItsGainAndMeetsTheTargets() {
    PowerProblem problem = widePanels();
    CancelAfter monitor = new CancelAfter(SETTINGS.iterations() + 1);

    SolverResult result = SolverRun.execute(REFINED, problem, SETTINGS, 1, monitor, monitor);

    assertThat(result.status()).isEqualTo(SolverStatus.CANCELLED);
    assertThat(result.solution().orElseThrow().powerW())
        .isLessThan(monitor.heard().get(SETTINGS.iterations()).powerW());
    assertThat(result.solution().orElseThrow().sinr())
        .containsExactly(problem.sinrTargets(), within(1e-9));
  }
}
