package org.risdesigner.linalg;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.function.Supplier;

/** The fastest {@link KernelLoops} that this JVM can run, as static methods. */
public final class Kernels {
  private static final KernelLoops SCALAR = new ScalarLoops();
  private static final KernelLoops FASTEST = vector().orElse(SCALAR);

  private static volatile boolean warmingUp;

  /** A thread that always uses the scalar loops. */
  private static final class ScalarThread extends ForkJoinWorkerThread {
    ScalarThread(ForkJoinPool pool) {
      super(pool);
    }
  }

  private Kernels() {}

  /** Returns the loops that the calling thread uses. */
  public static KernelLoops loops() {
    return Thread.currentThread() instanceof ScalarThread ? SCALAR : FASTEST;
  }

  /**
   * Runs work on a dedicated pool whose threads use the scalar loops. No other thread is affected.
   * The vector loops are very slow for the second or two that the JIT compiler needs to compile
   * them, and one small job does not run long enough to make up for that.
   */
  public static <T> T withScalarLoops(Supplier<T> work) {
    ForkJoinPool pool =
        new ForkJoinPool(
            Runtime.getRuntime().availableProcessors(), ScalarThread::new, null, false);
    try {
      return CompletableFuture.supplyAsync(work, pool).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdown();
    }
  }

  /**
   * Runs the vector loops on this thread until the JIT compiler has compiled them, which takes a
   * few seconds.
   *
   * @param typicalWork runs afterwards, for the loops that only real work reaches
   */
  public static void warmUp(Runnable typicalWork) {
    warmingUp = true;
    try {
      JitWarmup.run(FASTEST, SCALAR);
      typicalWork.run();
    } finally {
      warmingUp = false;
    }
  }

  /** Runs a small piece of work, with the scalar loops if the vector loops are still warming up. */
  public static <T> T withReadyLoops(Supplier<T> work) {
    return warmingUp ? withScalarLoops(work) : work.get();
  }

  /**
   * Returns the vector loops if their module is present. Without fused multiply-add or the
   * optimizing compiler, they would be far slower than plain ones.
   */
  public static Optional<KernelLoops> vector() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return Optional.empty();
    }
    try {
      HotSpotDiagnosticMXBean options =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      if (!options.getVMOption("UseFMA").getValue().equals("true")
          || !options.getVMOption("TieredStopAtLevel").getValue().equals("4")) {
        return Optional.empty();
      }
      return Optional.of(
          Class.forName("org.risdesigner.linalg.VectorLoops")
              .asSubclass(KernelLoops.class)
              .getConstructor()
              .newInstance());
    } catch (ReflectiveOperationException | LinkageError | IllegalArgumentException otherJvm) {
      return Optional.empty();
    }
  }

  /** Overwrites {@code out[at]} with {@code Σ a_n · b_n}. */
  public static void dot(
      ComplexVector a, ComplexVector b, int from, int to, ComplexVector out, int at) {
    loops().dot(a, b, 1, from, to, out, at);
  }

  /** Overwrites {@code out[at]} with {@code Σ a_n · conj(b_n)}. */
  public static void dotConjugate(
      ComplexVector a, ComplexVector b, int from, int to, ComplexVector out, int at) {
    loops().dot(a, b, -1, from, to, out, at);
  }

  /** Adds {@code (re + j·im) · x_n} to {@code y_n}. */
  public static void addScaled(
      double re, double im, ComplexVector x, ComplexVector y, int from, int to) {
    loops().addScaled(re, im, x, y, from, to);
  }

  /** Overwrites {@code out_n} with {@code a_n · b_n}; {@code out} may be either of them. */
  public static void multiply(
      ComplexVector a, ComplexVector b, ComplexVector out, int from, int to) {
    loops().multiply(a, b, out, from, to);
  }

  /** Divides every entry by its modulus, in place. A zero becomes {@code zero}. */
  public static void toUnitModulus(ComplexVector x, double zero) {
    loops().toUnitModulus(x, zero, 0, x.length());
  }

  /** Returns {@code Σ a_n · b_n}. */
  public static double inner(double[] a, double[] b) {
    return loops().inner(a, b, 0, a.length);
  }
}
