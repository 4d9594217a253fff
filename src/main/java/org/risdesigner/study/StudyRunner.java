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
 * Makes the missing trials of a study, each on one thread.
 *
 * @param threads the most to use; fewer if the heap would not hold so many trials at once
 * @param progress hears how far it has come twice a second, on the calling thread
 * @param checkpoint called often on the calling thread; it may throw to abandon the study
 */
public record StudyRunner(int threads, Consumer<StudyProgress> progress, Runnable checkpoint) {
  private static final long REPORT_NANOS = 500_000_000;

  /**
   * Returns the results of a part.
   *
   * @param known trials from an earlier start, which are not made again
   * @param finished hears each new trial, on the calling thread
   */
  public StudyResults run(
      Study study, StudyPart part, List<Trial> known, Consumer<Trial> finished) {
    double fitting = (MemoryLimit.usableBytes() - study.resultBytes()) / study.requireRunnable();
    List<Trial> done = new ArrayList<>(new StudyResults(study, known).trials());
    Set<Long> keys = done.stream().map(Trial::key).collect(Collectors.toSet());
    // Trial by trial, so that all points fill evenly.
    Queue<int[]> waiting = new ConcurrentLinkedQueue<>();
    IntStream.rangeClosed(1, study.trials())
        .filter(part::holds)
        .forEach(
            number ->
                IntStream.range(0, study.points())
                    .filter(point -> !keys.contains(Trial.key(point, number)))
                    .forEach(point -> waiting.add(new int[] {point, number})));
    int total = done.size() + waiting.size();
    int told = done.size();
    TimeLeftEstimator pace = new TimeLeftEstimator(threads, System.nanoTime());
    long reported = System.nanoTime();
    progress.accept(
        new StudyProgress(new StudyResults(study, done), total, OptionalDouble.empty()));
    try (Crew crew = new Crew()) {
      for (int w = 0; w < Math.max(1, Math.min(threads, (int) fitting)); w++) {
        crew.hire(study, waiting);
      }
      while (done.size() < total) {
        checkpoint.run();
        crew.next()
            .ifPresent(
                finished.andThen(done::add).andThen(trial -> pace.finished(System.nanoTime())));
        if (System.nanoTime() - reported > REPORT_NANOS && done.size() > told) {
          told = done.size();
          progress.accept(
              new StudyProgress(
                  new StudyResults(study, done), total, pace.secondsFor(total - told)));
          reported = System.nanoTime();
        }
      }
    }
    StudyResults results = new StudyResults(study, done);
    progress.accept(new StudyProgress(results, total, OptionalDouble.empty()));
    return results;
  }

  /**
   * The working threads. Each is a pool of its own, which keeps a solver's parallel loops on it.
   */
  private static final class Crew implements SolverMonitor, AutoCloseable {
    private final List<ForkJoinPool> pools = new ArrayList<>();
    private final List<ForkJoinTask<?>> tasks = new ArrayList<>();
    private final BlockingQueue<Trial> results = new LinkedBlockingQueue<>();
    private volatile boolean stopped;

    void hire(Study study, Queue<int[]> waiting) {
      ForkJoinPool pool = new ForkJoinPool(1);
      pools.add(pool);
      tasks.add(
          pool.submit(
              () -> {
                for (int[] next = waiting.poll(); next != null; next = waiting.poll()) {
                  results.add(Trial.run(study, next[0], next[1], this));
                }
              }));
    }

    /** Waits a moment for a trial, and passes on what has killed a thread. */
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
