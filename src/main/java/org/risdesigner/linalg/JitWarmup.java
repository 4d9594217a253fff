package org.risdesigner.linalg;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** Runs every loop on small data until the JIT compiler has compiled it. */
final class JitWarmup {
  private static final int VECTOR_LENGTH = 67;
  private static final int CALLS_PER_ROUND = 400;
  private static final int MAX_ROUNDS = 150;

  private JitWarmup() {}

  /**
   * Repeats each loop of {@code target} until it is about as fast as the same loop of {@code
   * reference}, or for about a second.
   */
  static void run(KernelLoops target, KernelLoops reference) {
    RandomStream random = new RandomStream(0, "rehearsal");
    ComplexMatrix a = new ComplexMatrix(4, VECTOR_LENGTH, i -> random.complexNormal(VECTOR_LENGTH));
    ComplexMatrix b = a.rowRange(0, 3);
    ComplexMatrix weights = new ComplexMatrix(4, 3);
    ComplexVector x = a.row(0);
    ComplexVector out = x.copy();
    List<Consumer<KernelLoops>> calls =
        List.of(
            loops -> loops.addProducts(a, x, b, 0, VECTOR_LENGTH, new ComplexMatrix(4, 3)),
            loops -> loops.bilinear(a, weights, b, 0, VECTOR_LENGTH, out),
            loops -> loops.dot(x, x, 1, 0, VECTOR_LENGTH, out, 0),
            loops -> loops.addScaled(1, 0, x, out, 0, VECTOR_LENGTH),
            loops -> loops.multiply(x, x, out, 0, VECTOR_LENGTH),
            loops -> loops.phasors(x.re(), out, 0, VECTOR_LENGTH),
            loops -> loops.toUnitModulus(out, 1, 0, VECTOR_LENGTH),
            loops -> out.re()[0] = loops.inner(x.re(), x.im(), 0, VECTOR_LENGTH));

    for (Consumer<KernelLoops> call : calls) {
      int round = 0;
      while (round < MAX_ROUNDS && elapsedNanos(call, target) > 2 * elapsedNanos(call, reference)) {
        round++;
        // Pause, so that the JIT compiler's threads can use this core.
        LockSupport.parkNanos(5_000_000);
      }
    }
  }

  private static long elapsedNanos(Consumer<KernelLoops> call, KernelLoops loops) {
    long start = System.nanoTime();
    for (int n = 0; n < CALLS_PER_ROUND; n++) {
      call.accept(loops);
    }
    return System.nanoTime() - start;
  }
}
