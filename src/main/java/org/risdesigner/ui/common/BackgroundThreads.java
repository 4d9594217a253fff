package org.risdesigner.ui.common;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.concurrent.Task;

/** Runs work off the UI thread, and delivers its result on the UI thread. */
public final class BackgroundThreads {
  private final ExecutorService files =
      Executors.newSingleThreadExecutor(daemonThreadFactory("files"));
  private final ExecutorService pool =
      Executors.newCachedThreadPool(daemonThreadFactory("compute"));
  private final Executor computations;

  /** Creates threads that start work at once. */
  public BackgroundThreads() {
    this(CompletableFuture.completedFuture(true));
  }

  /** Creates threads whose computations wait until {@code ready} has completed. */
  public BackgroundThreads(CompletableFuture<?> ready) {
    computations =
        work ->
            pool.execute(
                () -> {
                  ready.join();
                  work.run();
                });
  }

  private static ThreadFactory daemonThreadFactory(String name) {
    return work -> {
      Thread thread = new Thread(work, "ris-" + name);
      thread.setDaemon(true);
      return thread;
    };
  }

  /** Reads or writes files, in the order of the calls. */
  public <T> void file(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    submit(files, work, done, failed);
  }

  /** Writes files, in the order of the calls. */
  public void write(Runnable work, Runnable done, Consumer<Throwable> failed) {
    file(
        () -> {
          work.run();
          return true;
        },
        ignored -> done.run(),
        failed);
  }

  /** Runs a computation, concurrently with any others. */
  public <T> void compute(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    submit(computations, work, done, failed);
  }

  public Executor computations() {
    return computations;
  }

  /** Waits for the files that are still being written. Do not call this on the UI thread. */
  public void finish() {
    CompletableFuture.runAsync(() -> {}, files).join();
  }

  private static <T> void submit(
      Executor executor, Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    Task<T> task =
        new Task<>() {
          @Override
          protected T call() {
            return work.get();
          }
        };
    task.setOnSucceeded(event -> done.accept(task.getValue()));
    task.setOnFailed(event -> failed.accept(task.getException()));
    executor.execute(task);
  }
}
