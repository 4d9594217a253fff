package org.risdesigner.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import javafx.application.Platform;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.ui.common.BackgroundTask;
import org.risdesigner.ui.common.CoalescingTask;

class BackgroundTasksTest extends WindowTestBase {
  private final List<String> events = new CopyOnWriteArrayList<>();
  private final Semaphore started = new Semaphore(0);
  private BackgroundTask<String> task;

  @BeforeEach
  void createTask() {
    interact(() -> task = new BackgroundTask<>(services, this::shown));
  }

  private void shown(String result) {
    events.add(Platform.isFxApplicationThread() ? result : "on the wrong thread");
  }

  /** Starts work that reports a result only once it has been told to stop. */
  private void startEndlessWork() {
    interact(
        () ->
            task.start(
                (report, progress) -> {
                  progress.report("waiting", 0.25);
                  started.release();
                  while (!progress.cancelled()) {
                    LockSupport.parkNanos(1_000_000);
                  }
                  events.add("first ended");
                  report.accept("best so far");
                },
                () -> events.add("first done")));
    started.acquireUninterruptibly();
  }

  @Test
  void stoppedWorkStillShowsWhatItHasFound() {
    startEndlessWork();
    await(() -> task.status().getValue().text().equals("waiting: 25%"));
    interact(task::stop);
    await(() -> !task.runningProperty().get());
    assertThat(events).containsExactly("first ended", "best so far", "first done");
  }

  @Test
  void newWorkWaitsForTheOldAndHidesItsResults() {
    startEndlessWork();
    interact(() -> task.start((report, progress) -> report.accept("second")));
    await(() -> !task.runningProperty().get());
    assertThat(events).containsExactly("first ended", "second");
  }

  @Test
  void aFailureIsReportedInPlaceOfTheEnd() {
    interact(
        () ->
            task.start(
                (report, progress) -> {
                  throw new InvalidInputException("It failed.");
                },
                () -> events.add("done"),
                error -> shown(error.getMessage())));
    await(() -> !task.runningProperty().get());
    assertThat(events).containsExactly("It failed.");
  }

  @Test
  void ofTheInputsThatArriveDuringAComputationOnlyTheNewestIsComputed() {
    CoalescingTask<Integer, Integer> squares =
        new CoalescingTask<>(
            services.background(),
            input -> input * input,
            (input, square) -> shown(input + "² = " + square),
            error -> shown("failed"));
    interact(() -> IntStream.rangeClosed(1, 5).forEach(squares::request));
    await(() -> events.size() == 2);
    settle();
    assertThat(events).containsExactly("1² = 1", "5² = 25");
  }
}
