package org.risdesigner.study;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.risdesigner.channel.ChannelModel;
import org.risdesigner.optimize.Monitor;
import org.risdesigner.optimize.Problem;
import org.risdesigner.optimize.catalog.Methods;

/**
 * Follows a scenario as it is dragged: it draws only the links that have changed, and starts from
 * the last answer. One update runs at a time.
 */
public final class LiveSolver {
  private static final int ITERATIONS = 6;

  private record Answer(Job job, Outcome outcome) {}

  private final ChannelModel model = new ChannelModel();
  private final AtomicReference<Optional<Answer>> last = new AtomicReference<>(Optional.empty());

  /** Takes a finished run as the start of the next update. Any thread may call this. */
  public void startFrom(Job job, Outcome outcome) {
    last.set(Optional.of(new Answer(job, outcome)));
  }

  /** Finds a good answer quickly. It meets the targets, but may lie somewhat above a full run's. */
  public Outcome update(Job job, Monitor monitor) {
    Optional<Answer> answer = Objects.requireNonNull(last.get());
    Optional<Methods.Start> start =
        answer.flatMap(
            known ->
                known
                    .outcome()
                    .result()
                    .solution()
                    .map(
                        solution ->
                            new Methods.Start(
                                known.job().problem(model, monitor::checkpoint),
                                solution.reflection(),
                                ITERATIONS)));
    Problem problem = job.problem(model, monitor::checkpoint);
    Outcome outcome =
        new Outcome(
            job.setup(),
            problem,
            Methods.solve(problem, job.settings(), job.seed(), monitor, start));
    last.compareAndSet(answer, Optional.of(new Answer(job, outcome)));
    return outcome;
  }
}
