package org.risdesigner.ui.run;

import java.util.Optional;
import org.risdesigner.chart.Snapshot;
import org.risdesigner.study.Job;
import org.risdesigner.study.Outcome;

/**
 * The run that the window shows.
 *
 * @param outcome present once the run has ended
 */
public record Shown(Job job, Snapshot snapshot, Optional<Outcome> outcome) {
  /** Shows a finished run at its answer. */
  static Shown of(Job job, Outcome outcome) {
    return new Shown(job, Snapshot.of(outcome), Optional.of(outcome));
  }

  Shown at(int drawn, int current) {
    return new Shown(job, snapshot.at(drawn, current), outcome);
  }
}
