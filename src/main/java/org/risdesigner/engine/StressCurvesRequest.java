package org.risdesigner.engine;

import java.util.function.Consumer;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.SensitivityCurves;
import org.risdesigner.task.Progress;

/** Finds how much of the panels' saving is left, for each kind and size of change. */
public record StressCurvesRequest(Job job, JobResult jobResult, int drawsPerPoint)
    implements Request<SensitivityCurves> {

  @Override
  public SensitivityCurves answer(
      Engine engine, Progress progress, Consumer<SensitivityCurves> partial) {
    return SensitivityCurves.of(job, jobResult, drawsPerPoint, progress, partial);
  }
}
