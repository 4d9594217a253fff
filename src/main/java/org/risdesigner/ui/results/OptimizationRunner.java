package org.risdesigner.ui.results;

import java.util.Objects;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.risdesigner.engine.BetterStart;
import org.risdesigner.engine.OptimizeRequest;
import org.risdesigner.engine.ReviewRequest;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.text.JobResultText;
import org.risdesigner.job.text.MovementText;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.ui.common.BackgroundTask;
import org.risdesigner.ui.common.WindowServices;

/**
 * Optimizes in the background, and afterwards finds the lower bound, how far users may move, and
 * whether another start is better. Only the newest run is ever shown.
 */
public final class OptimizationRunner {
  private final Playback playback = new Playback();
  private final ObservableValue<Job> job;
  private final WindowServices services;

  private final BooleanProperty updateExpected = new SimpleBooleanProperty();
  private final StringProperty movement = new SimpleStringProperty("");
  private final ObjectProperty<Optional<BetterStart>> betterStart =
      new SimpleObjectProperty<>(Optional.empty());
  private final BackgroundTask<DisplayedRun> run;

  /** Finds more about the finished run. It reports all that it has found so far. */
  private final BackgroundTask<ReviewRequest.Review> followUps;

  private @Nullable Job lastJob;

  /**
   * Whether the present run is a live update that the user did not start. Such a run is not played
   * back, and reports bad input only in the status bar.
   */
  private boolean automatic;

  /** Whether the user has stopped the present run, and so wants no more work on it. */
  private boolean stopped;

  /**
   * Creates the runner.
   *
   * @param job what pressing Optimize would solve now
   */
  public OptimizationRunner(WindowServices services, ObservableValue<Job> job) {
    this.job = job;
    this.services = services;
    run = new BackgroundTask<>(services, this::finished);
    followUps = new BackgroundTask<>(services, this::show);
    run.showInStatusBar("Optimizing");
  }

  public Playback playback() {
    return playback;
  }

  public ReadOnlyBooleanProperty runningProperty() {
    return run.runningProperty();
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
    lastJob = earlier;
    playback.jumpTo(Optional.of(DisplayedRun.of(earlier, jobResult)));
    followUps.ask(new ReviewRequest(earlier, jobResult, false));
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
    services.notifications().clearUnlessOffer();
    services.notifications().inform("Optimizing…");
    updateExpected.set(false);
    playback.follow(launch(false)::fetch);
  }

  /** Asks the run to stop, which then ends with its best valid point so far. */
  public void cancel() {
    stopped = true;
    run.stop();
    followUps.cancel();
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
    return run.runningProperty().get() && !wanted.equals(lastJob);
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
  void update(DisplayedRun quick) {
    updateExpected.set(true);
    playback.jumpTo(Optional.of(quick));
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

  private void forgetFollowUps() {
    followUps.cancel();
    movement.set("");
    betterStart.set(Optional.empty());
  }

  private void abandon() {
    forgetFollowUps();
    run.cancel();
  }

  private IterationBuffer launch(boolean isAutomatic) {
    forgetFollowUps();
    automatic = isAutomatic;
    stopped = false;
    Job next = job.getValue();
    lastJob = next;
    IterationBuffer iterations = new IterationBuffer(next);
    run.start(
        run.asking(
            new OptimizeRequest(next, iterations), jobResult -> DisplayedRun.of(next, jobResult)),
        () -> {},
        error -> failed(error, isAutomatic));
    return iterations;
  }

  private void finished(DisplayedRun ended) {
    run.cancel();
    if (automatic) {
      playback.jumpTo(Optional.of(ended));
    } else {
      playback.finish(ended);
    }
    updateExpected.set(false);
    JobResult jobResult = ended.jobResult().orElseThrow();
    services.notifications().inform(new JobResultText(jobResult).details());
    if (!stopped) {
      followUps.ask(new ReviewRequest(ended.job(), jobResult, !automatic));
    }
  }

  private void show(ReviewRequest.Review found) {
    playback.amend(DisplayedRun.of(Objects.requireNonNull(lastJob), found.jobResult()));
    movement.set(found.moveTolerance().map(MovementText::of).orElse(""));
    betterStart.set(found.betterStart());
  }
}
