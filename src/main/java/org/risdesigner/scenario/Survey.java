package org.risdesigner.scenario;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import lombok.With;
import org.jspecify.annotations.Nullable;

/**
 * Levels that were measured in the building, and what calibrating the walls against them has shown.
 *
 * @param sources the stations as they were while they were surveyed
 * @param calibration null until the building has been calibrated
 */
@With
public record Survey(
    List<Reading> readings, List<Source> sources, @Nullable Calibration calibration) {
  public static final Survey NONE = new Survey(List.of());
  public static final int MAX_READINGS = 100_000;

  /** A fit that stays further off than this is no calibration. */
  public static final double MAX_CALIBRATED_RMS_DB = 9;

  /** The level of one base station at one place, which is −∞ if it was not heard there. */
  @With
  public record Reading(String stationId, Vec3 place, double dbm) {
    /** Checks the values. */
    public Reading {
      Limits.coordinates("position_m", place.x(), place.y(), place.z());
      Limits.range("dbm", dbm == Double.NEGATIVE_INFINITY ? 0 : dbm, -200, 100);
    }

    public boolean heard() {
      return dbm > Double.NEGATIVE_INFINITY;
    }
  }

  /** Where a base station stood during the survey, how it was turned, and what it sent. */
  public record Source(
      String stationId, Vec3 position, double azimuthDeg, double tiltDeg, double powerDbm) {
    /** Describes a station that sends a power. */
    public static Source of(BaseStation station, double powerDbm) {
      return new Source(
          station.id(),
          station.position(),
          station.array().azimuthDeg(),
          station.array().tiltDeg(),
          powerDbm);
    }

    /** Puts a station back where it stood, without its offset. */
    public BaseStation restore(BaseStation station) {
      return station
          .withOffsetDb(0)
          .withArray(
              station.array().withCentre(position).withAzimuthDeg(azimuthDeg).withTiltDeg(tiltDeg));
    }
  }

  /**
   * The outcome of a calibration.
   *
   * @param building the {@link #checksumOf} the building for which it holds
   */
  public record Calibration(
      @Key(
              name = "held_out_rms_db",
              unit = "dB",
              min = 0,
              max = 1000,
              help = "The error that calibration has left, at places that the fit had not seen.")
          double heldOutRmsDb,
      @Key(
              name = "building_checksum",
              byDefault = "0",
              help = "Tells for which walls, carrier and channel model that error holds.")
          int building,
      @Key(
              name = "model_revision",
              byDefault = "" + ModelRevision.OF_FORMAT_3,
              help = "The revision of the program's models that found it.")
          int modelRevision,
      @Key(
              name = "median_offset_db",
              unit = "dB",
              min = -200,
              max = 200,
              help = "The median of the stations' fitted offsets. It is absent if none were kept.")
          @Nullable Double medianOffsetDb) {
    /** Checks the values. */
    public Calibration {
      FieldTable.check(Calibration.class, heldOutRmsDb, building, modelRevision, medianOffsetDb);
    }

    /** Creates the outcome of a calibration with today's models. */
    public Calibration(double heldOutRmsDb, int building, double medianOffsetDb) {
      this(heldOutRmsDb, building, ModelRevision.CURRENT, medianOffsetDb);
    }
  }

  /** Checks the values. */
  public Survey {
    // A file lists them station by station.
    readings =
        readings.stream()
            .sorted(
                Comparator.comparing(Reading::stationId).thenComparing(reading -> !reading.heard()))
            .toList();
    Set<String> surveyed = readings.stream().map(Reading::stationId).collect(Collectors.toSet());
    sources =
        sources.stream()
            .filter(source -> surveyed.contains(source.stationId()))
            .sorted(Comparator.comparing(Source::stationId))
            .toList();
    Limits.count("readings", "levels", readings.size(), MAX_READINGS);
  }

  /** Creates a survey that does not know yet where its stations stood. */
  public Survey(List<Reading> readings) {
    this(readings, List.of(), null);
  }

  public Optional<Source> sourceOf(String stationId) {
    return sources.stream().filter(source -> source.stationId().equals(stationId)).findFirst();
  }

  /** Returns the median of the offsets, if a calibration has fitted any. */
  public OptionalDouble medianOffsetDb() {
    Double db = calibration == null ? null : calibration.medianOffsetDb();
    return db == null ? OptionalDouble.empty() : OptionalDouble.of(db);
  }

  /**
   * Returns the survey of other readings. A station whose levels are the same as here was surveyed
   * where this one says.
   */
  public Survey replacedBy(List<Reading> others) {
    Survey next = new Survey(others);
    return next.withSources(
        sources.stream().filter(source -> levelsOf(source).equals(next.levelsOf(source))).toList());
  }

  private List<Double> levelsOf(Source source) {
    return readings.stream()
        .filter(reading -> reading.heard() && reading.stationId().equals(source.stationId()))
        .map(Reading::dbm)
        .toList();
  }

  /**
   * Returns a number that changes with the walls, the carrier and the channel model, and is the
   * same on every machine.
   */
  public static int checksumOf(Scenario scenario) {
    double ghz = scenario.radio().carrierGhz();
    return Arrays.hashCode(
        DoubleStream.concat(
                DoubleStream.of(ghz, scenario.channelSettings().isTraced() ? 1 : 0),
                scenario.items().walls().stream()
                    .flatMapToDouble(
                        wall ->
                            DoubleStream.of(
                                wall.line().from().x(),
                                wall.line().from().y(),
                                wall.line().to().x(),
                                wall.line().to().y(),
                                wall.slab().layer().solid().thicknessM(),
                                wall.slab()
                                    .material()
                                    .statedLossDb(ghz)
                                    .orElse(wall.slab().material().permittivity(ghz)))))
            .toArray());
  }
}
