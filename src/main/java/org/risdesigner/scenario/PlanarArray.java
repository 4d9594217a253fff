package org.risdesigner.scenario;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.With;
import org.jspecify.annotations.Nullable;

/**
 * A flat grid of antennas or elements, centred on its position.
 *
 * <p>Seen from the front, column 0 is on the left and row 0 at the top. Elements are numbered
 * column by column.
 */
@With
public record PlanarArray(
    @Key(
            name = "position_m",
            unit = "m",
            min = -Limits.EXTENT_M,
            max = Limits.EXTENT_M,
            help = Item.PLACE_HELP)
        Vec3 centre,
    @Key(
            name = "azimuth_deg",
            label = "Facing",
            unit = "°",
            min = -360,
            max = 360,
            help =
                "The direction of its front: 0° is right on the plan, 90° is up. On the ceiling,"
                    + " the direction of its columns and of its polarisation.")
        double azimuthDeg,
    @Key(
            name = "tilt_deg",
            label = "Tilt",
            unit = "° down",
            min = -90,
            max = 90,
            byDefault = "0",
            help =
                "How far its front is turned towards the floor: 0° is upright, and 90° faces the"
                    + " floor.")
        double tiltDeg,
    @Key(
            name = "rows",
            label = "Rows",
            min = 1,
            max = Limits.ELEMENTS,
            help = "How many stand above each other.")
        int rows,
    @Key(
            name = "columns",
            label = "Columns",
            min = 1,
            max = Limits.ELEMENTS,
            help = "How many stand side by side.")
        int columns,
    @Key(
            name = "spacing_m",
            label = "Spacing across|Spacing up",
            unit = "m",
            min = 1e-5,
            max = 100,
            ifAbsent = "λ/2",
            help =
                "From centre to centre, across and up. Leave it empty for half a wavelength, which"
                    + " follows the carrier.")
        @Nullable Vec2 spacingM) {
  /**
   * Neighbours that are closer than this many wavelengths fade together. Half a wavelength that was
   * rounded down is not.
   */
  private static final double DENSE_WAVELENGTHS = 0.495;

  /** Checks the values. */
  public PlanarArray {
    FieldTable.check(PlanarArray.class, centre, azimuthDeg, tiltDeg, rows, columns, spacingM);
    Limits.count("columns", "elements", (long) rows * columns, Limits.ELEMENTS);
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

  /** Tells whether neighbours lie under half a wavelength apart. */
  public boolean isDense(double wavelengthM) {
    return (columns > 1 && columnSpacingM(wavelengthM) < DENSE_WAVELENGTHS * wavelengthM)
        || (rows > 1 && rowSpacingM(wavelengthM) < DENSE_WAVELENGTHS * wavelengthM);
  }

  /** Tells whether one of its elements lies under half a wavelength from one of another array's. */
  public boolean isCloseTo(PlanarArray other, double wavelengthM) {
    return elements(wavelengthM)
        .filter(own -> other.distanceTo(own, wavelengthM) < wavelengthM)
        .anyMatch(
            own ->
                other
                    .elements(wavelengthM)
                    .anyMatch(near -> near.distanceTo(own) < DENSE_WAVELENGTHS * wavelengthM));
  }

  /** Returns the positions of all elements. */
  public Stream<Vec3> elements(double wavelengthM) {
    return IntStream.range(0, size()).mapToObj(index -> element(index, wavelengthM));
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
