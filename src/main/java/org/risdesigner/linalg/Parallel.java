package org.risdesigner.linalg;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Spreads work over the cores when there is enough of it. The split into tasks never depends on the
 * number of cores, so neither does any result. When called inside a ForkJoinPool, it uses only that
 * pool's threads.
 */
public final class Parallel {
  /**
   * The least number of multiplications worth running in parallel. Less work, under about 0.1 ms,
   * is finished before another thread has woken. The scalar loops do a tenth as much in that time.
   */
  private static final double MIN_PARALLEL_WORK = 1e6;

  private Parallel() {}

  /**
   * Runs the task for each index from 0 up to {@code count}, and returns the results in order.
   *
   * @param work about how many complex multiplications the tasks take together
   */
  public static <T> List<T> map(int count, double work, IntFunction<T> task) {
    if (count == 1) {
      // Most problems have one draw and one subband, and a stream for each would slow their solve.
      return Collections.singletonList(task.apply(0));
    }
    double least =
        Kernels.loops() instanceof ScalarLoops ? MIN_PARALLEL_WORK / 10 : MIN_PARALLEL_WORK;
    IntStream indices = IntStream.range(0, count);
    return (work < least ? indices : indices.parallel()).mapToObj(task).toList();
  }
}
