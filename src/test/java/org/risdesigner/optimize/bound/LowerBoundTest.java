package org.risdesigner.optimize.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.risdesigner.Fixtures;
import org.risdesigner.channel.Channels;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.job.Job;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.job.text.JobResultText;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.task.Progress;

class LowerBoundTest {
  private static double bound(PowerProblem problem) {
    return LowerBound.of(problem, ComplexVector.ones(problem.channels().elements()), Progress.NONE);
  }

  @Property(tries = 25, seed = "54")
  void bruteForceNeverBeatsIt(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 3) int users,
      @ForAll @IntRange(min = -20, max = 10) int sinrDb) {
    PowerProblem problem = Fixtures.randomProblem(seed, users, 3, 3, 1, 3, sinrDb);
    Arrays.setAll(problem.channels().noiseW(), i -> Math.pow(5, i));
    double best = Double.POSITIVE_INFINITY;
    for (int setting = 0; setting < 16 * 16 * 16; setting++) {
      ComplexVector b = new ComplexVector(3);
      for (int n = 0; n < 3; n++) {
        b.set(n, new Complex(0, (setting >> 4 * n & 15) * Math.PI / 8).exp());
      }
      best = Math.min(best, Fixtures.precode(problem, b).powerW());
    }
    double refined = Fixtures.powerW(problem, OptimizerSettings.DEFAULT);
    assertThat(bound(problem))
        .isPositive()
        .isLessThanOrEqualTo(Math.min(best, refined) * (1 + 1e-9));
  }

  @Test
  void isTightForOneUserAndOneAntenna() {
    PowerProblem problem = Fixtures.randomProblem(4, 1, 1, 300, 1, 5, 3);
    assertThat(bound(problem))
        .isCloseTo(Fixtures.powerW(problem, OptimizerSettings.DEFAULT), withinPercentage(0.01));
  }

  /**
   * Without panels the least power is known exactly, and at 10 dB much of it is due to
   * interference.
   */
  @Property(tries = 15, seed = "55")
  void countsInterference(@ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int users) {
    PowerProblem problem = Fixtures.randomProblem(seed, users, users + 1, 4, 1, 1e-9, 10);
    double exact = Fixtures.precode(problem, ComplexVector.ones(4)).powerW();
    assertThat(bound(problem)).isBetween(0.999 * exact, exact * (1 + 1e-6));
  }

  /** With one antenna, a user's gain is greatest when all its paths arrive in phase. */
  @Property(tries = 25, seed = "56")
  void isNeverBelowThePowerOfUsersWhoEachHaveThePanelToThemselves(@ForAll long seed) {
    PowerProblem problem = Fixtures.randomProblem(seed, 3, 1, 20, 1, 3, -10);
    Channels channels = problem.channels();
    double alone = 0;
    for (int i = 0; i < 3; i++) {
      double amplitude = channels.direct().get(i, 0).abs();
      for (int n = 0; n < 20; n++) {
        amplitude += channels.reflected().get(i, n).abs() * channels.incident().get(0, n).abs();
      }
      alone += problem.sinrTargets()[i] / (amplitude * amplitude);
    }
    assertThat(bound(problem)).isGreaterThan(alone);
  }

  @Test
  void holdsWhenUsersAreBoundedInGroups() {
    PowerProblem problem = Fixtures.randomProblem(5, 7, 220, 12, 1, 3, -10);
    double power = Fixtures.powerW(problem, OptimizerSettings.DEFAULT);
    assertThat(bound(problem)).isBetween(0.7 * power, power);
  }

  @Test
  void saysHowFarTheResultCanBeFromTheBest() {
    Function<Sample, String> proof =
        sample -> {
          Job job =
              new ScenarioJob(
                  sample == Sample.NEAR_FIELD
                      ? sample.load().withTargets(UserTarget.sinrDb(10))
                      : sample.load());
          return new JobResultText(job.withLowerBound(job.run(Progress.NONE), Progress.NONE))
              .gapToBound()
              .orElseThrow();
        };
    assertThat(proof.apply(Sample.FAR_FIELD))
        .matches("Within (0\\.\\d|1\\.[0-5]) dB of the best possible\\.");
    assertThat(proof.apply(Sample.NEAR_FIELD))
        .matches("Within 1[01]\\.\\d dB of the best possible\\.");
  }
}
