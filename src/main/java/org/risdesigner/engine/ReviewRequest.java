package org.risdesigner.engine;

import java.util.Optional;
import java.util.function.Consumer;
import lombok.With;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.MoveTolerance;
import org.risdesigner.task.Progress;

/**
 * Finds what else is worth knowing of a result: its lower bound, how far users may move, and
 * whether another start is better.
 */
public record ReviewRequest(Job job, JobResult jobResult, boolean tryOtherStarts)
    implements Request<ReviewRequest.Review> {
  /** What has been found so far. The result has its bound. */
  @With
  public record Review(
      JobResult jobResult,
      Optional<MoveTolerance> moveTolerance,
      Optional<BetterStart> betterStart) {}

  @Override
  public ReviewRequest.Review answer(
      Engine engine, Progress progress, Consumer<ReviewRequest.Review> partial) {

    Review review = new Review(jobResult, Optional.empty(), Optional.empty());
    if (jobResult.solution().isEmpty() || jobResult.description().tiling().count() == 0) {
      return review;
    }
    if (jobResult.lowerBoundW().isEmpty()) {
      review = review.withJobResult(job.withLowerBound(jobResult, progress));
      partial.accept(review);
    }
    review = review.withMoveTolerance(MoveTolerance.find(job, jobResult, progress));
    partial.accept(review);
    return tryOtherStarts
        ? review.withBetterStart(BetterStart.find(job, jobResult, progress))
        : review;
  }
}
