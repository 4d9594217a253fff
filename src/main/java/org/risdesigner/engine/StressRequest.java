package org.risdesigner.engine;

import java.util.List;
import java.util.function.Consumer;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.Perturbation;
import org.risdesigner.job.SensitivityAnalysis;
import org.risdesigner.job.SensitivityResult;
import org.risdesigner.task.Progress;

/** Keeps the phases of a solution, and finds the power that it needs when the channels change. */
public record StressRequest(Job job, JobResult jobResult, Perturbation perturbation, int draws)
    implements Request<SensitivityResult> {

  @Override
  public SensitivityResult answer(
      Engine engine, Progress progress, Consumer<SensitivityResult> partial) {
    return new SensitivityAnalysis(job, jobResult, progress)
        .run(
            List.of(jobResult.solution().orElseThrow()),
            perturbation,
            changesChannels() ? draws : 1)
        .get(0);
  }

  /** Tells whether any draw differs from the design. */
  public boolean changesChannels() {
    return !perturbation.equals(Perturbation.OWN_RADII) || job.hasMovingUsers();
  }
}
