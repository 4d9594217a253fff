package org.risdesigner.planning;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risdesigner.job.TerminationText;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.text.NumberText;

/**
 * The words in which the window and the command line describe placement advice and coverage maps.
 */
public final class PlanningText {
  /** How to read the chart of the sensitivity. */
  public static final String SENSITIVITY =
      "The panels keep their phases while the base station adapts. Each point is the mean of "
          + SensitivityCurves.DRAWS
          + " draws. A channel error of 0 dB is as strong as the channel itself.";

  private PlanningText() {}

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
    return advice.noPlace().map(PlanningText::whyNoPlace).orElse("");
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

  /** Says what a map shows: "SINR of UE 2's stream at 1 m". */
  public static String mapSubject(CoverageMap map) {
    CoverageRequest request = map.request();
    if (request.quantity() == CoverageQuantity.STATION) {
      List<BaseStation> stations = map.scenario().items().stations();
      return "Best station at "
          + NumberText.plain(request.heightM())
          + " m"
          + (stations.size() > 4
              ? ", in the order of the list"
              : IntStream.range(0, stations.size())
                  .mapToObj(s -> s + 1 + " is " + stations.get(s).name())
                  .collect(Collectors.joining(", ", ": ", "")));
    }
    if (request.quantity().isRate()) {
      return (request.quantity() == CoverageQuantity.SERVICE
              ? "Rate of a lone user"
              : request.quantity().label())
          + " within "
          + NumberText.plain(map.scenario().budgetDbm())
          + " dBm, at "
          + NumberText.plain(request.heightM())
          + " m";
    }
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
    if (Double.isFinite(value) && map.request().quantity() == CoverageQuantity.STATION) {
      return map.scenario().items().stations().get((int) value - 1).name();
    }
    if (Double.isFinite(value)) {
      return (map.request().quantity().isRate()
              ? NumberText.significant(value < 1e-6 ? 0 : value)
              : NumberText.fixed(value, 1))
          + " "
          + map.request().quantity().unit();
    }
    return Double.isNaN(value)
        ? "no value here"
        : value > 0 ? "only the panels reach here" : "no signal";
  }

  /** Says how much of the floor a service map serves, or nothing for another map. */
  public static String servedFloor(CoverageMap map) {
    if (map.targetMbps().isEmpty()) {
      return "";
    }
    double target = map.targetMbps().getAsDouble();
    Optional<Predicate<Vec2>> walled = new FloorAreas(map.scenario()).indoors();
    Predicate<Vec2> indoors = walled.orElse(spot -> true);
    int[] cells =
        IntStream.range(0, map.values().length)
            .filter(
                cell -> {
                  Vec2 spot = map.centre(cell % map.columns(), cell / map.columns());
                  return !Double.isNaN(map.values()[cell])
                      && indoors.test(spot)
                      && !map.scenario()
                          .items()
                          .isInsideBuildingPart(spot.at(map.request().heightM()));
                })
            .toArray();
    Function<double[], String> share =
        rates ->
            NumberText.servedPercent(
                Arrays.stream(cells).filter(cell -> rates[cell] >= target).count()
                    / Math.max(1.0, cells.length));
    return "A lone user reaches the "
        + (map.request().user().isEmpty()
                && map.scenario().items().users().stream().map(User::target).distinct().count() > 1
            ? "highest "
            : "")
        + "target of "
        + NumberText.significant(target)
        + " Mbit/s on "
        + share.apply(map.values())
        + (walled.isPresent() ? " of the floor inside the walls" : " of the floor")
        + (map.scenario().items().panels().isEmpty()
            ? "."
            : "; without panels on " + share.apply(map.withoutPanels()) + ".");
  }

  /** Says how far users can move before half of the saving is gone. */
  public static String movement(SensitivityCurves sensitivity) {
    List<SensitivityCurves.Point> curve = sensitivity.curve(SensitivityCurves.Kind.MOVE);
    if (sensitivity.halfSavingMoveM().isPresent()) {
      return halfGoneAt(sensitivity.halfSavingMoveM().getAsDouble());
    }
    return curve.isEmpty()
            || !(curve.get(curve.size() - 1).savingDb() >= sensitivity.exactSavingDb() / 2)
            || sensitivity.exactSavingDb() < 0.5
        ? ""
        : "Over half of the saving remains when users move "
            + NumberText.distance(curve.get(curve.size() - 1).value())
            + ".";
  }

  /** Says that half of the saving is gone after a move of this length. */
  public static String halfGoneAt(double metres) {
    return "Half of the saving is gone once users move about "
        + NumberText.distance(metres)
        + ", unless the panels follow them.";
  }

  /** Says what the advisor averages over: "3 draws of the fading". */
  public static String draws(Scenario scenario) {
    return PlacementEvaluator.drawsOf(scenario)
        + (scenario.items().zones().isEmpty() ? " draws of the fading" : " drops in the zones");
  }
}
