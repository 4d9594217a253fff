package org.risdesigner.coverage;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.text.NumberText;

/** The words that describe a map and its values. */
public final class MapText {
  private MapText() {}

  /** Says what a map shows: "Signal level at 1 m". A map of a result names that result's power. */
  public static String mapSubject(CoverageMap map) {
    MapSettings request = map.request();
    CoverageQuantity quantity = request.quantity();
    String height = " at " + NumberText.plain(request.heightM()) + " m";
    List<BaseStation> stations = map.scenario().items().stations();
    return switch (quantity) {
      case LEVEL, SECOND, SNR -> quantity.label() + height;
      case STATION ->
          quantity.label()
              + height
              + (stations.size() > 4
                  ? ", in the order of the list"
                  : IntStream.range(0, stations.size())
                      .mapToObj(s -> s + 1 + " is " + stations.get(s).name())
                      .collect(Collectors.joining(", ", ": ", "")));
      case SERVICE, ADDED ->
          (quantity == CoverageQuantity.SERVICE ? "Rate of a lone user" : quantity.label())
              + (map.scenario().errorDb() > 0
                  ? ", " + NumberText.percent(map.scenario().planning().share()) + " sure,"
                  : "")
              + height;
      case POWER, SINR, GAIN ->
          quantity.label()
              + (quantity == CoverageQuantity.GAIN ? " for " : " of ")
              + (request.user().isPresent()
                  ? map.scenario().items().users().get(request.user().getAsInt()).name()
                      + "'s stream"
                  : "all streams")
              + height
              + ", optimized to "
              + NumberText.fixed(map.optimizedDbm().orElseThrow(), 1)
              + " dBm";
    };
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

  /**
   * Says how much of the floor reaches what the target needs, or nothing for a map without a
   * target.
   */
  public static String servedFloor(CoverageMap map) {
    if (map.required().isEmpty()) {
      return "";
    }
    double required = map.required().getAsDouble();
    boolean varies = map.needed().orElseThrow().varies();
    Scenario scenario = map.scenario();
    Optional<Predicate<Vec2>> walled = new FloorAreas(scenario).indoors();
    Predicate<Vec2> indoors = walled.orElse(spot -> true);
    int[] cells =
        IntStream.range(0, map.values().length)
            .filter(
                cell -> {
                  Vec2 spot = map.grid().centre(cell);
                  return indoors.test(spot)
                      && !scenario.items().isInsideBuildingPart(spot.at(map.request().heightM()));
                })
            .toArray();
    Function<double[], String> share =
        values ->
            NumberText.servedPercent(
                Arrays.stream(cells)
                        .filter(cell -> values[cell] >= map.needed().orElseThrow().byCell()[cell])
                        .count()
                    / Math.max(1.0, cells.length));
    String floor =
        share.apply(map.values())
            + (walled.isPresent() ? " of the floor inside the walls" : " of the floor");
    if (!map.request().quantity().isRate()) {
      return targetOf(map)
          + " needs "
          + mapValue(map, required)
          + (varies
              ? ", and some zones have their own. What is needed is reached on " + floor + "."
              : ", which " + floor + " has.")
          + margin(scenario)
          + (map.request().heightM() > scenario.room().size().z()
              ? " The map lies above the room."
              : "");
    }
    double[] chances = map.needed().orElseThrow().chances();
    return "A lone user reaches "
        + (varies ? "its zone's target, or else " : "")
        + targetOf(map).toLowerCase(Locale.ROOT)
        + " of "
        + NumberText.significant(required)
        + " Mbit/s"
        + (varies ? "," : "")
        + " on "
        + floor
        + (scenario.items().panels().isEmpty()
            ? "."
            : "; without panels on " + share.apply(map.withoutPanels()) + ".")
        + margin(scenario)
        + (chances.length == 0 || cells.length == 0
            ? ""
            : " At a random place of that floor, its chance of service is "
                + NumberText.servedPercent(
                    Arrays.stream(cells).mapToDouble(cell -> chances[cell]).average().orElseThrow())
                + ".");
  }

  private static String margin(Scenario scenario) {
    return scenario.errorDb() == 0
        ? ""
        : " That is "
            + NumberText.percent(scenario.planning().share())
            + " sure, with levels that are uncertain by "
            + NumberText.significant(scenario.errorDb())
            + " dB.";
  }

  private static String targetOf(CoverageMap map) {
    long targets = map.scenario().items().targets().distinct().count();
    if (targets == 0 && !map.request().quantity().isRate()) {
      return "A link";
    }
    return map.request().user().isEmpty() && targets > 1 ? "The highest target" : "The target";
  }
}
