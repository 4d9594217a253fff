package org.risdesigner.ui.run;

import java.util.Objects;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.concurrent.Service;
import javafx.concurrent.Task;
import javafx.scene.control.ProgressIndicator;
import org.jspecify.annotations.Nullable;
import org.risdesigner.chart.Snapshot;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.study.Job;
import org.risdesigner.study.Outcome;
import org.risdesigner.ui.common.Shell;

/**
 * Optimizes in a background service, and afterwards finds the lower bound. Only the newest run is
 * ever shown.
 */
public final class Runner {
  private final Playback playback = new Playback();
  private final ObservableValue<Job> job;
  private final Shell shell;
  private final ObjectProperty<Optional<Snapshot>> pinned =
      new SimpleObjectProperty<>(Optional.empty());
  private final BooleanProperty following = new SimpleBooleanProperty();
  private @Nullable Feed feed;

  /** Whether the present run was not asked for, and so neither plays back nor complains. */
  private boolean quiet;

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
    this.shell = shell;
    service.setExecutor(shell.background().computations());
    service.setOnSucceeded(event -> finished(service.getValue()));
    service.setOnFailed(event -> failed(service.getException()));
    shell
        .notices()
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

  /** Returns the run with which later ones are compared. */
  public ObjectProperty<Optional<Snapshot>> pinned() {
    return pinned;
  }

  /**
   * Tells whether the run on screen is of something other than the present job, with no update on
   * its way.
   */
  public BooleanBinding stale() {
    return Bindings.createBooleanBinding(
        () ->
            !following.get()
                && playback
                    .shown()
                    .filter(shown -> !shown.job().equals(job.getValue()))
                    .isPresent(),
        job,
        playback.shownProperty(),
        following);
  }

  /** Optimizes the present job, in place of any run that is going on. */
  public void start() {
    shell.notices().clear();
    shell.notices().inform("Optimizing…");
    following.set(false);
    playback.follow(launch(false)::fetch);
  }

  /** Asks the run to stop, which then ends with its best valid point so far. */
  public void cancel() {
    if (feed != null) {
      feed.cancel();
    }
  }

  /** Abandons the run and takes the result off the screen. */
  public void clear() {
    abandon();
    following.set(false);
    playback.jumpTo(Optional.empty());
  }

  ObservableValue<Job> job() {
    return job;
  }

  boolean isBusyWithOther(Job wanted) {
    return service.isRunning() && feed != null && !feed.job().equals(wanted);
  }

  /** Optimizes the present job, and leaves the last result on screen until that is done. */
  void refresh() {
    expectUpdate();
    launch(true);
  }

  /** Abandons any run, since a newer result is on its way. */
  void expectUpdate() {
    abandon();
    following.set(true);
    playback.jumpTo(
        playback
            .shown()
            .flatMap(shown -> shown.outcome().map(outcome -> Shown.of(shown.job(), outcome))));
  }

  /** Shows a result that follows a drag. */
  void update(Shown run) {
    following.set(true);
    playback.jumpTo(Optional.of(run));
  }

  /** Reports why no result has come, in the status bar if nobody asked for one. */
  void failed(Throwable error, boolean unasked) {
    following.set(false);
    playback.jumpTo(playback.shown().filter(shown -> shown.outcome().isPresent()));
    boolean minor = unasked && error instanceof InvalidInputException;
    shell.notices().inform(minor ? String.valueOf(error.getMessage()) : "");
    if (!minor) {
      shell.notices().failure(error);
    }
  }

  private void failed(Throwable error) {
    failed(error, quiet);
  }

  private void abandon() {
    cancel();
    service.cancel();
  }

  private Feed launch(boolean unasked) {
    cancel();
    quiet = unasked;
    Feed next = new Feed(job.getValue());
    feed = next;
    // Restarting detaches the old task, so that its result can never arrive.
    service.restart();
    return next;
  }

  private void finished(Shown run) {
    if (quiet) {
      playback.jumpTo(Optional.of(run));
    } else {
      playback.finish(run);
    }
    following.set(false);
    Outcome outcome = run.outcome().orElseThrow();
    shell.notices().inform(outcome.details());
    Feed own = Objects.requireNonNull(feed);
    if (outcome.result().solution().isPresent()
        && outcome.setup().tiling().count() > 0
        && !own.cancelled()) {
      shell
          .background()
          .compute(
              () -> run.job().bounded(outcome, own::checkpoint),
              bounded -> {
                if (!own.cancelled()) {
                  playback.amend(Shown.of(run.job(), bounded));
                }
              },
              error -> {
                if (!own.cancelled()) {
                  shell.notices().failure(error);
                }
              });
    }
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
