package org.risdesigner.optimize;

/**
 * An optimization method. It reports each iteration to the run, which keeps the best point and
 * builds the result.
 */
@FunctionalInterface
public interface Optimizer {
  /** Runs the method to its end, unless a checkpoint of the run throws. */
  Termination optimize(SolverRun run);
}
