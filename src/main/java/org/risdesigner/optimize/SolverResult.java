package org.risdesigner.optimize;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lombok.With;
import org.risdesigner.scenario.OptimizerSettings;

/**
 * The result of one run, with all that is needed to repeat it.
 *
 * @param solution present only if it meets every target; a cancelled run keeps its best solution so
 *     far
 * @param noRisPowerW the least power over the direct link alone, if that can meet the targets
 */
@With
public record SolverResult(
    Termination termination,
    OptimizerSettings settings,
    long seed,
    Optional<FeasibleSolution> solution,
    OptionalDouble noRisPowerW,
    List<Iteration> iterations,
    Duration elapsed) {
  public SolverStatus status() {
    return termination.status();
  }

  /** Returns the transmit power, which is infinite if the run found no solution. */
  public double powerW() {
    return solution.map(FeasibleSolution::powerW).orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns the result of a run that was cancelled before its channels were ready. */
  public static SolverResult cancelledEarly(OptimizerSettings settings, long seed) {
    return new SolverResult(
        new Termination(SolverStatus.CANCELLED),
        settings,
        seed,
        Optional.empty(),
        OptionalDouble.empty(),
        List.of(),
        Duration.ZERO);
  }
}
