package org.risdesigner.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.Vec3;

/**
 * A straight edge that diffracts: the tip of a wedge. Angles round it are measured from its first
 * face, counter-clockwise about its axis, through the open space up to its last face.
 *
 * @param axis the unit vector from {@code start} along the edge
 * @param openAngle the angle of the open space: 2π at a free end, and 3π/2 at a square corner
 * @param faces all that meet in the edge; at a free end, the first is also the last
 * @param coplanar other surfaces in the planes of the faces, which may go on beyond the edge and so
 *     hide it
 */
public record Edge(
    String ownerName,
    Vec3 start,
    Vec3 axis,
    double lengthM,
    double openAngle,
    List<Face> faces,
    List<Surface> coplanar) {
  /** A surface is examined this far from the edge. */
  static final double PROBE_M = 1e-4;

  /**
   * A surface that ends in the edge.
   *
   * @param inward the unit vector from the edge into the surface, perpendicular to the edge
   */
  public record Face(Surface surface, Vec3 inward) {
    /** Returns the slab beside a point of the edge. */
    public @Nullable SlabTable slabBeside(Vec3 point) {
      return surface.partAt(point.plus(inward.times(PROBE_M))).slab();
    }
  }

  public Face firstFace() {
    return faces.get(0);
  }

  public Face lastFace() {
    return faces.get(faces.size() - 1);
  }

  /**
   * Returns a point's angle round the edge from 0 up to 2π, its distance from the edge, and its
   * position along the edge.
   */
  public Place locate(Vec3 point) {
    Vec3 offset = point.minus(start);
    double x = offset.dot(firstFace().inward());
    double y = offset.dot(axis.cross(firstFace().inward()));
    double angle = Math.atan2(y, x);
    return new Place(
        angle < 0 ? angle + 2 * Math.PI : angle, Math.sqrt(x * x + y * y), offset.dot(axis));
  }

  /** A point in cylindrical coordinates round the edge. */
  public record Place(double angle, double radiusM, double alongM) {}

  /**
   * Tells whether another surface goes on beyond the edge at a point, so that there is no edge
   * there.
   */
  public boolean isHiddenAt(Vec3 point) {
    for (Surface other : coplanar) {
      for (Face face : faces) {
        if (other.plane() == face.surface().plane()
            && other.isSolidAt(point.minus(face.inward().times(PROBE_M)))) {
          return true;
        }
      }
    }
    return false;
  }
}
