package org.risdesigner.engine;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobResult;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.IterationListener;
import org.risdesigner.optimize.catalog.MethodCatalog;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.task.Progress;

/**
 * Re-optimizes a scenario while an item is dragged. It regenerates only the links that have
 * changed, and starts from the last solution. One update runs at a time.
 */
public final class LiveSolver {
  private static final int ITERATIONS = 6;

  /** Each iteration passes over all subbands, so a band gets fewer. */
  private static final int ITERATIONS_IN_A_BAND = 3;

  private record SolvedJob(Job job, ComplexVector reflection) {
    static Optional<SolvedJob> of(Job job, JobResult jobResult) {
      return jobResult.solution().map(solution -> new SolvedJob(job, solution.reflection()));
    }
  }

  private final ChannelGenerator generator = new ChannelGenerator();
  private final AtomicReference<Optional<SolvedJob>> last = new AtomicReference<>(Optional.empty());

  /** Takes a finished run as the start of the next update. Any thread may call this. */
  public void startFrom(Job job, JobResult jobResult) {
    last.set(SolvedJob.of(job, jobResult));
  }

  /**
   * Finds a good solution quickly. It meets the targets, but may need somewhat more power than that
   * of a full run.
   */
  public JobResult update(Job job, Progress progress) {
    Optional<SolvedJob> previous = Objects.requireNonNull(last.get());
    Optional<MethodCatalog.Start> start =
        previous.map(
            solved ->
                new MethodCatalog.Start(
                    solved.job().problem(generator, progress),
                    solved.reflection(),
                    job.description().subbands() > 1 ? ITERATIONS_IN_A_BAND : ITERATIONS));
    PowerProblem problem = job.problem(generator, progress);
    JobResult jobResult =
        JobResult.of(
            job.description(),
            problem,
            MethodCatalog.solveOnce(
                problem, job.settings(), job.seed(), start, progress, IterationListener.NONE),
            progress);
    last.compareAndSet(previous, SolvedJob.of(job, jobResult));
    return jobResult;
  }
}
