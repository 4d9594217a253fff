package org.risdesigner.optimize;

import java.util.concurrent.CancellationException;

/**
 * Watches a run from outside: hears of each iteration, and may ask it to stop. Called on the
 * solver's thread.
 */
public interface SolverMonitor {
  /** Hears nothing and never cancels. */
  SolverMonitor NONE = new SolverMonitor() {};

  /** Hears nothing, and cancels once {@code checkpoint} throws {@link CancellationException}. */
  static SolverMonitor checking(Runnable checkpoint) {
    return new SolverMonitor() {
      @Override
      public void checkpoint() {
        checkpoint.run();
      }
    };
  }

  /**
   * Receives the power without panels, before the first iteration, if the targets can be met that
   * way.
   */
  default void withoutPanels(double powerW) {}

  /** Receives an iteration as soon as it is complete. */
  default void iterated(Iteration iteration) {}

  /** Tells whether the run should stop. */
  default boolean cancelled() {
    return false;
  }

  /** Throws {@link CancellationException} if the run should stop. */
  default void checkpoint() {
    if (cancelled()) {
      throw new CancellationException();
    }
  }
}
