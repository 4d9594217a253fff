package org.risdesigner.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WarmUpTest {
  private final WarmUp warmUp = new WarmUp();

  @Test
  void endsThreeRoundsAfterTheTimesHaveStoppedFalling() {
    for (double medianMs : new double[] {100, 60, 60, 60, 20, 21, 20}) {
      assertThat(warmUp.settledAfter(medianMs, 400, 0)).isFalse();
    }
    assertThat(warmUp.settledAfter(19.9, 400, 0)).isTrue();
  }

  @Test
  void waitsForABusyCompilerForAMinuteAtMost() {
    for (int second = 1; second <= 60; second++) {
      assertThat(warmUp.settledAfter(20, 1000, 500)).isFalse();
    }
    assertThat(warmUp.settledAfter(20, 1000, 500)).isTrue();
  }
}
