package org.risdesigner.engine;

import java.time.Duration;
import java.util.Optional;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobResult;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Method;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.task.Progress;

/**
 * A result from more starts that is noticeably better than that of the first.
 *
 * @param settings the settings that give it
 * @param gainDb how much less power it needs, or how much higher its SINRs are within the budget
 */
public record BetterStart(OptimizerSettings settings, double gainDb) {
  private static final int STARTS = 4;
  private static final double MIN_GAIN_DB = 0.02;

  /** Nobody waits for more starts of a solve that takes longer than this. */
  private static final Duration MAX_SOLVE = Duration.ofSeconds(5);

  /** Tries a few more starts, if the result is that of one quick start of {@code refined}. */
  public static Optional<BetterStart> find(Job job, JobResult first, Progress progress) {
    if (!job.settings().method().has(Method.Trait.REFINES_ELEMENTS)
        || job.settings().starts() > 1
        || job.hasMovingUsers()
        || first.result().elapsed().compareTo(MAX_SOLVE) > 0) {
      return Optional.empty();
    }
    Job more = job.withSettings(job.settings().withStarts(STARTS));
    JobResult best;
    try {
      best = more.run(progress.quiet());
    } catch (InvalidInputException tooLargeForSeveralStarts) {
      return Optional.empty();
    }
    progress.checkpoint();
    double gainDb =
        Decibels.of(costW(first) / costW(best)) + best.headroomDb() - first.headroomDb();
    return Optional.of(new BetterStart(more.settings(), gainDb))
        .filter(better -> gainDb >= MIN_GAIN_DB && Double.isFinite(gainDb));
  }

  private static double costW(JobResult jobResult) {
    return jobResult.solution().map(FeasibleSolution::costW).orElse(Double.POSITIVE_INFINITY);
  }
}
