package org.risdesigner.task;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;

/**
 * Runs many independent tasks, such as trials, draws, starts, places or the rows of a map. As many
 * run at once as there are threads and as fit in memory. The threads that are left over are shared
 * out among the running tasks, for their own parallel loops.
 *
 * @param threads the most threads to use in all
 * @param maxAtOnce the most tasks to run at the same time
 */
public record TaskRunner(int threads, int maxAtOnce, Progress progress) {
  /** One of the tasks. */
  @FunctionalInterface
  public interface Task<T> {
    /**
     * Does the task with this index, counted from 0.
     *
     * @param progress is cancelled once the result is no longer wanted; it ignores reports
     */
    T run(int index, Progress progress);
  }

  /**
   * Returns a runner for all cores or, within a task of another runner, for that task's threads.
   */
  public static TaskRunner of(Progress progress) {
    int threads =
        ownPool()
            .map(ForkJoinPool::getParallelism)
            .orElse(Runtime.getRuntime().availableProcessors());
    return new TaskRunner(threads, threads, progress);
  }

  /** Returns a runner that starts only as many tasks as fit beside what is already held. */
  public TaskRunner withinMemory(double heldBytes, double bytesPerTask) {
    return new TaskRunner(
        threads, Math.min(maxAtOnce, MemoryLimit.howManyFit(heldBytes, bytesPerTask)), progress);
  }

  /**
   * Runs the tasks, and returns their results in the order of their indices.
   *
   * @throws CancellationException if the work is cancelled
   */
  public <T> List<T> map(String activity, int count, Task<T> task) {
    Map<Integer, T> results = new TreeMap<>();
    forEach(activity, count, task, (result, index) -> results.put(index, result));
    progress.checkpoint();
    return List.copyOf(results.values());
  }

  /**
   * Starts the tasks in the order of their indices, and hands each result to {@code finished} on
   * the calling thread. Once the work is cancelled, it starts no more, and returns when the running
   * ones have ended. If a task fails, the others are cancelled and its exception is thrown.
   */
  public <T> void forEach(String activity, int count, Task<T> task, ObjIntConsumer<T> finished) {
    BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    AtomicBoolean abandoned = new AtomicBoolean();
    Progress ofTasks = () -> abandoned.get() || progress.cancelled();
    Runnable worker =
        () -> {
          for (int i = next.getAndIncrement();
              i < count && !ofTasks.cancelled();
              i = next.getAndIncrement()) {
            int index = i;
            T result = task.run(index, ofTasks);
            events.add(
                () -> {
                  finished.accept(result, index);
                  progress.report(activity, (double) done.incrementAndGet() / count);
                });
          }
        };
    int workers = Math.min(count, maxAtOnce);
    AtomicInteger running = new AtomicInteger(workers);
    progress.report(activity, 0);
    try {
      for (int w = 0; w < workers; w++) {
        start(worker, threads / workers, events, running);
      }
      while (running.get() > 0) {
        events.take().run();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      abandoned.set(true);
    }
  }

  /**
   * Starts a worker in a pool of its own, within which its tasks' parallel loops stay. Its threads
   * are of the caller's kind, which decides whether they use the scalar or the vector loops.
   */
  private void start(
      Runnable worker, int ownThreads, Queue<Runnable> events, AtomicInteger running) {
    ForkJoinPool pool =
        new ForkJoinPool(
            ownThreads,
            ownPool()
                .map(ForkJoinPool::getFactory)
                .orElse(ForkJoinPool.defaultForkJoinWorkerThreadFactory),
            null,
            false);
    pool.execute(
        () -> {
          try {
            worker.run();
          } catch (RuntimeException | Error failure) {
            if (!(failure instanceof CancellationException && progress.cancelled())) {
              events.add(
                  () -> {
                    throw failure;
                  });
            }
          } finally {
            pool.shutdown();
            events.add(running::decrementAndGet);
          }
        });
  }

  private static Optional<ForkJoinPool> ownPool() {
    return Optional.ofNullable(ForkJoinTask.getPool())
        .filter(pool -> !pool.equals(ForkJoinPool.commonPool()));
  }
}
