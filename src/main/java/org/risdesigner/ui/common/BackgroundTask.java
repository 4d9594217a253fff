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
 * Long work in the background that shows its state as it goes. A new start replaces the one before,
 * and of the states that pile up only the newest is shown.
 */
public final class BackgroundTask<S> {
  /** The work. */
  @FunctionalInterface
  public interface Work<S> {
    /**
     * Does it. Any thread may call the two.
     *
     * @param checkpoint throws once the work is no longer wanted
     */
    void run(Consumer<S> report, Runnable checkpoint);
  }

  private final WindowServices services;
  private final Consumer<S> shown;
  private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
  private AtomicBoolean wanted = new AtomicBoolean();

  /** Each start waits for the one before, which may still hold a file or the cores. */
  private CompletableFuture<?> last = CompletableFuture.completedFuture(true);

  /** Sets it up; {@code shown} runs on the UI thread. */
  public BackgroundTask(WindowServices services, Consumer<S> shown) {
    this.services = services;
    this.shown = shown;
  }

  public ReadOnlyBooleanProperty runningProperty() {
    return running.getReadOnlyProperty();
  }

  /** Starts work. {@code done} runs on the UI thread, unless it fails or is cancelled. */
  public void start(Work<S> work, Runnable done) {
    wanted.set(false);
    AtomicBoolean own = new AtomicBoolean(true);
    wanted = own;
    running.set(true);
    AtomicReference<@Nullable S> waiting = new AtomicReference<>();
    Consumer<S> report =
        state -> {
          if (waiting.getAndSet(state) == null) {
            Platform.runLater(
                () ->
                    Optional.ofNullable(waiting.getAndSet(null))
                        .filter(newest -> own.get())
                        .ifPresent(shown));
          }
        };
    Runnable checkpoint =
        () -> {
          if (!own.get()) {
            throw new CancellationException();
          }
        };
    last =
        last.thenRunAsync(checkpoint, services.background().computations())
            .thenRunAsync(() -> work.run(report, checkpoint), services.background().computations())
            .handle(
                (nothing, error) -> {
                  Platform.runLater(
                      () -> {
                        if (own.get()) {
                          cancel();
                          Optional.ofNullable(error)
                              .map(Throwable::getCause)
                              .ifPresentOrElse(services.notifications()::failure, done);
                        }
                      });
                  return true;
                });
  }

  /** Stops the work. Nothing more of it is shown. */
  public void cancel() {
    wanted.set(false);
    running.set(false);
  }
}
