package org.risdesigner.planning;

import java.util.List;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Numbers;

/**
 * What is known of the places for one panel.
 *
 * @param presentW the power as things are; infinite if the targets cannot be met
 * @param screened the rough power at each place that has been looked at
 * @param best the best places that lie well apart and help, fully optimized; none until the end
 * @param done the share of the work that is done, from 0 to 1
 * @param message why there is no best place, or empty
 */
public record Advice(
    double presentW, List<Rating> screened, List<Rating> best, double done, String message) {
  /** A smaller saving is lost in the differences between the optimizer's local minima. */
  public static final double LEAST_SAVING_DB = 0.1;

  /** A place with the power that is needed with a panel there. */
  public record Rating(Place place, double powerW) {}

  /** Returns what a place saves; infinite if it makes the targets possible. */
  public double savingDb(Rating rating) {
    return Decibels.of(presentW / rating.powerW());
  }

  /** Words it. */
  public String saving(Rating rating) {
    return Double.isFinite(presentW)
        ? "saves " + Numbers.fixed(savingDb(rating), 1) + " dB"
        : "meets the targets";
  }

  /**
   * Returns the power from which a picture counts savings: the present one or, without one, that of
   * the worst place that works.
   */
  public double referenceW() {
    return Double.isFinite(presentW)
        ? presentW
        : screened.stream().mapToDouble(Rating::powerW).filter(Double::isFinite).max().orElse(1);
  }
}
