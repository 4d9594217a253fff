package org.risdesigner.ui.run;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.risdesigner.optimize.Monitor;
import org.risdesigner.study.Job;
import org.risdesigner.study.LiveSolver;
import org.risdesigner.study.Outcome;
import org.risdesigner.ui.common.Latest;
import org.risdesigner.ui.common.Redraw;
import org.risdesigner.ui.common.Shell;

/**
 * Keeps the result up to date by itself. During a drag it follows with quick updates, of which the
 * newest position always wins. When the drag ends, and after any other edit, it makes a full run,
 * so the answer is the very one that Optimize gives.
 */
public final class Live {
  private final BooleanProperty on = new SimpleBooleanProperty();
  private final Runner runner;
  private final ObservableValue<Boolean> dragging;
  private final LiveSolver solver = new LiveSolver();
  private final Latest<Request, Optional<Outcome>> updates;

  /** Stands for the present drag; cancelled when that ends, which also voids its late updates. */
  private @Nullable Feed drag;

  private record Request(Job job, Feed drag) {}

  /** Starts switched off. */
  public Live(Shell shell, Runner runner, ObservableValue<Boolean> dragging) {
    this.runner = runner;
    this.dragging = dragging;
    updates =
        new Latest<>(
            shell.background(),
            this::solve,
            (request, outcome) -> {
              if (!request.drag().cancelled()) {
                outcome.ifPresent(found -> runner.update(Shown.of(request.job(), found)));
              }
            },
            error -> {
              if (drag != null) {
                runner.failed(error, true);
              }
            });
    // One edit changes several of these, and a frame later all have settled.
    new Redraw(this::react).on(on, runner.job(), dragging);
  }

  public BooleanProperty onProperty() {
    return on;
  }

  private Optional<Outcome> solve(Request request) {
    try {
      return Optional.of(
          solver.update(request.job(), Monitor.checking(request.drag()::checkpoint)));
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
        drag = new Feed(job);
        runner
            .playback()
            .shown()
            .ifPresent(
                shown ->
                    shown.outcome().ifPresent(outcome -> solver.startFrom(shown.job(), outcome)));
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
