package org.risdesigner.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;
import org.risdesigner.task.ProgressTracker;

/** A run can be cancelled in each of its stages, and says which one is running. */
class CancelTest {
  private static final String TURNS = "sharing the band among the users";

  /** Forty users of nine stations with one antenna each, and a panel with states. */
  private static Scenario crowd() {
    RandomStream random = new RandomStream(1, "crowd");
    return Fixtures.scenario(Fixtures.panel(1, 10, 0, 90, 4, 4))
        .withRadio(Radio.of(5.5, 8e7, 8).withSubbands(8))
        .withPhaseBits(2)
        .with(
            IntStream.range(0, 9)
                .mapToObj(
                    s ->
                        Fixtures.station(3 + 7 * (s % 3), 3 + 7 * Math.floorDiv(s, 3), 1)
                            .withIdentity("bs-" + s, "BS " + s))
                .toList())
        .with(
            IntStream.range(0, 40)
                .mapToObj(
                    i -> Fixtures.user(i, 20 * random.uniform(), 1 + 19 * random.uniform(), -9))
                .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "POWER, drawing the channels",
    "POWER, finding the beams without panels",
    "POWER, " + TURNS,
    "RATE, finding the headroom",
    "SUM_RATE, building the tiles' beams"
  })
  void aRunEndsInTheStageInWhichItIsCancelled(OptimizerSettings.Goal goal, String stage) {
    Scenario scenario = crowd();
    List<String> later = new CopyOnWriteArrayList<>();
    ProgressTracker progress =
        new ProgressTracker() {
          @Override
          public synchronized void report(String activity, double share) {
            if (cancelled()) {
              later.add(activity);
            } else if (activity.equals(stage)) {
              cancel();
            }
          }
        };

    JobResult result =
        new ScenarioJob(scenario.withOptimizer(scenario.optimizer().withGoal(goal))).run(progress);

    assertThat(result.result().status()).isEqualTo(SolverStatus.CANCELLED);
    assertThat(later).doesNotContain("refining the phases", "trying other starts");
  }

  @Test
  void theSearchForTurnsAsksOftenWhetherToStop() {
    PowerProblem problem = new ScenarioJob(crowd()).problem(new ChannelGenerator(), Progress.NONE);
    AtomicInteger asked = new AtomicInteger();

    assertThatThrownBy(
            () ->
                problem.withProgress(() -> asked.incrementAndGet() > 10_000).precodeWithoutPanels())
        .isInstanceOf(CancellationException.class);
    assertThat(asked).hasValue(10_001);
  }
}
