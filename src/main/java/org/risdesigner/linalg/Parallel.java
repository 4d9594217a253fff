package org.risdesigner.linalg;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Spreads work over the cores where that pays. How the work is cut never depends on their number,
 * so neither does any result. Inside a ForkJoinPool, it keeps to that pool's threads.
 */
public final class Parallel {
  /** Fewer multiplications than this, about 0.1 ms, are done before another thread has woken. */
  private static final double WORTHWHILE = 1e6;

  private Parallel() {}

  /**
   * Returns the results for 0 up to {@code count}, in order.
   *
   * @param work about how many complex multiplications they take together
   */
  public static <T> List<T> map(int count, double work, IntFunction<T> task) {
    IntStream indices = IntStream.range(0, count);
    return (work < WORTHWHILE ? indices : indices.parallel()).mapToObj(task).toList();
  }
}
