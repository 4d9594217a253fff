package org.risdesigner.planning.placement;

import java.util.List;
import java.util.Optional;
import lombok.With;
import org.risdesigner.optimize.Termination;
import org.risdesigner.scenario.Decibels;

/**
 * The results so far of the search for the best places for one panel.
 *
 * @param presentW the power that the unchanged scenario needs; infinite if the targets cannot be
 *     met
 * @param screened the estimated power at each place that has been screened
 * @param best the best places that save power and lie well apart, fully optimized; empty until the
 *     search ends
 * @param noPlace present if the search has ended without a place to offer
 */
@With
public record PlacementAdvice(
    double presentW, List<Rating> screened, List<Rating> best, Optional<NoPlace> noPlace) {

  /** Why no place is offered. */
  public sealed interface NoPlace {
    /** No face is large enough for the panel. */
    record PanelTooLarge() implements NoPlace {}

    /** The targets cannot be met in the unchanged scenario, nor with the panel anywhere. */
    record StillInfeasible(Termination termination) implements NoPlace {}

    /** No place sees both the base station and a user. */
    record NoneInSight() implements NoPlace {}

    /** No place saves {@link #MIN_SAVING_DB}. */
    record NoSaving() implements NoPlace {}
  }

  /** A smaller saving is lost in the differences between the optimizer's local minima. */
  public static final double MIN_SAVING_DB = 0.1;

  /** A place with the power that is needed with a panel there. */
  public record Rating(CandidatePlace place, double powerW) {}

  /** Returns what a place saves; infinite if it makes the targets possible. */
  public double savingDb(Rating rating) {
    return Decibels.of(presentW / rating.powerW());
  }

  /**
   * Returns the power against which savings are drawn. This is the present power or, if the targets
   * cannot be met at present, the power at the worst place that meets them.
   */
  public double referenceW() {
    return Double.isFinite(presentW)
        ? presentW
        : screened.stream().mapToDouble(Rating::powerW).filter(Double::isFinite).max().orElse(1);
  }
}
