package org.risdesigner.linalg;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** Runs every loop on small data until the JIT compiler has compiled it. */
final class JitWarmup {
  private static final int LENGTH = 67;
  private static final int CALLS = 400;
  private static final int MAX_ROUNDS = 150;

  private JitWarmup() {}

  /**
   * Repeats each of one implementation's loops until it is about as fast as the other's, or for a
   * second or so.
   */
  static void run(KernelLoops learner, KernelLoops rival) {
    RandomStream random = new RandomStream(0, "rehearsal");
    ComplexMatrix a = new ComplexMatrix(4, LENGTH, i -> random.complexNormal(LENGTH));
    ComplexMatrix b = a.band(0, 3);
    ComplexMatrix weights = new ComplexMatrix(4, 3);
    ComplexVector x = a.row(0);
    ComplexVector out = x.copy();
    List<Consumer<KernelLoops>> calls =
        List.of(
            loops -> loops.addProducts(a, x, b, 0, LENGTH, new ComplexMatrix(4, 3)),
            loops -> loops.bilinear(a, weights, b, 0, LENGTH, out),
            loops -> loops.dot(x, x, 1, 0, LENGTH, out, 0),
            loops -> loops.addScaled(1, 0, x, out, 0, LENGTH),
            loops -> loops.multiply(x, x, out, 0, LENGTH),
            loops -> loops.phasors(x.re(), out, 0, LENGTH),
            loops -> loops.toUnitModulus(out, 1, 0, LENGTH),
            loops -> out.re()[0] = loops.inner(x.re(), x.im(), 0, LENGTH));

    for (Consumer<KernelLoops> call : calls) {
      int round = 0;
      while (round < MAX_ROUNDS && nanos(call, learner) > 2 * nanos(call, rival)) {
        round++;
        // The compiler needs a core more than this thread does.
        LockSupport.parkNanos(5_000_000);
      }
    }
  }

  private static long nanos(Consumer<KernelLoops> call, KernelLoops loops) {
    long start = System.nanoTime();
    for (int n = 0; n < CALLS; n++) {
      call.accept(loops);
    }
    return System.nanoTime() - start;
  }
}
