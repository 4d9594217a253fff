package org.risdesigner.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.scenario.InvalidInputException;

@Timeout(60)
class TaskRunnerTest {
  private final ProgressTracker progress = new ProgressTracker();

  private static void waitUntilCancelled(Progress progress) {
    while (!progress.cancelled()) {
      Thread.yield();
    }
  }

  @Test
  void resultsComeInTheOrderOfTheTasksWhicheverEndsFirst() {
    Semaphore lastEnded = new Semaphore(0);
    List<Integer> squares =
        new TaskRunner(2, 2, progress)
            .map(
                "squaring",
                5,
                (k, quiet) -> {
                  if (k == 0) {
                    lastEnded.acquireUninterruptibly();
                  } else if (k == 4) {
                    lastEnded.release();
                  }
                  return k * k;
                });
    assertThat(squares).containsExactly(0, 1, 4, 9, 16);
    assertThat(progress.status().text()).isEqualTo("squaring: 100%");
  }

  @Test
  void resultsArriveOnTheCallingThread() {
    Set<Thread> threads = new HashSet<>();
    new TaskRunner(3, 3, progress)
        .forEach(
            "counting", 20, (k, quiet) -> k, (result, k) -> threads.add(Thread.currentThread()));
    assertThat(threads).containsExactly(Thread.currentThread());
  }

  @Test
  void tasksThatDoNotFitTogetherShareOutTheThreads() {
    double third = MemoryLimit.usableBytes() / 3;
    TaskRunner runner = new TaskRunner(8, 8, progress);
    TaskRunner.Task<Integer> ownThreads = (k, quiet) -> TaskRunner.of(quiet).threads();
    assertThat(runner.map("small", 8, ownThreads)).containsOnly(1);
    assertThat(runner.withinMemory(third / 2, third).map("large", 8, ownThreads)).containsOnly(4);
    assertThat(runner.withinMemory(3 * third, third).map("huge", 8, ownThreads)).containsOnly(8);
  }

  @Test
  void cancellingKeepsWhatTheRunningTasksStillReturnAndStartsNoMore() {
    List<Integer> finished = new ArrayList<>();
    new TaskRunner(1, 1, progress)
        .forEach(
            "counting",
            100,
            (k, quiet) -> {
              if (k == 2) {
                progress.cancel();
              }
              return k;
            },
            (result, k) -> finished.add(result));
    assertThat(finished).containsExactly(0, 1, 2);
    assertThatThrownBy(() -> TaskRunner.of(progress).map("counting", 3, (k, quiet) -> k))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aFailureReachesTheCallerAndStopsTheOtherTasks() {
    Semaphore started = new Semaphore(0);
    Semaphore otherStopped = new Semaphore(0);
    InvalidInputException failure = new InvalidInputException("Task 1 is wrong.");
    assertThatThrownBy(
            () ->
                new TaskRunner(2, 2, progress)
                    .map(
                        "failing",
                        2,
                        (k, quiet) -> {
                          if (k == 1) {
                            started.acquireUninterruptibly();
                            throw failure;
                          }
                          started.release();
                          waitUntilCancelled(quiet);
                          otherStopped.release();
                          return k;
                        }))
        .isSameAs(failure);
    otherStopped.acquireUninterruptibly();
  }

  @Test
  void tasksUseTheLoopsOfTheirCaller() {
    assertThat(
            Kernels.withScalarLoops(
                () ->
                    TaskRunner.of(progress).map("naming", 4, (k, quiet) -> Kernels.loops().name())))
        .containsOnly(Kernels.withScalarLoops(() -> Kernels.loops().name()));
  }
}
