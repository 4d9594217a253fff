package org.risdesigner.planning.calibration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.risdesigner.job.text.TerminationText;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.propagation.catalog.ModelCatalog;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Survey;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;
import org.risdesigner.task.TaskRunner;
import org.risdesigner.text.NumberText;

/**
 * How well a scenario predicts its survey. The model's level is the power of a link's paths and its
 * tail, plus one offset for each station, which stands for the unknown transmit power and the
 * receiver's gain.
 *
 * @param gainsDb the model's gain for each reading
 */
public record SurveyFit(Scenario scenario, List<Survey.Reading> readings, double[] gainsDb) {
  /** More places than this are averaged in square cells, which also removes their fading. */
  public static final int MAX_PLACES = 300;

  private static final double SMALLEST_CELL_M = 0.5;

  /** A link that the model blocks entirely counts with this gain. */
  private static final double LOWEST_GAIN_DB = -200;

  /**
   * A station or place of n levels stands out if its error exceeds that of the rest by this share
   * over √n.
   */
  private static final double OUTLIER_SHARE = 2.5;

  private static final double LEAST_OUTLIER_DB = 6;

  /** Traces the links of a scenario's survey. */
  public static SurveyFit of(Scenario scenario, Progress progress) {
    if (!scenario.channelSettings().isTraced()) {
      throw new InvalidInputException(
          "A survey can be compared only with the traced channel model. Switch the model to"
              + " traced.");
    }
    List<Survey.Reading> usable =
        scenario.survey().readings().stream()
            .filter(
                reading ->
                    scenario.room().contains(reading.place())
                        && scenario.items().find(reading.stationId()).orElse(null)
                            instanceof BaseStation station
                        && station.position().distanceTo(reading.place())
                            > scenario.radio().wavelengthM())
            .toList();
    if (usable.isEmpty()) {
      throw new InvalidInputException(
          "The survey has no level of one of the scenario's base stations at a place in the room."
              + " Read a survey that has.");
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
   * the cell's places.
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
                  Collectors.averagingDouble(reading -> Decibels.toRatio(reading.dbm()))))
          .forEach(
              (id, milliwatts) ->
                  means.add(new Survey.Reading(id, middle, Decibels.of(milliwatts))));
    }
    return means;
  }

  /** Predicts the same readings in another building. */
  SurveyFit retraced(Scenario other, Progress progress) {
    PropagationModel model = ModelCatalog.of(other, progress);
    Radio radio = other.radio();
    return new SurveyFit(
        other,
        readings,
        TaskRunner.of(progress)
            .map(
                "tracing the survey",
                readings.size(),
                (k, quiet) ->
                    model
                        .between(
                            AntennaArray.of(
                                (Device)
                                    other.items().find(readings.get(k).stationId()).orElseThrow(),
                                radio),
                            AntennaArray.of(
                                User.of(
                                        "survey",
                                        "Survey",
                                        readings.get(k).place(),
                                        UserTarget.sinrDb(0))
                                    .withGainDbi(0),
                                radio))
                        .totalGain())
            .stream()
            .mapToDouble(gain -> Math.max(LOWEST_GAIN_DB, Decibels.of(gain)))
            .toArray());
  }

  /** Returns the offset of each station by its id, fitted to some of the readings. */
  Map<String, Double> offsetsDb(IntPredicate fitted) {
    return IntStream.range(0, readings.size())
        .filter(fitted)
        .boxed()
        .collect(
            Collectors.groupingBy(
                k -> readings.get(k).stationId(),
                TreeMap::new,
                Collectors.averagingDouble(k -> readings.get(k).dbm() - gainsDb[k])));
  }

  /** Returns the offset of each station by its id. */
  public Map<String, Double> offsetsDb() {
    return offsetsDb(k -> true);
  }

  /**
   * Returns each measured level less the predicted one. A station that has no fitted reading takes
   * the others' mean offset.
   */
  public double[] errorsDb(IntPredicate fitted) {
    Map<String, Double> offsets = offsetsDb(fitted);
    double usual = offsets.values().stream().mapToDouble(Double::doubleValue).average().orElse(0);
    return IntStream.range(0, readings.size())
        .mapToDouble(
            k ->
                readings.get(k).dbm()
                    - gainsDb[k]
                    - offsets.getOrDefault(readings.get(k).stationId(), usual))
        .toArray();
  }

  public double[] errorsDb() {
    return errorsDb(k -> true);
  }

  public double rmsDb() {
    return Math.sqrt(StatUtils.sumSq(errorsDb()) / readings.size());
  }

  public List<Vec3> places() {
    return readings.stream().map(Survey.Reading::place).distinct().toList();
  }

  /** Returns the rms error at each place. */
  public Map<Vec3, Double> rmsByPlace() {
    Map<Vec3, Double> rms = new LinkedHashMap<>();
    errorsBy(Survey.Reading::place)
        .forEach(
            (place, own) ->
                rms.put(
                    place,
                    Math.sqrt(
                        own.stream().mapToDouble(error -> error * error).average().orElseThrow())));
    return rms;
  }

  public String nameOf(String stationId) {
    return scenario.items().find(stationId).orElseThrow().name();
  }

  /** Names the stations and the places that fit far worse than the rest. */
  public List<String> outliers() {
    List<String> sentences = new ArrayList<>();
    outliers(Survey.Reading::stationId)
        .forEach(
            (id, rms) ->
                sentences.add(
                    nameOf(id)
                        + " is "
                        + NumberText.fixed(rms, 1)
                        + " dB off, far more than the other stations. Check its position and its"
                        + " direction."));
    List<String> places =
        outliers(Survey.Reading::place).keySet().stream().map(SurveyFit::text).toList();
    if (!places.isEmpty()) {
      sentences.add(
          "The levels at "
              + TerminationText.list(places)
              + " fit far worse than the rest. Check where they were measured.");
    }
    return sentences;
  }

  /** Writes a place of a survey. */
  public static String text(Vec3 place) {
    return "(" + NumberText.fixed(place.x(), 2) + ", " + NumberText.fixed(place.y(), 2) + ") m";
  }

  private <K> Map<K, Double> outliers(Function<Survey.Reading, K> key) {
    double allSquares = StatUtils.sumSq(errorsDb());
    Map<K, Double> found = new LinkedHashMap<>();
    errorsBy(key)
        .forEach(
            (which, own) -> {
              double squares = own.stream().mapToDouble(error -> error * error).sum();
              double rms = Math.sqrt(squares / own.size());
              if (rms > LEAST_OUTLIER_DB
                  && own.size() < readings.size()
                  && rms
                      > (1 + OUTLIER_SHARE / Math.sqrt(own.size()))
                          * Math.sqrt((allSquares - squares) / (readings.size() - own.size()))) {
                found.put(which, rms);
              }
            });
    return found;
  }

  private <K> Map<K, List<Double>> errorsBy(Function<Survey.Reading, K> key) {
    double[] errors = errorsDb();
    return IntStream.range(0, errors.length)
        .boxed()
        .collect(
            Collectors.groupingBy(
                k -> key.apply(readings.get(k)),
                LinkedHashMap::new,
                Collectors.mapping(k -> errors[k], Collectors.toList())));
  }
}
