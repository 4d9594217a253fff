package org.risdesigner.study.trials;

import java.util.Locale;
import java.util.OptionalDouble;
import org.risdesigner.scenario.Numbers;

/**
 * How far a study has come.
 *
 * @param total the trials to make, over all points
 * @param secondsLeft judged by those made since the start, once there are some
 */
public record Tally(Results results, int total, OptionalDouble secondsLeft) {
  /** Returns the share that is done, from 0 to 1. */
  public double share() {
    return total == 0 ? 1 : (double) results.trials().size() / total;
  }

  /** Words it: "120 of 400 trials, about 40 seconds left". */
  public String words() {
    return String.format(Locale.ROOT, "%,d of %,d trials", results.trials().size(), total)
        + (secondsLeft.isPresent() && share() < 1
            ? ", about " + Numbers.duration(secondsLeft.getAsDouble()) + " left"
            : "");
  }
}
