package org.risdesigner.coverage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.text.NumberText;

/** The words that describe a map and its values. */
public final class MapText {
  private MapText() {}

  /** Says what a map shows: "SINR of UE 2's stream at 1 m". */
  public static String mapSubject(CoverageMap map) {
    MapSettings request = map.request();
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
}
