package org.risdesigner.scenario;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import lombok.With;
import org.jspecify.annotations.Nullable;

/**
 * Levels that were measured in the building, and what calibrating the walls against them has shown.
 *
 * @param calibration null until the building has been calibrated
 */
@With
public record Survey(List<Reading> readings, @Nullable Calibration calibration) {
  public static final Survey NONE = new Survey(List.of(), null);
  public static final int MAX_READINGS = 100_000;

  /** The level of one base station at one place. */
  public record Reading(String stationId, Vec3 place, double dbm) {
    /** Checks the values. */
    public Reading {
      Limits.coordinates("position_m", place.x(), place.y(), place.z());
      Limits.range("dbm", dbm, -200, 100);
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
          int modelRevision) {
    /** Checks the values. */
    public Calibration {
      FieldTable.check(Calibration.class, heldOutRmsDb, building, modelRevision);
    }

    /** Creates the outcome of a calibration with today's models. */
    public Calibration(double heldOutRmsDb, int building) {
      this(heldOutRmsDb, building, ModelRevision.CURRENT);
    }
  }

  /** Checks the values. */
  public Survey {
    // A file lists them station by station.
    readings = readings.stream().sorted(Comparator.comparing(Reading::stationId)).toList();
    Limits.count("readings", "levels", readings.size(), MAX_READINGS);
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
                                wall.slab().material().permittivity(ghz))))
            .toArray());
  }
}
