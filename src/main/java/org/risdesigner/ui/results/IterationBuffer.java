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
  private volatile double tracedShare;
  private volatile String activity = "Tracing paths";

  IterationBuffer(Job job) {
    this.job = job;
    description = job.description();
  }

  Job job() {
    return job;
  }

  @Override
  public void tracing(double share) {
    tracedShare = share;
  }

  @Override
  public void drawing(double share) {
    activity = "Moving the users";
    tracedShare = share;
  }

  /** Says what the share that is done refers to. */
  String activity() {
    return activity;
  }

  /** Returns the share of the links whose paths have been found. */
  double tracedShare() {
    return tracedShare;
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
