package org.risdesigner.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Estimates the time left from the later half of the trials, since the first trials are slowed down
 * by the JIT compiler.
 */
final class TimeLeftEstimator {
  private static final double MIN_ELAPSED_NANOS = 2e9;

  /**
   * The number of trials per thread from which the earlier half is ignored. The threads finish
   * their trials at about the same times, so the later half must hold several trials of each.
   */
  private static final int MIN_TRIALS_PER_THREAD = 8;

  private final int threads;

  /** The time of the start, followed by the time at which each trial finished. */
  private final List<Long> times = new ArrayList<>();

  TimeLeftEstimator(int threads, long startNanos) {
    this.threads = threads;
    times.add(startNanos);
  }

  void recordFinish(long nanos) {
    times.add(nanos);
  }

  OptionalDouble secondsFor(int trials) {
    int done = times.size() - 1;
    int from = done < MIN_TRIALS_PER_THREAD * threads ? 0 : done / 2;
    return times.get(done) - times.get(0) < MIN_ELAPSED_NANOS
        ? OptionalDouble.empty()
        : OptionalDouble.of((times.get(done) - times.get(from)) / 1e9 / (done - from) * trials);
  }
}
