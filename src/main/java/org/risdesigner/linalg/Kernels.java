package org.risdesigner.linalg;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import java.util.function.Supplier;

/** The fastest {@link Loops} that this JVM can run, under short names. */
public final class Kernels {
  private static volatile Loops loops = vector().orElseGet(ScalarLoops::new);

  private Kernels() {}

  /** Returns the loops in use. */
  public static Loops loops() {
    return loops;
  }

  /**
   * Does some work with the plain loops, which any other thread then uses too. The vector loops
   * crawl for the second or two that the JIT compiler needs for them, which one small job never
   * earns back.
   */
  public static <T> T plainly(Supplier<T> work) {
    Loops before = loops;
    loops = new ScalarLoops();
    try {
      return work.get();
    } finally {
      loops = before;
    }
  }

  /**
   * Lets the plain loops stand in while the JIT compiler learns the vector loops on this thread,
   * which takes a few seconds.
   */
  public static void warmUp() {
    Loops fast = loops;
    plainly(
        () -> {
          Rehearsal.run(fast, new ScalarLoops());
          return fast;
        });
  }

  /**
   * Returns the vector loops if their module is present. Without fused multiply-add or the
   * optimizing compiler, they would be far slower than plain ones.
   */
  public static Optional<Loops> vector() {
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
              .asSubclass(Loops.class)
              .getConstructor()
              .newInstance());
    } catch (ReflectiveOperationException | LinkageError | IllegalArgumentException otherJvm) {
      return Optional.empty();
    }
  }

  /** Overwrites {@code out[at]} with {@code Σ a_n · b_n}. */
  public static void dot(
      ComplexVector a, ComplexVector b, int from, int to, ComplexVector out, int at) {
    loops.dot(a, b, 1, from, to, out, at);
  }

  /** Overwrites {@code out[at]} with {@code Σ a_n · conj(b_n)}. */
  public static void dotConjugate(
      ComplexVector a, ComplexVector b, int from, int to, ComplexVector out, int at) {
    loops.dot(a, b, -1, from, to, out, at);
  }

  /** Adds {@code (re + j·im) · x_n} to {@code y_n}. */
  public static void addScaled(
      double re, double im, ComplexVector x, ComplexVector y, int from, int to) {
    loops.addScaled(re, im, x, y, from, to);
  }

  /** Overwrites {@code out_n} with {@code a_n · b_n}; {@code out} may be either of them. */
  public static void multiply(
      ComplexVector a, ComplexVector b, ComplexVector out, int from, int to) {
    loops.multiply(a, b, out, from, to);
  }

  /** Divides every entry by its modulus, in place. A zero becomes {@code zero}. */
  public static void toUnitModulus(ComplexVector x, double zero) {
    loops.toUnitModulus(x, zero, 0, x.length());
  }

  /** Returns {@code Σ a_n · b_n}. */
  public static double inner(double[] a, double[] b) {
    return loops.inner(a, b, 0, a.length);
  }
}
