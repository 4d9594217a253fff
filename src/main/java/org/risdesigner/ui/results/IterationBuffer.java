package org.risdesigner.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.risdesigner.chart.RunSnapshot;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobDescription;
import org.risdesigner.optimize.Iteration;
import org.risdesigner.optimize.SolverMonitor;
import org.risdesigner.text.ProgressText;

/**
 * Collects one run's iterations on the solver's thread, for the UI thread to fetch once a frame.
 */
final class IterationBuffer implements SolverMonitor {
  private final Job job;
  private final JobDescription description;
  private final List<Iteration> iterations = new ArrayList<>();
  private OptionalDouble noRisPowerW = OptionalDouble.empty();
  private @Nullable DisplayedRun fetched;
  private volatile boolean cancelled;
  private final ProgressText text = new ProgressText();
  private volatile Progress progress = new Progress("", 0);

  /** How far the present part of the run has come, in words and as a share. */
  record Progress(String text, double share) {}

  IterationBuffer(Job job) {
    this.job = job;
    description = job.description();
  }

  Job job() {
    return job;
  }

  @Override
  public void progressed(String activity, double share) {
    progress = new Progress(text.of(activity, share), share);
  }

  Progress progress() {
    return progress;
  }

  void cancel() {
    cancelled = true;
  }

  @Override
  public boolean cancelled() {
    return cancelled;
  }

  @Override
  public synchronized void withoutPanels(double powerW) {
    noRisPowerW = OptionalDouble.of(powerW);
  }

  @Override
  public synchronized void iterated(Iteration iteration) {
    iterations.add(iteration);
    fetched = null;
  }

  /** Returns the run so far, unless it has nothing to show yet. */
  synchronized Optional<DisplayedRun> fetch() {
    if (fetched == null && !iterations.isEmpty()) {
      int count = iterations.size();
      fetched =
          new DisplayedRun(
              job,
              new RunSnapshot(
                  description,
                  job.settings(),
                  noRisPowerW,
                  List.copyOf(iterations),
                  count,
                  count - 1,
                  Optional.empty(),
                  OptionalDouble.empty(),
                  List.of()),
              Optional.empty());
    }
    return Optional.ofNullable(fetched);
  }
}
