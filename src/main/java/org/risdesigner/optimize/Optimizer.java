package org.risdesigner.optimize;

/** One method. It reports its points to the run, which keeps the best and makes the result. */
@FunctionalInterface
public interface Optimizer {
  /** Runs the method to its end, unless a checkpoint of the run throws. */
  Termination optimize(SolverRun run);
}
