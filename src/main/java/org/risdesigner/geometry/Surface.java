package org.risdesigner.geometry;

import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;

/**
 * A thin rectangle of the building: the centre plane of a wall, a side or the top of an obstacle,
 * the floor or the ceiling.
 */
public final class Surface {
  /**
   * A door or window, in the surface's coordinates.
   *
   * @param slab null if it stands open
   */
  public record Inset(String name, Vec2 low, Vec2 high, @Nullable SlabTable slab) {
    boolean covers(double a, double b) {
      return a >= low.x() && a <= high.x() && b >= low.y() && b <= high.y();
    }
  }

  private final int index;
  private final int plane;
  private final Rectangle shape;
  private final List<Vec3> corners;
  private final Vec3 normal;
  private final Inset whole;
  private final Inset[] insets;

  /**
   * Three linear functions of a point, as their factors for x, y and z and their constant: its
   * distance from the plane, and its coordinates along u and v. Tracing spends most of its time
   * here, so they lie together in one array.
   */
  private final double[] toLocal;

  /**
   * Creates a surface.
   *
   * @param index its place in the list of all surfaces
   * @param plane a number that all surfaces in the same plane share
   */
  Surface(int index, int plane, String name, Rectangle shape, SlabTable slab, List<Inset> insets) {
    this.index = index;
    this.plane = plane;
    this.shape = shape;
    this.insets = insets.toArray(Inset[]::new);
    corners = shape.corners();
    normal = shape.u().cross(shape.v());
    toLocal =
        Stream.of(normal, shape.u(), shape.v())
            .flatMapToDouble(
                axis -> DoubleStream.of(axis.x(), axis.y(), axis.z(), -axis.dot(shape.origin())))
            .toArray();
    whole = new Inset(name, Vec2.ZERO, new Vec2(shape.width(), shape.height()), slab);
  }

  public int index() {
    return index;
  }

  public int plane() {
    return plane;
  }

  String name() {
    return whole.name();
  }

  /** Returns the slab of the surface outside its doors and windows. */
  SlabTable slab() {
    return Objects.requireNonNull(whole.slab());
  }

  public Rectangle shape() {
    return shape;
  }

  public List<Vec3> corners() {
    return corners;
  }

  public Vec3 normal() {
    return normal;
  }

  public List<Inset> insets() {
    return List.of(insets);
  }

  /**
   * Returns the distance of a point from the plane, which is positive on the side of the normal.
   */
  public double distance(Vec3 point) {
    return distance(point.x(), point.y(), point.z());
  }

  public double distance(double x, double y, double z) {
    return toLocal[0] * x + toLocal[1] * y + toLocal[2] * z + toLocal[3];
  }

  /**
   * Returns how far a ray has to go to the plane, which is negative if the plane lies behind it.
   */
  double distanceAlong(Ray ray) {
    return -distance(ray.x, ray.y, ray.z)
        / (toLocal[0] * ray.dx + toLocal[1] * ray.dy + toLocal[2] * ray.dz);
  }

  public Vec3 mirror(Vec3 point) {
    return point.minus(normal.times(2 * distance(point)));
  }

  /** Tells whether a point of the plane lies within the rectangle. */
  public boolean contains(double x, double y, double z) {
    return whole.covers(alongU(x, y, z), alongV(x, y, z));
  }

  /** Tells whether a point of the plane lies within the rectangle, grown by a distance. */
  public boolean comesWithin(Vec3 point, double distanceM) {
    return Math.abs(alongU(point.x(), point.y(), point.z()) - shape.width() / 2)
            <= shape.width() / 2 + distanceM
        && Math.abs(alongV(point.x(), point.y(), point.z()) - shape.height() / 2)
            <= shape.height() / 2 + distanceM;
  }

  /** Returns the door or window at a point of the plane, or else the surface as a whole. */
  public Inset partAt(double x, double y, double z) {
    for (int i = insets.length - 1; i >= 0; i--) {
      if (insets[i].covers(alongU(x, y, z), alongV(x, y, z))) {
        return insets[i];
      }
    }
    return whole;
  }

  public Inset partAt(Vec3 point) {
    return partAt(point.x(), point.y(), point.z());
  }

  /**
   * Tells whether a point of the plane lies within the rectangle, and not in an open door or
   * window.
   */
  boolean isSolidAt(Vec3 point) {
    return contains(point.x(), point.y(), point.z()) && partAt(point).slab() != null;
  }

  public double alongU(double x, double y, double z) {
    return toLocal[4] * x + toLocal[5] * y + toLocal[6] * z + toLocal[7];
  }

  public double alongV(double x, double y, double z) {
    return toLocal[8] * x + toLocal[9] * y + toLocal[10] * z + toLocal[11];
  }
}
