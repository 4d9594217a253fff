package org.risdesigner.ui.common;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.jspecify.annotations.Nullable;

/**
 * Long work that runs in the background and reports its progress as states of type S. Starting new
 * work cancels the previous work. If states arrive faster than they can be shown, only the newest
 * is shown.
 */
public final class BackgroundTask<S> {
  /** The work that a task runs. */
  @FunctionalInterface
  public interface Work<S> {
    /**
     * Does the work. Any thread may call {@code report} and {@code checkpoint}.
     *
     * @param checkpoint throws once the work is no longer wanted
     */
    void run(Consumer<S> report, Runnable checkpoint);
  }

  private final WindowServices services;
  private final Consumer<S> onProgress;
  private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
  private AtomicBoolean currentWorkActive = new AtomicBoolean();

  /**
   * The completion of the latest work. New work waits for it, since it may still be using a file or
   * the cores.
   */
  private CompletableFuture<?> latestWork = CompletableFuture.completedFuture(true);

  /** Creates an idle task. {@code onProgress} receives the reported states on the UI thread. */
  public BackgroundTask(WindowServices services, Consumer<S> onProgress) {
    this.services = services;
    this.onProgress = onProgress;
  }

  public ReadOnlyBooleanProperty runningProperty() {
    return running.getReadOnlyProperty();
  }

  /** Starts work. {@code done} runs on the UI thread, unless the work fails or is cancelled. */
  public void start(Work<S> work, Runnable done) {
    currentWorkActive.set(false);
    AtomicBoolean active = new AtomicBoolean(true);
    currentWorkActive = active;
    running.set(true);
    AtomicReference<@Nullable S> pendingState = new AtomicReference<>();
    Consumer<S> report =
        state -> {
          if (pendingState.getAndSet(state) == null) {
            Platform.runLater(
                () ->
                    Optional.ofNullable(pendingState.getAndSet(null))
                        .filter(newest -> active.get())
                        .ifPresent(onProgress));
          }
        };
    Runnable checkpoint =
        () -> {
          if (!active.get()) {
            throw new CancellationException();
          }
        };
    latestWork =
        latestWork
            .thenRunAsync(checkpoint, services.background().computations())
            .thenRunAsync(() -> work.run(report, checkpoint), services.background().computations())
            .handle(
                (nothing, error) -> {
                  Platform.runLater(
                      () -> {
                        if (active.get()) {
                          cancel();
                          Optional.ofNullable(error)
                              .map(Throwable::getCause)
                              .ifPresentOrElse(services.notifications()::failure, done);
                        }
                      });
                  return true;
                });
  }

  /** Cancels the work. None of its later states is shown. */
  public void cancel() {
    currentWorkActive.set(false);
    running.set(false);
  }
}
