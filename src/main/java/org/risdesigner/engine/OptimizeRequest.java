package org.risdesigner.engine;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobCost;
import org.risdesigner.job.JobResult;
import org.risdesigner.optimize.IterationListener;
import org.risdesigner.task.Progress;

/**
 * Optimizes a job. If it is cancelled or fails, the result says so, and holds the best point so
 * far.
 *
 * @param listener sees each iteration
 */
public record OptimizeRequest(Job job, IterationListener listener) implements Request<JobResult> {
  public OptimizeRequest(Job job) {
    this(job, IterationListener.NONE);
  }

  @Override
  public JobResult answer(Engine engine, Progress progress, Consumer<JobResult> partial) {
    Supplier<JobResult> solve = () -> job.run(progress, listener);
    return JobCost.of(job).suitsScalarLoops() ? engine.withQuickestLoops(solve) : solve.get();
  }
}
