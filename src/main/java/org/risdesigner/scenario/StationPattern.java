package org.risdesigner.scenario;

/** How the gain of each of the base station's antennas depends on the direction. */
public sealed interface StationPattern permits StationPattern.Standard, PatternTable {
  /**
   * Returns how far the gain lies below its peak.
   *
   * @param direction a unit vector in the array's own axes: x is out of its front, y to its left
   *     and z up
   */
  double lossDb(Vec3 direction);

  /** Returns the name that the user sees. */
  String label();

  /** The patterns that need no file. */
  enum Standard implements StationPattern, KeyedChoice {
    ISOTROPIC,
    /** The element of 3GPP TR 38.901, table 7.3-1. */
    THREE_GPP;

    private static final double BEAMWIDTH_DEG = 65;
    private static final double MAX_LOSS_DB = 30;

    @Override
    public String key() {
      return this == THREE_GPP ? "3gpp" : "isotropic";
    }

    @Override
    public String label() {
      return this == THREE_GPP ? "3GPP element" : "Isotropic";
    }

    /** Returns the peak gain that goes with this pattern unless another is given. */
    public double usualGainDbi() {
      return this == THREE_GPP
          ? 8
          : (Double)
              FieldTable.of(BaseStation.class).field("gain_dbi").defaultValue().orElseThrow();
    }

    @Override
    public double lossDb(Vec3 direction) {
      if (this == ISOTROPIC) {
        return 0;
      }
      double elevation = direction.elevationDeg() / BEAMWIDTH_DEG;
      double azimuth = Math.toDegrees(Math.atan2(direction.y(), direction.x())) / BEAMWIDTH_DEG;
      // The table also limits each of the two terms, which the limit on their sum makes needless.
      return Math.min(12 * (elevation * elevation + azimuth * azimuth), MAX_LOSS_DB);
    }
  }
}
