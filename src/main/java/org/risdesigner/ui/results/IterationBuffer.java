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
import org.risdesigner.optimize.IterationListener;

/**
 * Collects one run's iterations on the solver's thread, for the UI thread to fetch once a frame.
 */
final class IterationBuffer implements IterationListener {
  private final Job job;
  private final JobDescription description;
  private final List<Iteration> iterations = new ArrayList<>();
  private OptionalDouble noRisPowerW = OptionalDouble.empty();
  private @Nullable DisplayedRun fetched;

  IterationBuffer(Job job) {
    this.job = job;
    description = job.description();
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
