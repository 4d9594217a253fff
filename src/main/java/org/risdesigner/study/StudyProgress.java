package org.risdesigner.study;

import java.util.OptionalDouble;

/**
 * How far a study has come.
 *
 * @param total the trials to make, over all points
 * @param secondsLeft estimated from the trials finished since the start; empty until there are some
 */
public record StudyProgress(StudyResults results, int total, OptionalDouble secondsLeft) {
  /** Returns the share that is done, from 0 to 1. */
  public double fractionDone() {
    return total == 0 ? 1 : (double) results.trials().size() / total;
  }
}
