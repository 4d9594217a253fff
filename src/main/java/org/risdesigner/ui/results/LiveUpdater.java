package org.risdesigner.ui.results;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.LiveSolver;
import org.risdesigner.optimize.SolverMonitor;
import org.risdesigner.ui.common.CoalescingTask;
import org.risdesigner.ui.common.OncePerFrame;
import org.risdesigner.ui.common.WindowServices;

/**
 * Keeps the result up to date by itself. During a drag it follows with quick updates, of which the
 * newest position always wins. When the drag ends, and after any other edit, it makes a full run,
 * so the answer is the very one that Optimize gives.
 */
public final class LiveUpdater {
  private final BooleanProperty on = new SimpleBooleanProperty();
  private final OptimizationRunner runner;
  private final ObservableValue<Boolean> dragging;
  private final LiveSolver solver = new LiveSolver();
  private final CoalescingTask<Request, Optional<JobResult>> updates;

  /** Stands for the present drag; cancelled when that ends, which also voids its late updates. */
  private @Nullable IterationBuffer drag;

  private record Request(Job job, IterationBuffer drag) {}

  /** Starts switched off. */
  public LiveUpdater(
      WindowServices services, OptimizationRunner runner, ObservableValue<Boolean> dragging) {
    this.runner = runner;
    this.dragging = dragging;
    updates =
        new CoalescingTask<>(
            services.background(),
            this::solve,
            (request, jobResult) -> {
              if (!request.drag().cancelled()) {
                jobResult.ifPresent(found -> runner.update(DisplayedRun.of(request.job(), found)));
              }
            },
            error -> {
              if (drag != null) {
                runner.failed(error, true);
              }
            });
    // One edit changes several of these, and a frame later all have settled.
    new OncePerFrame(this::react).on(on, runner.job(), dragging);
  }

  public BooleanProperty onProperty() {
    return on;
  }

  private Optional<JobResult> solve(Request request) {
    try {
      return Optional.of(
          solver.update(request.job(), SolverMonitor.checking(request.drag()::checkpoint)));
    } catch (CancellationException dragEnded) {
      return Optional.empty();
    }
  }

  private void react() {
    Job job = runner.job().getValue();
    boolean current =
        runner.playback().shown().filter(shown -> shown.job().equals(job)).isPresent();
    if (on.get() && dragging.getValue()) {
      if (drag == null && !current) {
        drag = new IterationBuffer(job);
        runner
            .playback()
            .shown()
            .ifPresent(
                shown ->
                    shown
                        .jobResult()
                        .ifPresent(jobResult -> solver.startFrom(shown.job(), jobResult)));
        runner.expectUpdate();
      }
      if (drag != null) {
        updates.request(new Request(job, drag));
      }
    } else if (drag != null) {
      drag.cancel();
      drag = null;
      runner.refresh();
    } else if (on.get() && (!current || runner.isBusyWithOther(job))) {
      runner.refresh();
    }
  }
}
