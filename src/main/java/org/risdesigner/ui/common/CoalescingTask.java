package org.risdesigner.ui.common;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Computes a result from an input that keeps changing. One computation runs at a time. Of the
 * inputs that arrive meanwhile, only the newest is computed next.
 */
public final class CoalescingTask<I, O> {
  private final BackgroundThreads background;
  private final Function<I, O> work;
  private final BiConsumer<I, O> done;
  private final Consumer<Throwable> failed;
  private @Nullable I pendingInput;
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
    pendingInput = input;
    if (!busy) {
      startNext();
    }
  }

  private void startNext() {
    I input = pendingInput;
    pendingInput = null;
    busy = input != null;
    if (input != null) {
      background.compute(
          () -> work.apply(input),
          output -> {
            startNext();
            done.accept(input, output);
          },
          error -> {
            startNext();
            failed.accept(error);
          });
    }
  }
}
