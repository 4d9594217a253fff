package org.risdesigner.ui.results;

import java.util.Optional;
import java.util.function.Supplier;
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
import lombok.With;
import org.jspecify.annotations.Nullable;
import org.risdesigner.job.BetterStart;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobCost;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.JobResultText;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.planning.PlanningText;
import org.risdesigner.planning.SensitivityCurves;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.task.Progress;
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
  private final BackgroundTask<FollowUp> followUps;

  private @Nullable Job runningJob;

  /**
   * Whether the present run is a live update that the user did not start. Such a run is not played
   * back, and reports bad input only in the status bar.
   */
  private boolean automatic;

  /** Whether the user has stopped the present run, and so wants no more work on it. */
  private boolean stopped;

  @With
  private record FollowUp(DisplayedRun run, String movement, Optional<BetterStart> betterStart) {}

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
    DisplayedRun shown = DisplayedRun.of(earlier, jobResult);
    playback.jumpTo(Optional.of(shown));
    followUps.start((report, progress) -> report.accept(withMovement(shown, progress)));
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
    return run.runningProperty().get() && !wanted.equals(runningJob);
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
    runningJob = next;
    IterationBuffer iterations = new IterationBuffer(next);
    run.start(
        (report, progress) -> {
          Supplier<DisplayedRun> solve =
              () -> DisplayedRun.of(next, next.run(progress, iterations));
          report.accept(
              JobCost.of(next).suitsScalarLoops() ? Kernels.withReadyLoops(solve) : solve.get());
        },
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
    boolean tryOtherStarts = !automatic;
    if (jobResult.solution().isPresent()
        && jobResult.description().tiling().count() > 0
        && !stopped) {
      followUps.start(
          (report, progress) -> {
            DisplayedRun bounded =
                DisplayedRun.of(ended.job(), ended.job().withLowerBound(jobResult, progress));
            report.accept(new FollowUp(bounded, "", Optional.empty()));
            FollowUp moved = withMovement(bounded, progress);
            report.accept(moved);
            if (tryOtherStarts) {
              report.accept(
                  moved.withBetterStart(BetterStart.find(ended.job(), jobResult, progress)));
            }
          });
    }
  }

  /** Finds how far users can move before half of the saving is gone, if there is a saving. */
  private static FollowUp withMovement(DisplayedRun ended, Progress progress) {
    JobResult jobResult = ended.jobResult().orElseThrow();
    return new FollowUp(
        ended,
        SensitivityCurves.appliesTo(jobResult)
            ? PlanningText.movement(
                SensitivityCurves.untilHalfIsGone(ended.job(), jobResult, progress))
            : "",
        Optional.empty());
  }

  private void show(FollowUp found) {
    playback.amend(found.run());
    movement.set(found.movement());
    betterStart.set(found.betterStart());
  }
}
