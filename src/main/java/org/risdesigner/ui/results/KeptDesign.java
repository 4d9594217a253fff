package org.risdesigner.ui.results;

import java.util.Arrays;
import lombok.With;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobDescription;
import org.risdesigner.job.JobResult;
import org.risdesigner.scenario.Decibels;

/** A result under a name, with the job that gave it. */
@With
record KeptDesign(String name, Job job, JobResult jobResult) {
  JobDescription description() {
    return jobResult.description();
  }

  /** Returns the transmit power, or NaN if no power meets the targets. */
  double powerDbm() {
    return jobResult
        .result()
        .solution()
        .map(found -> Decibels.dbm(found.powerW()))
        .orElse(Double.NaN);
  }

  /** Returns the rate of the slowest user, with its unit. */
  String leastRate() {
    return jobResult
        .result()
        .solution()
        .map(
            found ->
                description().rateNumber(Arrays.stream(found.sinr()).min().orElseThrow())
                    + " "
                    + description().rateUnit())
        .orElse("none");
  }

  /** Returns the number of elements in all panels together. */
  int elements() {
    return description().panels().stream().mapToInt(panel -> panel.end() - panel.offset()).sum();
  }
}
