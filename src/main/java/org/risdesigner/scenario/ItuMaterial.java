package org.risdesigner.scenario;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Building materials from Table 3 of Recommendation ITU-R P.2040. The first row of each material is
 * that of revision 3 (2023), and serves up to 100 GHz. The other rows are those of revision 4
 * (2025).
 */
public enum ItuMaterial implements Material, KeyedChoice {
  CONCRETE(new Row(5.24, 0.0462, 0.7822, 1, 100), new Row(5.17, 0.0145, 1.09, 110, 330)),
  BRICK(new Row(3.91, 0.0238, 0.16, 1, 40), new Row(4.15, 0.0006, 1.5712, 110, 330)),
  PLASTERBOARD(
      new Row(2.73, 0.0085, 0.9395, 1, 100),
      new Row(2.56, 0.0001, 1.7799, 110, 330),
      new Row(2.65, 0.0002, 1.598, 100, 400)),
  WOOD(
      new Row(1.99, 0.0047, 1.0718, 0.001, 100),
      new Row(1.82, 0.004, 1.0761, 110, 330),
      new Row(2.1183, 0.0055, 1.1113, 100, 400)),
  GLASS(
      new Row(6.31, 0.0036, 1.3394, 0.1, 100),
      new Row(6.5767, 0.0012, 1.4697, 100, 400),
      new Row(5.79, 0.0004, 1.658, 220, 450)),
  METAL(new Row(1, 1e7, 0, 1, 100)),
  CEILING_BOARD(
      new Row(1.48, 0.0011, 1.075, 1, 100),
      new Row(1.2567, 0.00013, 1.454, 100, 400),
      new Row(1.52, 0.0029, 1.029, 220, 450)),
  CHIPBOARD(new Row(2.58, 0.0217, 0.78, 1, 100), new Row(2.16, 0.0023, 1.359, 100, 200)),
  PLYWOOD(
      new Row(2.71, 0.33, 0, 1, 40),
      new Row(1.94, 0.0067, 0.9982, 110, 330),
      new Row(2.17, 0.0063, 1.045, 100, 400)),
  MARBLE(
      new Row(7.074, 0.0055, 0.9262, 1, 60),
      new Row(7.94, 0.0001, 1.733, 110, 330),
      new Row(8.62, 0.0027, 1.15, 100, 400)),
  /** A hollow wall of two plasterboards. See {@link Layer#solid}. */
  STUD_PARTITION(PLASTERBOARD.rows.toArray(Row[]::new)),
  /** Glazing with a metal coat against heat. Its loss is that of 3GPP TR 38.901, table 7.4.3-1. */
  COATED_GLASS(new Row(6.31, 0.0036, 1.3394, 0.5, 100));

  private static final double FIRST_ROW_MAX_GHZ = 100;

  /**
   * One row of the table: the relative permittivity, and the conductivity c·f^d S/m with f in GHz.
   */
  public record Row(double permittivity, double c, double d, double lowestGhz, double highestGhz) {
    /** Returns how far a carrier lies outside the range that the row was fitted for, or 0. */
    public double distanceGhz(double carrierGhz) {
      return Math.max(0, Math.max(lowestGhz - carrierGhz, carrierGhz - highestGhz));
    }
  }

  @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
  private final List<Row> rows;

  ItuMaterial(Row... rows) {
    this.rows = List.of(rows);
  }

  /**
   * Returns the row in use at a carrier. Above 100 GHz it is the first that covers the carrier, or
   * else the nearest.
   */
  public Row rowAt(double carrierGhz) {
    return carrierGhz <= FIRST_ROW_MAX_GHZ || rows.size() == 1
        ? rows.get(0)
        : Collections.min(
            rows.subList(1, rows.size()),
            Comparator.comparingDouble(row -> row.distanceGhz(carrierGhz)));
  }

  @Override
  public double permittivity(double carrierGhz) {
    return rowAt(carrierGhz).permittivity();
  }

  @Override
  public double conductivity(double carrierGhz) {
    Row row = rowAt(carrierGhz);
    return row.c() * Math.pow(carrierGhz, row.d());
  }

  @Override
  public OptionalDouble statedLossDb(double carrierGhz) {
    return this == COATED_GLASS
        ? OptionalDouble.of(25.4 + 0.11 * carrierGhz)
        : OptionalDouble.empty();
  }

  /** Returns the name as it stands in a sentence. */
  public String displayName() {
    return key().replace('-', ' ');
  }
}
