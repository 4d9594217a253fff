package org.risdesigner.engine;

/**
 * Decides when repeated timings have settled, which is when the JIT compiler has gone quiet and
 * they have stopped falling.
 */
final class WarmUp {
  /** A round is faster than the earlier ones if its median is below this share of their best. */
  private static final double FASTER = 0.97;

  /** The compiler is busy if it worked for more than this share of a round. */
  private static final double BUSY = 0.05;

  private static final int QUIET_ROUNDS = 3;

  /** On a machine that never settles, the warm-up ends after this long. */
  private static final double MAX_MS = 60_000;

  private double bestMs = Double.POSITIVE_INFINITY;
  private double totalMs;
  private int quietRounds;

  /**
   * Takes one round's median time, its length and the compiler's time in it, and tells whether the
   * warm-up is over.
   */
  boolean settledAfter(double medianMs, double roundMs, double compilerMs) {
    quietRounds = medianMs < FASTER * bestMs || compilerMs > BUSY * roundMs ? 0 : quietRounds + 1;
    bestMs = Math.min(bestMs, medianMs);
    totalMs += roundMs;
    return quietRounds >= QUIET_ROUNDS || totalMs > MAX_MS;
  }
}
