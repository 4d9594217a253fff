package org.risdesigner.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risdesigner.job.MemoryLimit;
import org.risdesigner.optimize.SolverMonitor;

/**
 * Runs the missing trials of a study, each on one thread.
 *
 * @param threads the maximum number of threads; fewer are used if the heap cannot hold that many
 *     trials at once
 * @param progress receives the progress twice a second, on the calling thread
 * @param checkpoint called often on the calling thread; it may throw to abandon the study
 */
public record StudyRunner(int threads, Consumer<StudyProgress> progress, Runnable checkpoint) {
  private static final long REPORT_INTERVAL_NANOS = 500_000_000;

  /**
   * Runs one part of a study, and returns its results.
   *
   * @param earlierTrials trials from an earlier start, which are not run again
   * @param onTrialFinished receives each new trial, on the calling thread
   */
  public StudyResults run(
      TrialPlan study, StudyPart part, List<Trial> earlierTrials, Consumer<Trial> onTrialFinished) {
    double trialsInMemory =
        (MemoryLimit.usableBytes() - study.resultBytes()) / study.requireRunnable();
    List<Trial> done = new ArrayList<>(new StudyResults(study, earlierTrials).trials());
    Set<Long> keys = done.stream().map(Trial::key).collect(Collectors.toSet());
    // Queue by trial number first, so that all points advance evenly.
    Queue<int[]> pending = new ConcurrentLinkedQueue<>();
    IntStream.rangeClosed(1, study.trials())
        .filter(part::contains)
        .forEach(
            number ->
                IntStream.range(0, study.points())
                    .filter(point -> !keys.contains(Trial.key(point, number)))
                    .forEach(point -> pending.add(new int[] {point, number})));
    int total = done.size() + pending.size();
    int reportedCount = done.size();
    TimeLeftEstimator estimator = new TimeLeftEstimator(threads, System.nanoTime());
    long lastReportNanos = System.nanoTime();
    progress.accept(
        new StudyProgress(new StudyResults(study, done), total, OptionalDouble.empty()));
    try (WorkerPool workers = new WorkerPool()) {
      for (int w = 0; w < Math.max(1, Math.min(threads, (int) trialsInMemory)); w++) {
        workers.startWorker(study, pending);
      }
      while (done.size() < total) {
        checkpoint.run();
        workers
            .next()
            .ifPresent(
                onTrialFinished
                    .andThen(done::add)
                    .andThen(trial -> estimator.recordFinish(System.nanoTime())));
        if (System.nanoTime() - lastReportNanos > REPORT_INTERVAL_NANOS
            && done.size() > reportedCount) {
          reportedCount = done.size();
          progress.accept(
              new StudyProgress(
                  new StudyResults(study, done),
                  total,
                  estimator.secondsFor(total - reportedCount)));
          lastReportNanos = System.nanoTime();
        }
      }
    }
    StudyResults results = new StudyResults(study, done);
    progress.accept(new StudyProgress(results, total, OptionalDouble.empty()));
    return results;
  }

  /**
   * The worker threads. Each is a ForkJoinPool of one thread, so that a solver's parallel loops
   * stay on that thread.
   */
  private static final class WorkerPool implements SolverMonitor, AutoCloseable {
    private final List<ForkJoinPool> pools = new ArrayList<>();
    private final List<ForkJoinTask<?>> tasks = new ArrayList<>();
    private final BlockingQueue<Trial> results = new LinkedBlockingQueue<>();
    private volatile boolean stopped;

    void startWorker(TrialPlan study, Queue<int[]> pending) {
      ForkJoinPool pool = new ForkJoinPool(1);
      pools.add(pool);
      tasks.add(
          pool.submit(
              () -> {
                for (int[] next = pending.poll(); next != null; next = pending.poll()) {
                  results.add(Trial.run(study, next[0], next[1], this));
                }
              }));
    }

    /** Waits briefly for a finished trial, and rethrows any error that has ended a worker. */
    Optional<Trial> next() {
      tasks.stream().filter(ForkJoinTask::isCompletedAbnormally).forEach(ForkJoinTask::join);
      try {
        return Optional.ofNullable(results.poll(50, TimeUnit.MILLISECONDS));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
    }

    @Override
    public boolean cancelled() {
      return stopped;
    }

    @Override
    public void close() {
      stopped = true;
      pools.forEach(ForkJoinPool::shutdown);
    }
  }
}
