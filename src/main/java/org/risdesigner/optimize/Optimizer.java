package org.risdesigner.optimize;

/**
 * An optimization method. It reports each iteration to the run, which keeps the best point and
 * builds the result.
 *
 * <p>To add a method:
 *
 * <ol>
 *   <li>Implement this interface in a sub-package. Call {@code run.progress().checkpoint()} often,
 *       so that Cancel works, and {@code run.record} for each iteration. {@code RandomPhasesMethod}
 *       is the shortest example.
 *   <li>Describe it in the registry {@code Methods}, and in the manual. Files, flags, the window
 *       and the charts take it from there.
 * </ol>
 */
@FunctionalInterface
public interface Optimizer {
  /** Runs the method to its end, unless a checkpoint of the run throws. */
  Termination optimize(SolverRun run);
}
