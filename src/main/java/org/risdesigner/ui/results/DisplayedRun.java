package org.risdesigner.ui.results;

import java.util.Optional;
import org.risdesigner.chart.RunSnapshot;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobResult;

/**
 * The run that the window shows.
 *
 * @param jobResult present once the run has ended
 */
public record DisplayedRun(Job job, RunSnapshot snapshot, Optional<JobResult> jobResult) {
  /** Returns a finished run, with the iteration of its solution selected. */
  static DisplayedRun of(Job job, JobResult jobResult) {
    return new DisplayedRun(job, RunSnapshot.of(jobResult), Optional.of(jobResult));
  }

  DisplayedRun at(int drawn, int current) {
    return new DisplayedRun(job, snapshot.at(drawn, current), jobResult);
  }
}
