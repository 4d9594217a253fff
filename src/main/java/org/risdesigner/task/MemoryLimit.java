package org.risdesigner.task;

import java.util.Locale;
import org.risdesigner.scenario.InvalidInputException;

/** Refuses work that would not fit in memory, before anything is allocated. */
public final class MemoryLimit {
  /** The message for running out of memory although the estimate allowed the work. */
  public static final String EXHAUSTED =
      "Java ran out of memory. Use a smaller problem, or raise the limit with -Xmx in"
          + " JDK_JAVA_OPTIONS.";

  private static final double MEGABYTE = 1 << 20;

  /** The fraction of the heap that the work may use. The garbage collector needs the rest. */
  private static final double USABLE_FRACTION = 0.8;

  private MemoryLimit() {}

  /** Returns how much memory the work may take in all. */
  public static double usableBytes() {
    return USABLE_FRACTION * Runtime.getRuntime().maxMemory();
  }

  /** Returns how many things of one size fit beside what is already held, but at least one. */
  public static int howManyFit(double heldBytes, double bytesEach) {
    return (int) Math.max(1, (usableBytes() - heldBytes) / bytesEach);
  }

  /**
   * Throws if {@code bytes} exceed the heap.
   *
   * @param subject what needs the memory, worded as the start of a sentence
   * @param remedy how to need less memory, worded as an instruction
   */
  public static void require(double bytes, String subject, String remedy) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > usableBytes()) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "%s needs about %,.0f MB of memory and Java has %,.0f MB. %s, or raise the limit with"
                  + " -Xmx in JDK_JAVA_OPTIONS.",
              subject,
              bytes / USABLE_FRACTION / MEGABYTE,
              heap / MEGABYTE,
              remedy));
    }
  }
}
