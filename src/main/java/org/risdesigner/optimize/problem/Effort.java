package org.risdesigner.optimize.problem;

/**
 * How hard the method {@code refined} searches in a band. One subband always gets the full search.
 */
public enum Effort {
  /** Several descents compete, and the best is refined to its end. */
  FULL,

  /**
   * One short descent is rounded to the cells' states. That suits the many solves behind a
   * placement, and Live. The targets are met all the same, at some tenths of a decibel more power.
   */
  QUICK;

  /** Returns the effort that a problem gets if this one is asked for. */
  public Effort on(PowerProblem problem) {
    return problem.subbands().size() > 1 ? this : FULL;
  }
}
