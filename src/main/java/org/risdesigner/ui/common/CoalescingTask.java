package org.risdesigner.ui.common;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Computes something from an input that keeps changing: one computation at a time, and of those
 * that wait, only the newest.
 */
public final class CoalescingTask<I, O> {
  private final BackgroundThreads background;
  private final Function<I, O> work;
  private final BiConsumer<I, O> done;
  private final Consumer<Throwable> failed;
  private @Nullable I waiting;
  private boolean busy;

  /** Sets up the computation; {@code done} and {@code failed} run on the UI thread. */
  public CoalescingTask(
      BackgroundThreads background,
      Function<I, O> work,
      BiConsumer<I, O> done,
      Consumer<Throwable> failed) {
    this.background = background;
    this.work = work;
    this.done = done;
    this.failed = failed;
  }

  /** Asks for the result of this input. */
  public void request(I input) {
    waiting = input;
    if (!busy) {
      next();
    }
  }

  private void next() {
    I input = waiting;
    waiting = null;
    busy = input != null;
    if (input != null) {
      background.compute(
          () -> work.apply(input),
          output -> {
            next();
            done.accept(input, output);
          },
          error -> {
            next();
            failed.accept(error);
          });
    }
  }
}
