package org.risdesigner.scenario;

import lombok.With;
import org.jspecify.annotations.Nullable;

/** What it takes for a zone to count as served. */
@With
public record PlanningSettings(
    @Key(
            name = "error_db",
            label = "Error of the levels",
            unit = "dB rms",
            min = 0,
            max = 30,
            ifAbsent = "auto",
            help =
                "How far a real level may lie from the predicted one. Each user of a drop gets a"
                    + " random error of this size. Leave it empty for 6 dB in a traced building,"
                    + " for the error that remains once it is calibrated, and for 0 in the"
                    + " statistical model.")
        @Nullable Double errorDb,
    @Key(
            name = "share",
            label = "Share to serve",
            unit = "0 to 1",
            min = 0.01,
            max = 1,
            byDefault = "0.95",
            help = "A zone is served if at least this share of its users is, over all drops.")
        double share) {

  public static final PlanningSettings DEFAULT = FieldTable.of(PlanningSettings.class).create();

  /** The traced model's usual error in real buildings; see docs/validation.md. */
  static final double UNCALIBRATED_ERROR_DB = 6;

  /** Checks the values. */
  public PlanningSettings {
    FieldTable.check(PlanningSettings.class, errorDb, share);
  }
}
