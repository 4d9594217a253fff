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
 *   <li>Add a constant to {@code OptimizerSettings.Method}. The compiler then names the switches to
 *       extend, in {@code MethodCatalog}, {@code Series}, {@code DashPattern} and {@code
 *       OptimizerFields}.
 *   <li>The compiler cannot find the help texts. Add the method to {@code --method} in {@code
 *       SolverOptions}, to {@code OptimizerFields.METHOD_HELP}, and to the manual.
 * </ol>
 */
@FunctionalInterface
public interface Optimizer {
  /** Runs the method to its end, unless a checkpoint of the run throws. */
  Termination optimize(SolverRun run);
}
