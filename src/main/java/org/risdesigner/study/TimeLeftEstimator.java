package org.risdesigner.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Estimates the time left from the later half of the trials, since the first wait for the JIT
 * compiler.
 */
final class TimeLeftEstimator {
  private static final double MIN_NANOS = 2e9;

  /** Threads finish in waves, so half must be several waves. */
  private static final int MIN_WAVES = 8;

  private final int threads;

  /** The start, and then the end of each trial. */
  private final List<Long> times = new ArrayList<>();

  TimeLeftEstimator(int threads, long startNanos) {
    this.threads = threads;
    times.add(startNanos);
  }

  void finished(long nanos) {
    times.add(nanos);
  }

  OptionalDouble secondsFor(int trials) {
    int done = times.size() - 1;
    int from = done < MIN_WAVES * threads ? 0 : done / 2;
    return times.get(done) - times.get(0) < MIN_NANOS
        ? OptionalDouble.empty()
        : OptionalDouble.of((times.get(done) - times.get(from)) / 1e9 / (done - from) * trials);
  }
}
