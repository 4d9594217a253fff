package org.risdesigner.planning;

import org.risdesigner.job.TerminationText;
import org.risdesigner.text.NumberText;

/**
 * The words in which the window and the command line describe placement advice and coverage maps.
 */
public final class PlanningText {
  private PlanningText() {}

  /** Says where a place is: "(12.50, 0.10) m, facing 90°". */
  public static String place(CandidatePlace place) {
    return "("
        + NumberText.fixed(place.position().x(), 2)
        + ", "
        + NumberText.fixed(place.position().y(), 2)
        + ") m, "
        + (place.isOnCeiling()
            ? "on the ceiling"
            : "facing " + NumberText.fixed(place.panel().array().azimuthDeg(), 0) + "°");
  }

  /** Says what a place achieves: "saves 2.1 dB". */
  public static String saving(PlacementAdvice advice, PlacementAdvice.Rating rating) {
    return Double.isFinite(advice.presentW())
        ? "saves " + NumberText.fixed(advice.savingDb(rating), 1) + " dB"
        : "meets the targets";
  }

  /** Says how much more power is needed without a panel: "2.1 dB more". */
  public static String removalCost(double db) {
    return Double.isFinite(db)
        ? NumberText.fixed(Math.max(0, db), 1) + " dB more"
        : "the targets cannot be met";
  }

  /** Says why no place is offered, or returns an empty string. */
  public static String whyNoPlace(PlacementAdvice advice) {
    return advice.noPlace().map(PlanningText::whyNoPlace).orElse("");
  }

  private static String whyNoPlace(PlacementAdvice.NoPlace reason) {
    if (reason instanceof PlacementAdvice.NoPlace.StillInfeasible infeasible) {
      return "No place for this panel makes the targets possible. "
          + TerminationText.of(infeasible.termination());
    }
    if (reason instanceof PlacementAdvice.NoPlace.PanelTooLarge) {
      return "No wall has room for this panel. Make it smaller, or the room larger.";
    }
    return reason instanceof PlacementAdvice.NoPlace.NoneInSight
        ? "No place helps: none that was tried sees both the base station and a user."
        : "No place helps: none saves " + NumberText.plain(PlacementAdvice.MIN_SAVING_DB) + " dB.";
  }

  /** Says what a map shows: "SINR of UE 2's stream at 1 m". */
  public static String mapSubject(CoverageMap map) {
    CoverageRequest request = map.request();
    return request.quantity().label()
        + (request.quantity() == CoverageQuantity.GAIN ? " for " : " of ")
        + (request.user().isPresent()
            ? map.scenario().items().users().get(request.user().getAsInt()).name() + "'s stream"
            : "all streams")
        + " at "
        + NumberText.plain(request.heightM())
        + " m";
  }

  /** Writes a value of a map with its unit, or says why there is none. */
  public static String mapValue(CoverageMap map, double value) {
    if (Double.isFinite(value)) {
      return NumberText.fixed(value, 1) + " " + map.request().quantity().unit();
    }
    return Double.isNaN(value)
        ? "no value here"
        : value > 0 ? "only the panels reach here" : "no signal";
  }
}
