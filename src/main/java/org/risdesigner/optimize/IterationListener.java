package org.risdesigner.optimize;

/** Follows a run iteration by iteration. Its methods are called on the solver's thread. */
public interface IterationListener {
  /** A listener that ignores the run. */
  IterationListener NONE = iteration -> {};

  /** Receives an iteration as soon as it is complete. */
  void iterated(Iteration iteration);

  /** Receives the power without panels before the first iteration, if that meets the targets. */
  default void withoutPanels(double powerW) {}
}
