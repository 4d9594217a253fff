package org.risdesigner.scenario;

/**
 * An upright grid of antennas or elements, half a wavelength apart and centred on its position.
 *
 * <p>Seen from the front, column 0 is on the left and row 0 at the top. Elements are numbered
 * column by column.
 */
public record PlanarArray(Vec3 centre, double azimuthDeg, int rows, int columns) {
  /** Checks the values. */
  public PlanarArray {
    Limits.coordinates("position_m", centre.x(), centre.y(), centre.z());
    Limits.azimuth(azimuthDeg);
    Limits.range("rows", rows, 1, Limits.ELEMENTS);
    Limits.range("columns", columns, 1, Limits.ELEMENTS);
    Limits.count("columns", "elements", (long) rows * columns, Limits.ELEMENTS);
  }

  public int size() {
    return rows * columns;
  }

  /** Returns the direction that the array faces. */
  public Vec2 normal() {
    return Vec2.heading(azimuthDeg);
  }

  /** Returns the direction in which the column number grows. */
  public Vec2 across() {
    return normal().left();
  }

  public double widthM(double wavelengthM) {
    return columns * wavelengthM / 2;
  }

  public double heightM(double wavelengthM) {
    return rows * wavelengthM / 2;
  }

  /** Returns the position of one element. */
  public Vec3 element(int index, double wavelengthM) {
    int column = index / rows;
    double right = (column - (columns - 1) / 2.0) * wavelengthM / 2;
    double up = ((rows - 1) / 2.0 - index % rows) * wavelengthM / 2;
    return centre.plus(across().times(right).at(up));
  }

  /** Tells whether a point is on the side that the array faces. */
  public boolean faces(Vec3 point) {
    return point.minus(centre).floor().dot(normal()) > 0;
  }

  /** Returns the distance from a point to the nearest point of the array's surface. */
  public double distanceTo(Vec3 point, double wavelengthM) {
    Vec3 offset = point.minus(centre);
    return new Vec3(
            offset.floor().dot(normal()),
            Math.max(0, Math.abs(offset.floor().dot(across())) - widthM(wavelengthM) / 2),
            Math.max(0, Math.abs(offset.z()) - heightM(wavelengthM) / 2))
        .length();
  }

  public PlanarArray withCentre(Vec3 value) {
    return new PlanarArray(value, azimuthDeg, rows, columns);
  }

  public PlanarArray withAzimuthDeg(double value) {
    return new PlanarArray(centre, value, rows, columns);
  }

  public PlanarArray withRows(int value) {
    return new PlanarArray(centre, azimuthDeg, value, columns);
  }

  public PlanarArray withColumns(int value) {
    return new PlanarArray(centre, azimuthDeg, rows, value);
  }
}
