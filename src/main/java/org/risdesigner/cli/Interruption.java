package org.risdesigner.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.risdesigner.task.ProgressTracker;

/**
 * While it is open, Ctrl+C asks the work to stop, and the program ends only when the best result so
 * far has been written.
 */
final class Interruption implements AutoCloseable {
  /** The longest wait for work that does not stop. */
  private static final long PATIENCE_SECONDS = 20;

  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook = new Thread(this::awaitResult, "interruption");
  private final ProgressTracker work;

  Interruption(ProgressTracker work) {
    this.work = work;
    Runtime.getRuntime().addShutdownHook(hook);
  }

  private void awaitResult() {
    work.cancel();
    try {
      closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyShuttingDown) {
      work.cancel();
    }
  }
}
