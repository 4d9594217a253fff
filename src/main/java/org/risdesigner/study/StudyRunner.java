package org.risdesigner.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lombok.With;
import org.risdesigner.task.MemoryLimit;
import org.risdesigner.task.Progress;
import org.risdesigner.task.TaskRunner;
import org.risdesigner.text.NumberText;

/**
 * Runs the missing trials of a study, each on one thread, so that their times can be compared.
 *
 * @param threads the most threads to use; fewer are used if memory cannot hold that many trials
 * @param partial receives the results so far twice a second, on the calling thread
 */
@With
public record StudyRunner(int threads, Progress progress, Consumer<StudyResults> partial) {
  private static final long PARTIAL_INTERVAL_NANOS = 500_000_000;

  /** Returns a runner with one thread for each core. */
  public static StudyRunner onAllCores(Progress progress, Consumer<StudyResults> partial) {
    return new StudyRunner(TaskRunner.of(progress).threads(), progress, partial);
  }

  /**
   * Runs one part of a study, and returns its results.
   *
   * @param earlierTrials trials from an earlier start, which are not run again
   * @param onTrialFinished receives each new trial, on the calling thread
   */
  public StudyResults run(
      TrialPlan study, StudyPart part, List<Trial> earlierTrials, Consumer<Trial> onTrialFinished) {
    int fitting = MemoryLimit.howManyFit(study.resultBytes(), study.requireRunnable());
    List<Trial> done = new ArrayList<>(new StudyResults(study, earlierTrials).trials());
    Set<Long> keys = done.stream().map(Trial::key).collect(Collectors.toSet());
    // The order is by trial number first, so that all points advance evenly.
    List<int[]> pending =
        IntStream.rangeClosed(1, study.trials())
            .filter(part::contains)
            .boxed()
            .flatMap(
                number ->
                    IntStream.range(0, study.points())
                        .filter(point -> !keys.contains(Trial.key(point, number)))
                        .mapToObj(point -> new int[] {point, number}))
            .toList();
    partial.accept(new StudyResults(study, done));
    AtomicLong lastPartialNanos = new AtomicLong(System.nanoTime());
    int atOnce = Math.min(Math.min(threads, fitting), pending.size());
    new TaskRunner(atOnce, atOnce, progress)
        .forEach(
            "running " + NumberText.counted(pending.size(), "trial") + " of " + study.name(),
            pending.size(),
            (k, quiet) -> Trial.run(study, pending.get(k)[0], pending.get(k)[1], quiet),
            (trial, k) -> {
              onTrialFinished.accept(trial);
              done.add(trial);
              if (System.nanoTime() - lastPartialNanos.get() > PARTIAL_INTERVAL_NANOS) {
                partial.accept(new StudyResults(study, done));
                lastPartialNanos.set(System.nanoTime());
              }
            });
    progress.checkpoint();
    StudyResults results = new StudyResults(study, done);
    partial.accept(results);
    return results;
  }
}
