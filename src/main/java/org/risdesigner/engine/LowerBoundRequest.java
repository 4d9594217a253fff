package org.risdesigner.engine;

import java.util.function.Consumer;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobResult;
import org.risdesigner.task.Progress;

/** Adds the lower bound to a job's result, if one is known for its kind of problem. */
public record LowerBoundRequest(Job job, JobResult jobResult) implements Request<JobResult> {

  @Override
  public JobResult answer(Engine engine, Progress progress, Consumer<JobResult> partial) {
    return job.withLowerBound(jobResult, progress);
  }
}
