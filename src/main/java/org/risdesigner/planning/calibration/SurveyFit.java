package org.risdesigner.planning.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.risdesigner.coverage.GainTable;
import org.risdesigner.job.text.TerminationText;
import org.risdesigner.propagation.Detail;
import org.risdesigner.propagation.Places;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Survey;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;
import org.risdesigner.text.NumberText;

/**
 * How well a scenario predicts its survey. The model's level is the gain table's, from where the
 * station stood during the survey, plus one fitted level for each station: its power and its
 * offset. A place that heard nothing counts only if the model's level lies above the receiver's
 * floor.
 *
 * @param gainsDb the model's gain for each reading
 */
public record SurveyFit(Scenario scenario, List<Survey.Reading> readings, double[] gainsDb) {
  /** More places than this are averaged in square cells, which also removes their fading. */
  public static final int MAX_PLACES = 300;

  private static final double SMALLEST_CELL_M = 0.5;

  /** A link that the model blocks entirely counts with this gain. */
  private static final double LOWEST_GAIN_DB = -200;

  /** A receiver's floor is the weakest level that it heard, but no higher than this. */
  private static final double HIGHEST_FLOOR_DBM = -80;

  /**
   * A scan can miss a strong station, so a place that heard nothing counts with no more than this
   * error.
   */
  private static final double MAX_UNHEARD_ERROR_DB = 20;

  private static final int OFFSET_STEPS = 20;

  /** Returns the readings that can be traced, of the stations that were heard somewhere. */
  static List<Survey.Reading> usable(Scenario scenario) {
    Map<String, BaseStation> stations = asSurveyed(scenario);
    List<Survey.Reading> inRoom =
        scenario.survey().readings().stream()
            .filter(
                reading -> {
                  BaseStation station = stations.get(reading.stationId());
                  return station != null
                      && scenario.room().contains(reading.place())
                      && station.position().distanceTo(reading.place())
                          > scenario.radio().wavelengthM();
                })
            .toList();
    Set<String> heard =
        inRoom.stream()
            .filter(Survey.Reading::heard)
            .map(Survey.Reading::stationId)
            .collect(Collectors.toSet());
    return inRoom.stream().filter(reading -> heard.contains(reading.stationId())).toList();
  }

  private static Map<String, BaseStation> asSurveyed(Scenario scenario) {
    return scenario.items().stations().stream()
        .collect(
            Collectors.toMap(
                BaseStation::id, station -> sourceOf(scenario, station).restore(station)));
  }

  private static Survey.Source sourceOf(Scenario scenario, BaseStation station) {
    return scenario
        .survey()
        .sourceOf(station.id())
        .orElseGet(() -> Survey.Source.of(station, scenario.sentDbm(station)));
  }

  /** Traces the links of a scenario's survey. */
  public static SurveyFit of(Scenario scenario, Progress progress) {
    if (!scenario.channelSettings().isTraced()) {
      throw new InvalidInputException(
          "A survey can be compared only with the traced channel model. Switch the model to"
              + " traced.");
    }
    List<Survey.Reading> usable = usable(scenario);
    if (usable.isEmpty()) {
      throw new InvalidInputException(
          "The survey has no level of one of the scenario's base stations at a place in the room."
              + " Read a survey that has, or mirror this one if its axes are not the plan's.");
    }
    List<Survey.Reading> readings = averaged(usable, place -> place);
    for (double cellM = SMALLEST_CELL_M;
        readings.stream().map(Survey.Reading::place).distinct().count() > MAX_PLACES;
        cellM *= Math.sqrt(2)) {
      double size = cellM;
      readings =
          averaged(
              usable,
              place ->
                  List.of(
                      Math.floor(place.x() / size),
                      Math.floor(place.y() / size),
                      Math.floor(place.z() / Math.max(1, size))));
    }
    return new SurveyFit(scenario, readings, new double[0]).retraced(scenario, progress);
  }

