package org.risdesigner.job;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.optimize.PowerProblem;
import org.risdesigner.optimize.SolverMonitor;
import org.risdesigner.optimize.catalog.MethodCatalog;

/**
 * Follows a scenario as it is dragged: it draws only the links that have changed, and starts from
 * the last answer. One update runs at a time.
 */
public final class LiveSolver {
  private static final int ITERATIONS = 6;

  private record Answer(Job job, JobResult jobResult) {}

  private final ChannelGenerator generator = new ChannelGenerator();
  private final AtomicReference<Optional<Answer>> last = new AtomicReference<>(Optional.empty());

  /** Takes a finished run as the start of the next update. Any thread may call this. */
  public void startFrom(Job job, JobResult jobResult) {
    last.set(Optional.of(new Answer(job, jobResult)));
  }

  /** Finds a good answer quickly. It meets the targets, but may lie somewhat above a full run's. */
  public JobResult update(Job job, SolverMonitor monitor) {
    Optional<Answer> answer = Objects.requireNonNull(last.get());
    Optional<MethodCatalog.Start> start =
        answer.flatMap(
            known ->
                known
                    .jobResult()
                    .result()
                    .solution()
                    .map(
                        solution ->
                            new MethodCatalog.Start(
                                known.job().problem(generator, monitor::checkpoint),
                                solution.reflection(),
                                ITERATIONS)));
    PowerProblem problem = job.problem(generator, monitor::checkpoint);
    JobResult jobResult =
        new JobResult(
            job.description(),
            problem,
            MethodCatalog.solve(problem, job.settings(), job.seed(), monitor, start));
    last.compareAndSet(answer, Optional.of(new Answer(job, jobResult)));
    return jobResult;
  }
}
