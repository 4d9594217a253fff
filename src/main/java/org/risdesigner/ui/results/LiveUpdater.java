package org.risdesigner.ui.results;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.risdesigner.engine.LiveSolver;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobResult;
import org.risdesigner.task.Progress;
import org.risdesigner.task.ProgressTracker;
import org.risdesigner.ui.common.CoalescingTask;
import org.risdesigner.ui.common.OncePerFrame;
import org.risdesigner.ui.common.WindowServices;

/**
 * Keeps the result up to date automatically. During a drag it makes quick updates, always for the
 * newest position. When the drag ends, and after any other edit, it makes a full run, so the result
 * is exactly the one that Optimize gives.
 */
public final class LiveUpdater {
  private final BooleanProperty enabled = new SimpleBooleanProperty();
  private final OptimizationRunner runner;
  private final ObservableValue<Boolean> dragging;
  private final LiveSolver solver = new LiveSolver();
  private final CoalescingTask<Request, Optional<JobResult>> updates;

  /**
   * The progress of the present drag. It is cancelled when the drag ends, so that updates which
   * finish later are ignored.
   */
  private @Nullable ProgressTracker drag;

  private record Request(Job job, Progress drag) {}

  /** Creates the updater, which is switched off at first. */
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
    // One edit changes several of these values, so react a frame later, when all have settled.
    new OncePerFrame(this::update).on(enabled, runner.job(), dragging);
  }

  public BooleanProperty onProperty() {
    return enabled;
  }

  private Optional<JobResult> solve(Request request) {
    try {
      return Optional.of(solver.update(request.job(), request.drag()));
    } catch (CancellationException dragEnded) {
      return Optional.empty();
    }
  }

  private void startFrom(DisplayedRun shown) {
    shown.jobResult().ifPresent(jobResult -> solver.startFrom(shown.job(), jobResult));
  }

  private void update() {
    Job job = runner.job().getValue();
    boolean upToDate =
        runner.playback().shown().filter(shown -> shown.job().equals(job)).isPresent();
    if (enabled.get() && dragging.getValue()) {
      if (drag == null && !upToDate) {
        drag = new ProgressTracker();
        runner.playback().shown().ifPresent(this::startFrom);
        runner.expectUpdate();
      }
      if (drag != null) {
        updates.request(new Request(job, drag));
      }
    } else if (drag != null) {
      drag.cancel();
      drag = null;
      runner.refresh();
    } else if (enabled.get() && (!upToDate || runner.isBusyWithOther(job))) {
      runner.refresh();
    }
  }
}
