package org.risdesigner.job;

import java.util.Locale;
import org.risdesigner.scenario.InvalidInputException;

/** Refuses work that would not fit in memory, before anything is allocated. */
public final class MemoryLimit {
  /** What to say when an estimate was too low. */
  public static final String EXHAUSTED =
      "Java ran out of memory. Use a smaller problem, or raise the limit with -Xmx in"
          + " JDK_JAVA_OPTIONS.";

  private static final double MEGABYTE = 1 << 20;

  /** A collector needs room to work in. */
  private static final double USABLE = 0.8;

  private MemoryLimit() {}

  /** Returns how much memory the work may take in all. */
  public static double usableBytes() {
    return USABLE * Runtime.getRuntime().maxMemory();
  }

  /**
   * Throws if {@code bytes} exceed the heap.
   *
   * @param subject what needs the memory, to open a sentence
   * @param cure how to need less, as an order
   */
  public static void require(double bytes, String subject, String cure) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > usableBytes()) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "%s needs about %,.0f MB of memory and Java has %,.0f MB. %s, or raise the limit with"
                  + " -Xmx in JDK_JAVA_OPTIONS.",
              subject,
              bytes / USABLE / MEGABYTE,
              heap / MEGABYTE,
              cure));
    }
  }
}
