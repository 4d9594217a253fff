package org.risdesigner.job;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.optimize.PowerProblem;
import org.risdesigner.optimize.SolverMonitor;
import org.risdesigner.optimize.catalog.MethodCatalog;

/**
 * Re-optimizes a scenario while an item is dragged. It regenerates only the links that have
 * changed, and starts from the last solution. One update runs at a time.
 */
public final class LiveSolver {
  private static final int ITERATIONS = 6;

  private record SolvedJob(Job job, JobResult jobResult) {}

  private final ChannelGenerator generator = new ChannelGenerator();
  private final AtomicReference<Optional<SolvedJob>> last = new AtomicReference<>(Optional.empty());

  /** Takes a finished run as the start of the next update. Any thread may call this. */
  public void startFrom(Job job, JobResult jobResult) {
    last.set(Optional.of(new SolvedJob(job, jobResult)));
  }

  /**
   * Finds a good solution quickly. It meets the targets, but may need somewhat more power than that
   * of a full run.
   */
  public JobResult update(Job job, SolverMonitor monitor) {
    Optional<SolvedJob> previous = Objects.requireNonNull(last.get());
    Optional<MethodCatalog.Start> start =
        previous.flatMap(
            solved ->
                solved
                    .jobResult()
                    .result()
                    .solution()
                    .map(
                        solution ->
                            new MethodCatalog.Start(
                                solved.job().problem(generator, monitor::checkpoint),
                                solution.reflection(),
                                ITERATIONS)));
    PowerProblem problem = job.problem(generator, monitor::checkpoint);
    JobResult jobResult =
        JobResult.of(
            job.description(),
            problem,
            MethodCatalog.solve(problem, job.settings(), job.seed(), monitor, start));
    last.compareAndSet(previous, Optional.of(new SolvedJob(job, jobResult)));
    return jobResult;
  }
}
