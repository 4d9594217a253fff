package org.risdesigner.ui.results;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.concurrent.Service;
import javafx.concurrent.Task;
import javafx.scene.control.ProgressIndicator;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.risdesigner.job.BetterStart;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.JobResultText;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.optimize.SolverMonitor;
import org.risdesigner.planning.PlanningText;
import org.risdesigner.planning.Sensitivity;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.ui.common.WindowServices;

/**
 * Optimizes in a background service, and afterwards finds the lower bound, how far users may move,
 * and whether another start is better. Only the newest run is ever shown.
 */
public final class OptimizationRunner {
  private final Playback playback = new Playback();
  private final ObservableValue<Job> job;
  private final WindowServices services;

  private final BooleanProperty updateExpected = new SimpleBooleanProperty();
  private final StringProperty movement = new SimpleStringProperty("");
  private final ObjectProperty<Optional<BetterStart>> betterStart =
      new SimpleObjectProperty<>(Optional.empty());
  private @Nullable IterationBuffer buffer;

  /** The share that is done of the present part of the run, which is read a few times a second. */
  private final DoubleProperty doneShare = new SimpleDoubleProperty();

  /**
   * Whether the present run is a live update that the user did not start. Such a run is not played
   * back, and reports bad input only in the status bar.
   */
  private boolean automatic;

  private final Service<DisplayedRun> service =
      new Service<>() {
        @Override
        protected Task<DisplayedRun> createTask() {
          IterationBuffer own = Objects.requireNonNull(buffer);
          return new Task<>() {
            @Override
            protected DisplayedRun call() {
              Supplier<DisplayedRun> run = () -> DisplayedRun.of(own.job(), own.job().run(own));
              return own.job().isSmall() ? Kernels.withReadyLoops(run) : run.get();
            }
          };
        }
      };

  /**
   * Creates the service.
   *
   * @param job what pressing Optimize would solve now
   */
  public OptimizationRunner(WindowServices services, ObservableValue<Job> job) {
    this.job = job;
    this.services = services;
    service.setExecutor(services.background().computations());
    service.setOnSucceeded(event -> finished(service.getValue()));
    service.setOnFailed(event -> failed(service.getException()));
    services
        .notifications()
        .statusBar()
        .progressProperty()
        .bind(Bindings.createDoubleBinding(this::progress, service.runningProperty(), doneShare));
    Timeline polling = new Timeline(new KeyFrame(Duration.millis(300), event -> showProgress()));
    polling.setCycleCount(Timeline.INDEFINITE);
    service
        .runningProperty()
        .subscribe(
            running -> {
              doneShare.set(0);
              if (running) {
                polling.playFromStart();
              } else {
                polling.stop();
              }
            });
  }

  private void showProgress() {
    if (buffer != null && !buffer.progress().text().isEmpty()) {
      IterationBuffer.Progress progress = buffer.progress();
      doneShare.set(progress.share());
      services.notifications().inform("Optimizing… " + progress.text());
    }
  }

  public Playback playback() {
    return playback;
  }

  public ReadOnlyBooleanProperty runningProperty() {
    return service.runningProperty();
  }

  /** Returns the finished result on screen, if it is of the present job. */
  public Optional<JobResult> current() {
    return playback
        .shown()
        .filter(shown -> shown.job().equals(job.getValue()))
        .flatMap(DisplayedRun::jobResult);
  }

  /** Shows an earlier result again, in place of any run that is going on. */
  void showAgain(Job earlier, JobResult jobResult) {
    abandon();
    updateExpected.set(false);
    playback.jumpTo(Optional.of(DisplayedRun.of(earlier, jobResult)));
    IterationBuffer own = new IterationBuffer(earlier);
    buffer = own;
    findMovement(own, jobResult);
  }

  /**
   * Tells whether the run on screen is of something other than the present job, with no update on
   * its way.
   */
  public BooleanBinding stale() {
    return Bindings.createBooleanBinding(
        () ->
            !updateExpected.get()
                && playback
                    .shown()
                    .filter(shown -> !shown.job().equals(job.getValue()))
                    .isPresent(),
        job,
        playback.shownProperty(),
        updateExpected);
  }

  /** Optimizes the present job, in place of any run that is going on. */
  public void start() {
    services.notifications().clear();
    services.notifications().inform("Optimizing…");
    updateExpected.set(false);
    playback.follow(launch(false)::fetch);
  }

