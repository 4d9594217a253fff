package org.risdesigner.optimize;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.risdesigner.scenario.OptimizerSettings;

/**
 * The outcome of one run, with all that is needed to repeat it.
 *
 * @param solution present only if it meets every target; a cancelled run keeps its best so far
 * @param noRisPowerW the least power over the direct link alone, if that can meet the targets
 */
public record Result(
    Ending ending,
    OptimizerSettings settings,
    long seed,
    Optional<Solution> solution,
    OptionalDouble noRisPowerW,
    List<Iteration> iterations,
    Duration elapsed) {
  public Status status() {
    return ending.status();
  }

  /** Returns the result of a run that was cancelled before its channels were ready. */
  public static Result cancelledEarly(OptimizerSettings settings, long seed) {
    return new Result(
        new Ending(Status.CANCELLED),
        settings,
        seed,
        Optional.empty(),
        OptionalDouble.empty(),
        List.of(),
        Duration.ZERO);
  }
}
