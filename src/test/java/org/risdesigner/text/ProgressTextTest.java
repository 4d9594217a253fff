package org.risdesigner.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTextTest {
  private final AtomicLong nanos = new AtomicLong();
  private final ProgressText text = new ProgressText(nanos::get);

  private String at(double seconds, String activity, double share) {
    // The clock, like the system's, starts at no particular value.
    nanos.set((long) ((5000 + seconds) * 1e9));
    return text.of(activity, share);
  }

  @Test
  void theTimeLeftFollowsThePace() {
    assertThat(at(0, "mapping", 0)).isEqualTo("mapping: 0%");
    assertThat(at(0.1, "mapping", 0.05)).isEqualTo("mapping: 5%");
    assertThat(at(4, "mapping", 0.4)).isEqualTo("mapping: 40%, about 6 seconds left");
    assertThat(at(10, "mapping", 1)).isEqualTo("mapping: 100%");
  }

  @Test
  void aLateReportDoesNotTurnTheShareBack() {
    at(0, "", 0);
    at(5, "", 0.5);
    assertThat(at(5, "", 0.45)).isEqualTo("50%, about 5 seconds left");
  }

  @Test
  void newWorkHasItsOwnPace() {
    at(0, "tracing", 0);
    at(100, "tracing", 0.9);
    assertThat(at(100, "solving", 0.2)).isEqualTo("solving: 20%");
    assertThat(at(102, "solving", 0.6)).isEqualTo("solving: 60%, about 2 seconds left");
    assertThat(at(103, "solving", 0.1)).isEqualTo("solving: 10%");
  }
}