  /** Asks the run to stop, which then ends with its best valid point so far. */
  public void cancel() {
    if (buffer != null) {
      buffer.cancel();
    }
  }

  /** Abandons the run and takes the result off the screen. */
  public void clear() {
    abandon();
    updateExpected.set(false);
    playback.jumpTo(Optional.empty());
  }

  /** Returns the sentence on how far users can move, once that is known for the run on screen. */
  ObservableValue<String> movement() {
    return movement;
  }

  /** Returns a better result than the run on screen, once another start has found one. */
  ObservableValue<Optional<BetterStart>> betterStart() {
    return betterStart;
  }

  ObservableValue<Job> job() {
    return job;
  }

  boolean isBusyWithOther(Job wanted) {
    return service.isRunning() && buffer != null && !buffer.job().equals(wanted);
  }

  /** Optimizes the present job, and leaves the last result on screen until that is done. */
  void refresh() {
    expectUpdate();
    launch(true);
  }

  /** Abandons any run, since a newer result is on its way. */
  void expectUpdate() {
    abandon();
    updateExpected.set(true);
    playback.jumpTo(
        playback
            .shown()
            .flatMap(
                shown ->
                    shown.jobResult().map(jobResult -> DisplayedRun.of(shown.job(), jobResult))));
  }

  /** Shows a result that follows a drag. */
  void update(DisplayedRun run) {
    updateExpected.set(true);
    playback.jumpTo(Optional.of(run));
  }

  /** Reports why no result has come, in the status bar if nobody asked for one. */
  void failed(Throwable error, boolean isAutomatic) {
    updateExpected.set(false);
    playback.jumpTo(playback.shown().filter(shown -> shown.jobResult().isPresent()));
    boolean minor = isAutomatic && error instanceof InvalidInputException;
    services.notifications().inform(minor ? String.valueOf(error.getMessage()) : "");
    if (!minor) {
      services.notifications().failure(error);
    }
  }

  private void failed(Throwable error) {
    failed(error, automatic);
  }

  private void forgetFollowUps() {
    movement.set("");
    betterStart.set(Optional.empty());
  }

  private void abandon() {
    forgetFollowUps();
    cancel();
    service.cancel();
  }

  private IterationBuffer launch(boolean isAutomatic) {
    cancel();
    forgetFollowUps();
    automatic = isAutomatic;
    IterationBuffer next = new IterationBuffer(job.getValue());
    buffer = next;
    // Restarting detaches the old task, so that its result can never arrive.
    service.restart();
    return next;
  }

  private void finished(DisplayedRun run) {
    if (automatic) {
      playback.jumpTo(Optional.of(run));
    } else {
      playback.finish(run);
    }
    updateExpected.set(false);
    JobResult jobResult = run.jobResult().orElseThrow();
    services.notifications().inform(new JobResultText(jobResult).details());
    IterationBuffer own = Objects.requireNonNull(buffer);
    if (jobResult.result().solution().isPresent()
        && jobResult.description().tiling().count() > 0
        && !own.cancelled()) {
      followUp(
          own,
          () -> run.job().withLowerBound(jobResult, SolverMonitor.checking(own::checkpoint)),
          bounded -> {
            playback.amend(DisplayedRun.of(run.job(), bounded));
            if (!automatic) {
              followUp(
                  own,
                  () -> BetterStart.find(run.job(), jobResult, own::checkpoint),
                  betterStart::set);
            }
            findMovement(own, jobResult);
          });
    }
  }

  /** Finds how far users can move before half of the saving is gone, if there is a saving. */
  private void findMovement(IterationBuffer own, JobResult jobResult) {
    if (Sensitivity.appliesTo(jobResult)) {
      followUp(
          own,
          () ->
              PlanningText.movement(
                  Sensitivity.untilHalfIsGone(own.job(), jobResult, own::checkpoint)),
          movement::set);
    }
  }

  /** Computes something more about a run, unless a newer run replaces it. */
  private <T> void followUp(IterationBuffer own, Supplier<T> work, Consumer<T> done) {
    services
        .background()
        .compute(
            work,
            value -> {
              if (!own.cancelled()) {
                done.accept(value);
              }
            },
            error -> {
              if (!own.cancelled()) {
                services.notifications().failure(error);
              }
            });
  }

  private double progress() {
    if (!service.isRunning()) {
      return 0;
    }
    return doneShare.get() > 0 ? doneShare.get() : ProgressIndicator.INDETERMINATE_PROGRESS;
  }
}
