package org.risdesigner.ui.run;

import java.util.Objects;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.concurrent.Service;
import javafx.concurrent.Task;
import javafx.scene.control.ProgressIndicator;
import org.jspecify.annotations.Nullable;
import org.risdesigner.study.Job;
import org.risdesigner.ui.common.Notices;
import org.risdesigner.ui.common.Shell;

/** Optimizes in a background service. Only the newest run is ever shown. */
public final class Runner {
  private final Playback playback = new Playback();
  private final ObservableValue<Job> job;
  private final Notices notices;
  private @Nullable Feed feed;
  private final Service<Shown> service =
      new Service<>() {
        @Override
        protected Task<Shown> createTask() {
          Feed own = Objects.requireNonNull(feed);
          return new Task<>() {
            @Override
            protected Shown call() {
              return Shown.of(own.job(), own.job().run(own));
            }
          };
        }
      };

  /**
   * Creates the service.
   *
   * @param job what pressing Optimize would solve now
   */
  public Runner(Shell shell, ObservableValue<Job> job) {
    this.job = job;
    notices = shell.notices();
    service.setExecutor(shell.background().computations());
    service.setOnSucceeded(event -> finished(service.getValue()));
    service.setOnFailed(
        event -> {
          playback.jumpTo(playback.shown().filter(shown -> shown.outcome().isPresent()));
          notices.inform("");
          notices.failure(service.getException());
        });
    notices
        .statusBar()
        .progressProperty()
        .bind(
            Bindings.createDoubleBinding(
                this::progress, service.runningProperty(), playback.shownProperty()));
  }

  public Playback playback() {
    return playback;
  }

  public ReadOnlyBooleanProperty runningProperty() {
    return service.runningProperty();
  }

  /** Tells whether the run on screen is of something other than the present job. */
  public BooleanBinding stale() {
    return Bindings.createBooleanBinding(
        () -> playback.shown().filter(shown -> !shown.job().equals(job.getValue())).isPresent(),
        job,
        playback.shownProperty());
  }

  /** Optimizes the present job, in place of any run that is going on. */
  public void start() {
    cancel();
    feed = new Feed(job.getValue());
    notices.clear();
    notices.inform("Optimizing…");
    playback.follow(feed::fetch);
    // Restarting detaches the old task, so that its result can never arrive.
    service.restart();
  }

  /** Asks the run to stop, which then ends with its best valid point so far. */
  public void cancel() {
    if (feed != null) {
      feed.cancel();
    }
  }

  /** Abandons the run and takes the result off the screen. */
  public void clear() {
    cancel();
    service.cancel();
    playback.jumpTo(Optional.empty());
  }

  private void finished(Shown run) {
    playback.finish(run);
    notices.inform(run.outcome().orElseThrow().details());
  }

  private double progress() {
    if (!service.isRunning()) {
      return 0;
    }
    return playback
        .shown()
        .filter(
            shown ->
                shown.outcome().isEmpty()
                    && shown.snapshot().iterations().size() < shown.job().settings().iterations())
        .map(
            shown ->
                (double) shown.snapshot().iterations().size() / shown.job().settings().iterations())
        .orElse(ProgressIndicator.INDETERMINATE_PROGRESS);
  }
}
