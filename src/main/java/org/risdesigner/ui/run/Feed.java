package org.risdesigner.ui.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.risdesigner.chart.Snapshot;
import org.risdesigner.optimize.Iteration;
import org.risdesigner.optimize.Monitor;
import org.risdesigner.study.Job;
import org.risdesigner.study.Setup;

/**
 * Collects one run's iterations on the solver's thread, for the UI thread to fetch once a frame.
 */
final class Feed implements Monitor {
  private final Job job;
  private final Setup setup;
  private final List<Iteration> iterations = new ArrayList<>();
  private OptionalDouble noRisPowerW = OptionalDouble.empty();
  private @Nullable Shown fetched;
  private volatile boolean cancelled;

  Feed(Job job) {
    this.job = job;
    setup = job.setup();
  }

  Job job() {
    return job;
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
  synchronized Optional<Shown> fetch() {
    if (fetched == null && !iterations.isEmpty()) {
      int count = iterations.size();
      fetched =
          new Shown(
              job,
              new Snapshot(
                  setup,
                  job.settings(),
                  noRisPowerW,
                  List.copyOf(iterations),
                  count,
                  count - 1,
                  Optional.empty(),
                  OptionalDouble.empty()),
              Optional.empty());
    }
    return Optional.ofNullable(fetched);
  }
}