  /**
   * Averages the power of each station's levels within each cell, and puts them at the middle of
   * the cell's places. A cell has heard nothing only if none of its scans has.
   */
  private static List<Survey.Reading> averaged(
      List<Survey.Reading> readings, Function<Vec3, Object> cellOf) {
    List<Survey.Reading> means = new ArrayList<>();
    for (List<Survey.Reading> cell :
        readings.stream()
            .collect(
                Collectors.groupingBy(
                    reading -> cellOf.apply(reading.place()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()) {
      List<Vec3> places = cell.stream().map(Survey.Reading::place).distinct().toList();
      Vec3 middle = places.stream().reduce(Vec3::plus).orElseThrow().times(1.0 / places.size());
      cell.stream()
          .collect(
              Collectors.groupingBy(
                  Survey.Reading::stationId,
                  TreeMap::new,
                  Collectors.filtering(
                      Survey.Reading::heard,
                      Collectors.averagingDouble(reading -> Decibels.toRatio(reading.dbm())))))
          .forEach(
              (id, milliwatts) ->
                  means.add(new Survey.Reading(id, middle, Decibels.of(milliwatts))));
    }
    return means;
  }

  /** Predicts the same readings in another building. */
  SurveyFit retraced(Scenario other, Progress progress) {
    Map<String, BaseStation> stations = asSurveyed(other);
    List<Vec3> places = places();
    GainTable table =
        GainTable.of(
            other,
            readings.stream()
                .map(Survey.Reading::stationId)
                .distinct()
                .map(id -> Objects.requireNonNull(stations.get(id)))
                .toList(),
            new Places(places, 0),
            Detail.MEDIUM,
            progress.part("tracing the survey", 0, 1));
    return new SurveyFit(
        other,
        readings,
        readings.stream()
            .mapToDouble(
                reading ->
                    table.rowOf(reading.stationId()).gains()[places.indexOf(reading.place())])
            .map(gain -> Math.max(LOWEST_GAIN_DB, Decibels.of(gain)))
            .toArray());
  }

  /** Returns the level under which a station was not heard. */
  public double floorDbm() {
    return scenario.survey().readings().stream()
        .filter(Survey.Reading::heard)
        .mapToDouble(Survey.Reading::dbm)
        .reduce(HIGHEST_FLOOR_DBM, Math::min);
  }

  /**
   * Returns the power plus the offset of each station by its id, fitted to some of the readings. A
   * station of which none is heard is missing.
   */
  Map<String, Double> sentDbm(IntPredicate fitted) {
    double floorDbm = floorDbm();
    Map<String, Double> sentDbm = new TreeMap<>();
    IntStream.range(0, readings.size())
        .filter(fitted)
        .boxed()
        .collect(Collectors.groupingBy(k -> readings.get(k).stationId()))
        .forEach(
            (id, own) -> {
              double[] heardDbm =
                  own.stream()
                      .filter(k -> readings.get(k).heard())
                      .mapToDouble(k -> readings.get(k).dbm() - gainsDb[k])
                      .toArray();
              double[] mostDbm =
                  own.stream()
                      .filter(k -> !readings.get(k).heard())
                      .mapToDouble(k -> floorDbm - gainsDb[k])
                      .toArray();
              if (heardDbm.length > 0) {
                sentDbm.put(id, leastSquares(heardDbm, mostDbm));
              }
            });
    return sentDbm;
  }

  /** Returns the value that comes nearest to some values, and that least exceeds some limits. */
  private static double leastSquares(double[] values, double[] limits) {
    double first = StatUtils.mean(values);
    double mean = first;
    for (int step = 0; step < OFFSET_STEPS && limits.length > 0; step++) {
      double last = mean;
      mean =
          DoubleStream.concat(
                  Arrays.stream(values),
                  Arrays.stream(limits)
                      .filter(limit -> limit < last && limit > first - MAX_UNHEARD_ERROR_DB))
              .average()
              .orElseThrow();
    }
    return mean;
  }

  /** Returns the power plus the offset of each station by its id. */
  public Map<String, Double> sentDbm() {
    return sentDbm(k -> true);
  }

  /**
   * Returns, by each station's id, what the survey adds to the levels that its power would give.
   */
  public Map<String, Double> offsetsDb() {
    Map<String, Double> offsetsDb = sentDbm();
    offsetsDb.replaceAll(
        (id, dbm) -> Rounding.toStep(dbm - sourceOf(scenario, stationOf(id)).powerDbm(), 0.01));
    return offsetsDb;
  }

  /** Lists the offsets in a sentence. */
  public String offsetsText() {
    Map<String, Double> offsetsDb = offsetsDb();
    return (offsetsDb.size() == 1 ? "The offset is " : "The offsets are ")
        + TerminationText.list(
            offsetsDb.entrySet().stream()
                .map(
                    entry ->
                        (entry.getValue() >= 0.05 ? "+" : "")
                            + NumberText.fixed(entry.getValue(), 1)
                            + " dB for "
                            + nameOf(entry.getKey()))
                .toList())
        + ".";
  }

  /** Says which stations count at another place than their present one, if any do. */
  public Optional<String> movedText() {
    List<String> moved =
        sentDbm().keySet().stream()
            .map(this::stationOf)
            .filter(
                station ->
                    !sourceOf(scenario, station).restore(station).array().equals(station.array()))
            .map(BaseStation::name)
            .toList();
    return moved.isEmpty()
        ? Optional.empty()
        : Optional.of(
            TerminationText.list(moved)
                + (moved.size() == 1 ? " has" : " have")
                + " been moved or turned since the survey. The levels are compared with the earlier"
                + " "
                + (moved.size() == 1 ? "place." : "places."));
  }

  /**
   * Returns each measured level less the predicted one. A station that has no fitted reading takes
   * the mean of the others.
   */
  public double[] errorsDb(IntPredicate fitted) {
    Map<String, Double> sentDbm = sentDbm(fitted);
    double usualDbm =
        sentDbm.values().stream().mapToDouble(Double::doubleValue).average().orElse(0);
    double floorDbm = floorDbm();
    return IntStream.range(0, readings.size())
        .mapToDouble(
            k -> {
              Survey.Reading reading = readings.get(k);
              double predictedDbm =
                  gainsDb[k] + sentDbm.getOrDefault(reading.stationId(), usualDbm);
              return reading.heard()
                  ? reading.dbm() - predictedDbm
                  : Math.max(-MAX_UNHEARD_ERROR_DB, Math.min(0, floorDbm - predictedDbm));
            })
        .toArray();
  }

  /**
   * Returns the rms of some of the errors. A place that rightly heard nothing is left out, so that
   * it does not flatter the rest.
   */
  double rmsDb(double[] errorsDb, IntPredicate counted) {
    return Math.sqrt(
        IntStream.range(0, errorsDb.length)
            .filter(counted)
            .filter(k -> readings.get(k).heard() || errorsDb[k] < 0)
            .mapToDouble(k -> errorsDb[k] * errorsDb[k])
            .average()
            .orElse(0));
  }

  /** Counts the readings that have a level. */
  public long heardCount() {
    return readings.stream().filter(Survey.Reading::heard).count();
  }

  public double[] errorsDb() {
    return errorsDb(k -> true);
  }

  public double rmsDb() {
    return rmsDb(errorsDb(), k -> true);
  }

  public List<Vec3> places() {
    return readings.stream().map(Survey.Reading::place).distinct().toList();
  }

  private BaseStation stationOf(String id) {
    return (BaseStation) scenario.items().find(id).orElseThrow();
  }

  public String nameOf(String stationId) {
    return stationOf(stationId).name();
  }

  /** Writes a place of a survey. */
  public static String text(Vec3 place) {
    return "(" + NumberText.fixed(place.x(), 2) + ", " + NumberText.fixed(place.y(), 2) + ") m";
  }
}
