package org.risdesigner.planning.placement;

import org.risdesigner.job.text.TerminationText;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.text.NumberText;

/** The words in which the window and the command line describe placement advice. */
public final class PlacementText {

  private PlacementText() {}

  /** Says where a place is: "(12.50, 0.10) m, facing 90°". */
  public static String place(CandidatePlace place) {
    return "("
        + NumberText.fixed(place.position().x(), 2)
        + ", "
        + NumberText.fixed(place.position().y(), 2)
        + ") m, "
        + (place.isOnCeiling() && place.device().array().tiltDeg() == 90
            ? "on the ceiling"
            : (place.isOnCeiling() ? "under the ceiling, facing " : "facing ")
                + NumberText.fixed(place.device().array().azimuthDeg(), 0)
                + "°");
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
    return advice.noPlace().map(PlacementText::whyNoPlace).orElse("");
  }

  private static String whyNoPlace(PlacementAdvice.NoPlace reason) {
    if (reason instanceof PlacementAdvice.NoPlace.StillInfeasible infeasible) {
      return "No place for this device makes the targets possible. "
          + TerminationText.of(infeasible.termination());
    }
    if (reason instanceof PlacementAdvice.NoPlace.PanelTooLarge) {
      return "No wall has room for this panel. Make it smaller, or the room larger.";
    }
    return reason instanceof PlacementAdvice.NoPlace.NoneInSight
        ? "No place helps: none that was tried sees both the base station and a user."
        : "No place helps: none saves " + NumberText.plain(PlacementAdvice.MIN_SAVING_DB) + " dB.";
  }

  /** Says what the advisor averages over: "3 draws of the fading". */
  public static String draws(Scenario scenario) {
    return PlacementEvaluator.drawsOf(scenario)
        + (scenario.items().zones().isEmpty() ? " draws of the fading" : " drops in the zones");
  }
}
