package org.risdesigner.scenario;

import lombok.With;
import org.jspecify.annotations.Nullable;

/**
 * A flat grid of antennas or elements, centred on its position.
 *
 * <p>Seen from the front, column 0 is on the left and row 0 at the top. Elements are numbered
 * column by column.
 *
 * @param azimuthDeg the direction of its front on the plan: 0° is +x and 90° is +y
 * @param tiltDeg how far it is turned about its horizontal axis: 0° is upright and 90° faces the
 *     floor
 * @param spacingM the distances between neighbouring columns and between neighbouring rows, or null
 *     for half a wavelength
 */
@With
public record PlanarArray(
    Vec3 centre,
    double azimuthDeg,
    double tiltDeg,
    int rows,
    int columns,
    @Nullable Vec2 spacingM) {
  /** Checks the values. */
  public PlanarArray {
    Limits.coordinates("position_m", centre.x(), centre.y(), centre.z());
    Limits.azimuth(azimuthDeg);
    Limits.range("tilt_deg", tiltDeg, -90, 90);
    Limits.range("rows", rows, 1, Limits.ELEMENTS);
    Limits.range("columns", columns, 1, Limits.ELEMENTS);
    Limits.count("columns", "elements", (long) rows * columns, Limits.ELEMENTS);
    if (spacingM != null) {
      Limits.range("spacing_m", spacingM.x(), 1e-5, 100);
      Limits.range("spacing_m", spacingM.y(), 1e-5, 100);
    }
  }

  /** Creates an upright array with half a wavelength between neighbours. */
  public PlanarArray(Vec3 centre, double azimuthDeg, int rows, int columns) {
    this(centre, azimuthDeg, 0, rows, columns, null);
  }

  /** Changes rows and columns at once, since changing one first could exceed the limit. */
  public PlanarArray withGrid(int newRows, int newColumns) {
    return withRows(1).withColumns(newColumns).withRows(newRows);
  }

  public int size() {
    return rows * columns;
  }

  /** Returns the direction that the array faces on the plan. */
  public Vec2 heading() {
    return Vec2.heading(azimuthDeg);
  }

  /** Returns the direction in which the column number grows. It is always horizontal. */
  public Vec2 across() {
    return heading().left();
  }

  /** Returns the array's own axes in the room. */
  public Axes axes() {
    return Axes.of(azimuthDeg, tiltDeg);
  }

  /** The unit vectors out of an array's front, along its rows, and up its columns. */
  public record Axes(Vec3 front, Vec3 across, Vec3 up) {
    /** Returns the axes of something that faces an azimuth and is tilted towards the floor. */
    public static Axes of(double azimuthDeg, double tiltDeg) {
      Vec2 heading = Vec2.heading(azimuthDeg);
      Vec2 tilt = Vec2.heading(tiltDeg);
      return new Axes(
          heading.times(tilt.x()).at(-tilt.y()),
          heading.left().at(0),
          heading.times(tilt.y()).at(tilt.x()));
    }

    /** Converts components along front, across and up to a vector in room coordinates. */
    public Vec3 toRoom(Vec3 local) {
      return front.times(local.x()).plus(across.times(local.y())).plus(up.times(local.z()));
    }

    /** Converts a vector in room coordinates to its components along front, across and up. */
    public Vec3 toLocal(Vec3 vector) {
      return new Vec3(vector.dot(front), vector.dot(across), vector.dot(up));
    }
  }

  public double columnSpacingM(double wavelengthM) {
    return spacingM == null ? wavelengthM / 2 : spacingM.x();
  }

  public double rowSpacingM(double wavelengthM) {
    return spacingM == null ? wavelengthM / 2 : spacingM.y();
  }

  public double widthM(double wavelengthM) {
    return columns * columnSpacingM(wavelengthM);
  }

  public double heightM(double wavelengthM) {
    return rows * rowSpacingM(wavelengthM);
  }

  /** Returns the position of one element. */
  public Vec3 element(int index, double wavelengthM) {
    int column = index / rows;
    double right = (column - (columns - 1) / 2.0) * columnSpacingM(wavelengthM);
    double up = ((rows - 1) / 2.0 - index % rows) * rowSpacingM(wavelengthM);
    Axes axes = axes();
    return centre.plus(axes.across().times(right).plus(axes.up().times(up)));
  }

  /** Tells whether a point is on the side that the array faces. */
  public boolean faces(Vec3 point) {
    return point.minus(centre).dot(axes().front()) > 0;
  }

  /** Returns the distance from a point to the nearest point of the array's surface. */
  public double distanceTo(Vec3 point, double wavelengthM) {
    Vec3 offset = axes().toLocal(point.minus(centre));
    return new Vec3(
            offset.x(),
            Math.max(0, Math.abs(offset.y()) - widthM(wavelengthM) / 2),
            Math.max(0, Math.abs(offset.z()) - heightM(wavelengthM) / 2))
        .length();
  }
}
