package org.risdesigner.ui.common;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ProgressIndicator;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.risdesigner.engine.Request;
import org.risdesigner.task.Progress;
import org.risdesigner.task.ProgressTracker;

/**
 * Long work that runs in the background, and whose results of type S are shown as they grow.
 * Starting new work cancels the previous work. If results arrive faster than they can be shown,
 * only the newest is shown.
 */
public final class BackgroundTask<S> {
  private static final Duration STATUS_INTERVAL = Duration.millis(250);

  /** The work that a task runs. */
  @FunctionalInterface
  public interface Work<S> {
    /** Does the work. Any thread may call {@code report} with a partial or the final result. */
    void run(Consumer<S> report, Progress progress);
  }

  private final WindowServices services;
  private final Consumer<S> onResult;
  private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
  private final ObjectProperty<ProgressTracker.Status> status =
      new SimpleObjectProperty<>(ProgressTracker.Status.WAITING);
  private final Timeline polling = new Timeline(new KeyFrame(STATUS_INTERVAL, event -> poll()));

  /** The progress of the work whose results are still wanted. */
  private volatile @Nullable ProgressTracker current;

  /**
   * The end of the latest work. New work waits for it, since it may be using a file or the cores.
   */
  private CompletableFuture<?> latestWork = CompletableFuture.completedFuture(true);

  /** Creates an idle task. {@code onResult} receives the reported results on the UI thread. */
  public BackgroundTask(WindowServices services, Consumer<S> onResult) {
    this.services = services;
    this.onResult = onResult;
    polling.setCycleCount(Timeline.INDEFINITE);
  }

  public ReadOnlyBooleanProperty runningProperty() {
    return running.getReadOnlyProperty();
  }

  /** Returns how far the running work has come. It changes a few times a second at most. */
  public ObservableValue<ProgressTracker.Status> status() {
    return status;
  }

  /** Calls back whenever the running work has come further. */
  public void onStatus(Consumer<ProgressTracker.Status> listener) {
    status.subscribe(
        now -> {
          if (!now.equals(ProgressTracker.Status.WAITING)) {
            listener.accept(now);
          }
        });
  }

  /**
   * Lets the window's status bar say and show how far the work has come, after a word such as
   * "Optimizing".
   */
  public void showInStatusBar(String doing) {
    onStatus(now -> services.notifications().inform(doing + "… " + now.text()));
    Runnable showShare =
        () -> {
          double share = status.get().share();
          services
              .notifications()
              .statusBar()
              .setProgress(
                  share > 0 || !running.get() ? share : ProgressIndicator.INDETERMINATE_PROGRESS);
        };
    status.subscribe(now -> showShare.run());
    running.subscribe(now -> showShare.run());
  }

  /** Asks the engine, and shows its answer as it grows. If that fails, the user is told why. */
  public void ask(Request<S> request) {
    start(asking(request, answer -> answer));
  }

  /** Returns the work that asks the engine, and prepares each of its answers for showing. */
  public <R> Work<S> asking(Request<R> request, Function<R, S> prepare) {
    return (report, progress) -> {
      Consumer<R> show = answer -> report.accept(prepare.apply(answer));
      show.accept(services.engine().run(request, progress, show));
    };
  }

  /** Starts work. If it fails, the user is told why. */
  public void start(Work<S> work) {
    start(work, () -> {});
  }

  /** Starts work. {@code done} runs on the UI thread, unless the work fails or is cancelled. */
  public void start(Work<S> work, Runnable done) {
    start(work, done, services.notifications()::failure);
  }

  /** Starts work, whose failure goes to {@code failed} on the UI thread. */
  public void start(Work<S> work, Runnable done, Consumer<Throwable> failed) {
    stop();
    ProgressTracker own = new ProgressTracker();
    current = own;
    poll();
    polling.playFromStart();
    running.set(true);
    AtomicReference<@Nullable S> pending = new AtomicReference<>();
    Consumer<S> report =
        result -> {
          if (pending.getAndSet(result) == null) {
            ifStillWanted(
                own, () -> Optional.ofNullable(pending.getAndSet(null)).ifPresent(onResult));
          }
        };
    latestWork =
        latestWork
            .thenRunAsync(
                () -> {
                  if (own.equals(current)) {
                    work.run(report, own);
                  }
                },
                services.background().computations())
            .handle(
                (nothing, error) -> {
                  ifStillWanted(
                      own,
                      () -> {
                        cancel();
                        Optional.ofNullable(error)
                            .map(Throwable::getCause)
                            .ifPresentOrElse(failed, done);
                      });
                  return true;
                });
  }

  /** Asks the work to stop early. What it reports until it has ended is still shown. */
  public void stop() {
    Optional.ofNullable(current).ifPresent(ProgressTracker::cancel);
  }

  /** Cancels the work. None of its later results is shown. */
  public void cancel() {
    stop();
    current = null;
    polling.stop();
    poll();
    running.set(false);
  }

  private void poll() {
    ProgressTracker progress = current;
    status.set(progress == null ? ProgressTracker.Status.WAITING : progress.status());
  }

  private void ifStillWanted(ProgressTracker work, Runnable action) {
    Platform.runLater(
        () -> {
          if (work.equals(current)) {
            action.run();
          }
        });
  }
}
