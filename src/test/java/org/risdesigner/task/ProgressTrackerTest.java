package org.risdesigner.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProgressTrackerTest {
  private final AtomicLong nanos = new AtomicLong();
  private final ProgressTracker tracker = new ProgressTracker(nanos::get);

  private String at(double seconds, String activity, double share) {
    // The clock, like the system's, starts at no particular value.
    nanos.set((long) ((5000 + seconds) * 1e9));
    tracker.report(activity, share);
    return tracker.status().text();
  }

  @Test
  void theTimeLeftFollowsThePace() {
    assertThat(at(0, "mapping", 0)).isEqualTo("mapping: 0%");
    assertThat(at(0.1, "mapping", 0.05)).isEqualTo("mapping: 5%");
    assertThat(at(4, "mapping", 0.4)).isEqualTo("mapping: 40%, about 6 seconds left");
    assertThat(at(10, "mapping", 1)).isEqualTo("mapping: 100%");
  }

  @Test
  void theFirstSlowStepsGiveNoTimeUnlessTheWorkStaysSlow() {
    at(0, "trying", 0);
    assertThat(at(3, "trying", 0.001)).isEqualTo("trying: 0%");
    assertThat(at(12, "trying", 0.004)).isEqualTo("trying: 0%, about 50 minutes left");
  }

  @Test
  void aLateReportDoesNotTurnTheShareBack() {
    at(0, "mapping", 0);
    at(5, "mapping", 0.5);
    assertThat(at(5, "mapping", 0.45)).isEqualTo("mapping: 50%, about 5 seconds left");
  }

  @Test
  void newWorkHasItsOwnPace() {
    at(0, "tracing", 0);
    at(100, "tracing", 0.9);
    assertThat(at(100, "solving", 0.2)).isEqualTo("solving: 20%");
    assertThat(at(102, "solving", 0.6)).isEqualTo("solving: 60%, about 2 seconds left");
    assertThat(at(103, "solving", 0.1)).isEqualTo("solving: 10%");
  }

  @Test
  void theTimeLeftForgetsASlowStart() {
    at(0, "running", 0);
    IntStream.rangeClosed(1, 40).forEach(n -> at(9 + 0.1 * n, "running", n / 140.0));
    assertThat(tracker.status().secondsLeft().orElseThrow()).isCloseTo(10, within(1e-6));
  }

  @Test
  void aPartReportsItsShareOfTheWholeAndIsCancelledWithIt() {
    Progress part = tracker.part("placing", 0.5, 0.7);
    part.report("one step", 0.5);
    part.quiet().report("unheard", 1);
    assertThat(tracker.status().text()).isEqualTo("placing: 60%");
    tracker.cancel();
    assertThatThrownBy(part.quiet()::checkpoint).isInstanceOf(CancellationException.class);
  }
}
