package org.risdesigner.io.scenario;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.io.json.JsonObject;
import org.risdesigner.io.json.JsonText;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.scenario.Key;
import org.risdesigner.scenario.Survey;
import org.risdesigner.scenario.Vec3;

/** Reads and writes a scenario's survey. */
final class SurveyJson {
  static final String STATIONS = "stations";

  /** The levels of one base station, as a file lists them. */
  public record Levels(
      @Key(name = "id", help = "The id of the base station.") String id,
      @Key(name = "x_m", unit = "m", help = "The x of each place.") double[] x,
      @Key(name = "y_m", unit = "m", help = "The y of each place.") double[] y,
      @Key(name = "z_m", unit = "m", help = "The height of each place.") double[] z,
      @Key(name = "dbm", unit = "dBm", help = "The level at each place.") double[] dbm) {
    List<Survey.Reading> readings() {
      if (x.length != dbm.length || y.length != dbm.length || z.length != dbm.length) {
        throw new InvalidValueException(
            x.length != dbm.length ? "x_m" : y.length != dbm.length ? "y_m" : "z_m",
            "must be a list of " + dbm.length + " numbers, one for each level");
      }
      return IntStream.range(0, dbm.length)
          .mapToObj(k -> new Survey.Reading(id, new Vec3(x[k], y[k], z[k]), dbm[k]))
          .toList();
    }
  }

  private SurveyJson() {}

  static Survey read(JsonObject json) {
    json.allow(
        Stream.concat(Stream.of(STATIONS), FieldReader.keysOf(Survey.Calibration.class))
            .toArray(String[]::new));
    List<Survey.Reading> readings =
        json.objects(STATIONS, Survey.MAX_READINGS).stream()
            .flatMap(
                station ->
                    station.build(FieldReader.read(station, Levels.class)::readings).stream())
            .toList();
    return json.build(
        () ->
            new Survey(
                readings,
                json.has("held_out_rms_db")
                    ? FieldReader.read(json, Survey.Calibration.class, Map.of(), List.of(STATIONS))
                    : null));
  }

  static ObjectNode tree(Survey survey) {
    ObjectNode json =
        Optional.ofNullable(survey.calibration())
            .map(FieldWriter::tree)
            .orElseGet(JsonText::object);
    survey.readings().stream()
        .collect(
            Collectors.groupingBy(Survey.Reading::stationId, TreeMap::new, Collectors.toList()))
        .forEach(
            (id, own) ->
                json.withArrayProperty(STATIONS)
                    .add(
                        FieldWriter.tree(
                            new Levels(
                                id,
                                column(own, reading -> reading.place().x()),
                                column(own, reading -> reading.place().y()),
                                column(own, reading -> reading.place().z()),
                                column(own, Survey.Reading::dbm)))));
    return json;
  }

  private static double[] column(
      List<Survey.Reading> readings, ToDoubleFunction<Survey.Reading> value) {
    return readings.stream().mapToDouble(value).toArray();
  }
}
