package org.risdesigner.io.scenario;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.io.json.JsonObject;
import org.risdesigner.io.json.JsonText;
import org.risdesigner.scenario.FieldTable;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.scenario.Key;
import org.risdesigner.scenario.Limits;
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
      @Key(name = "dbm", unit = "dBm", help = "The level at each place.") double[] dbm,
      @Key(name = "not_heard_m", unit = "m", help = "The places at which it was not heard.")
          List<Vec3> notHeard,
      @Key(
              name = "position_m",
              unit = "m",
              min = -Limits.EXTENT_M,
              max = Limits.EXTENT_M,
              help =
                  "Where it stood during the survey. If this is absent, it stood as it stands now.")
          @Nullable Vec3 position,
      @Key(
              name = "azimuth_deg",
              unit = "°",
              min = -360,
              max = 360,
              byDefault = "0",
              help = "The direction that it faced then.")
          double azimuthDeg,
      @Key(
              name = "tilt_deg",
              unit = "° down",
              min = -90,
              max = 90,
              byDefault = "0",
              help = "Its tilt then.")
          double tiltDeg,
      @Key(
              name = "power_dbm",
              unit = "dBm",
              min = -200,
              max = 200,
              byDefault = "20",
              help = "What it sent then.")
          double powerDbm) {
    /** Checks the values. */
    public Levels {
      FieldTable.check(
          Levels.class, id, x, y, z, dbm, notHeard, position, azimuthDeg, tiltDeg, powerDbm);
    }

    Stream<Survey.Source> source() {
      return Stream.ofNullable(position)
          .map(place -> new Survey.Source(id, place, azimuthDeg, tiltDeg, powerDbm));
    }

    List<Survey.Reading> readings() {
      if (x.length != dbm.length || y.length != dbm.length || z.length != dbm.length) {
        throw new InvalidValueException(
            x.length != dbm.length ? "x_m" : y.length != dbm.length ? "y_m" : "z_m",
            "must be a list of " + dbm.length + " numbers, one for each level");
      }
      return Stream.concat(
              IntStream.range(0, dbm.length)
                  .mapToObj(k -> new Survey.Reading(id, new Vec3(x[k], y[k], z[k]), dbm[k])),
              notHeard.stream()
                  .map(place -> new Survey.Reading(id, place, Double.NEGATIVE_INFINITY)))
          .toList();
    }
  }

  private SurveyJson() {}

  static Survey read(JsonObject json) {
    json.allow(
        Stream.concat(Stream.of(STATIONS), FieldReader.keysOf(Survey.Calibration.class))
            .toArray(String[]::new));
    List<Survey.Reading> readings = new ArrayList<>();
    List<Survey.Source> sources = new ArrayList<>();
    for (JsonObject station : json.objects(STATIONS, Survey.MAX_READINGS)) {
      Levels levels = FieldReader.read(station, Levels.class);
      readings.addAll(station.build(levels::readings));
      levels.source().forEach(sources::add);
    }
    return json.build(
        () ->
            new Survey(
                readings,
                sources,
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
                    .add(FieldWriter.tree(levels(id, own, survey.sourceOf(id)))));
    return json;
  }

  private static Levels levels(
      String id, List<Survey.Reading> all, Optional<Survey.Source> source) {
    List<Survey.Reading> heard = all.stream().filter(Survey.Reading::heard).toList();
    return new Levels(
        id,
        column(heard, reading -> reading.place().x()),
        column(heard, reading -> reading.place().y()),
        column(heard, reading -> reading.place().z()),
        column(heard, Survey.Reading::dbm),
        all.stream().filter(reading -> !reading.heard()).map(Survey.Reading::place).toList(),
        source.map(Survey.Source::position).orElse(null),
        source.map(Survey.Source::azimuthDeg).orElse(0.0),
        source.map(Survey.Source::tiltDeg).orElse(0.0),
        source.map(Survey.Source::powerDbm).orElse(0.0));
  }

  private static double[] column(
      List<Survey.Reading> readings, ToDoubleFunction<Survey.Reading> value) {
    return readings.stream().mapToDouble(value).toArray();
  }
}
