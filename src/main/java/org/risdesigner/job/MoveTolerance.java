package org.risdesigner.job;

import java.util.Optional;
import org.risdesigner.scenario.Key;
import org.risdesigner.task.Progress;

/** How far users may move while the panels keep their setting. */
public record MoveTolerance(
    @Key(name = "distance_m", unit = "m", help = "A distance that users move.") double distanceM,
    @Key(
            name = "half_gone",
            help =
                "Half of the panels' saving is gone at that distance. Otherwise more than half"
                    + " remains.")
        boolean halfGone) {
  /** Reads the tolerance off the curves, unless there is too little saving to speak of. */
  public static Optional<MoveTolerance> of(SensitivityCurves sensitivity) {
    if (sensitivity.halfSavingMoveM().isPresent()) {
      return Optional.of(new MoveTolerance(sensitivity.halfSavingMoveM().getAsDouble(), true));
    }
    return sensitivity.curve(SensitivityCurves.Kind.MOVE).stream()
        .reduce((nearer, further) -> further)
        .filter(
            furthest ->
                furthest.savingDb() >= sensitivity.exactSavingDb() / 2
                    && sensitivity.exactSavingDb() >= 0.5)
        .map(furthest -> new MoveTolerance(furthest.value(), false));
  }

  /** Finds the tolerance of a result, if its panels save anything. */
  public static Optional<MoveTolerance> find(Job job, JobResult jobResult, Progress progress) {
    return SensitivityCurves.appliesTo(jobResult)
        ? of(SensitivityCurves.untilHalfIsGone(job, jobResult, progress))
        : Optional.empty();
  }
}
