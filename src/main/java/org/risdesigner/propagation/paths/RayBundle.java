package org.risdesigner.propagation.paths;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.risdesigner.geometry.Surface;
import org.risdesigner.scenario.Vec3;

/**
 * The rays that leave a source or a mirror image of it, as the space inside some planes. A surface
 * outside the beam cannot be the next mirror.
 */
record RayBundle(Vec3 apex, List<Plane> planes) {
  /** A surface must reach this far into a beam to count. */
  private static final double SLACK_M = 1e-9;

  /** The half of space in which {@code normal·x > offset}. */
  record Plane(Vec3 normal, double offset) {
    static Plane through(Vec3 point, Vec3 normal) {
      return new Plane(normal, normal.dot(point));
    }

    double distance(Vec3 point) {
      return normal.dot(point) - offset;
    }
  }

  /** Returns the rays of a device: all of them, or those in front of a panel. */
  static RayBundle from(Endpoint source) {
    return new RayBundle(
        source.point(),
        source.array().isPanel()
            ? List.of(Plane.through(source.point(), source.array().axes().front()))
            : List.of());
  }

  /** Tells quickly whether a surface may lie partly inside the beam. It errs only towards yes. */
  boolean mayReach(Surface surface) {
    List<Vec3> corners = surface.corners();
    for (Plane plane : planes) {
      if (plane.distance(corners.get(0)) < SLACK_M
          && plane.distance(corners.get(1)) < SLACK_M
          && plane.distance(corners.get(2)) < SLACK_M
          && plane.distance(corners.get(3)) < SLACK_M) {
        return false;
      }
    }
    return true;
  }

  /** Returns the beam that the lit part of a surface reflects, or null if no part of it is lit. */
  @Nullable RayBundle reflectedBy(Surface surface) {
    List<Vec3> lit = surface.corners();
    for (Plane plane : planes) {
      lit = clipped(lit, plane);
    }
    if (lit.size() < 3) {
      return null;
    }
    Vec3 image = surface.mirror(apex);
    double side = Math.signum(surface.distance(apex));
    List<Plane> bounds =
        new ArrayList<>(List.of(Plane.through(lit.get(0), surface.normal().times(side))));
    for (int i = 0; i < lit.size(); i++) {
      Vec3 edge = lit.get((i + 1) % lit.size()).minus(lit.get(i));
      // The corners run counter-clockwise round the surface's normal. A tiny edge has no reliable
      // direction, and leaving it out only widens the beam.
      if (edge.length() > 1e-6) {
        bounds.add(Plane.through(image, lit.get(i).minus(image).cross(edge).unit().times(side)));
      }
    }
    return new RayBundle(image, bounds);
  }

  /** Returns the part of a convex polygon that lies inside a plane. */
  private static List<Vec3> clipped(List<Vec3> polygon, Plane plane) {
    List<Vec3> inside = new ArrayList<>();
    for (int i = 0; i < polygon.size(); i++) {
      Vec3 from = polygon.get(i);
      Vec3 to = polygon.get((i + 1) % polygon.size());
      double before = plane.distance(from);
      double after = plane.distance(to);
      if (before > 0) {
        inside.add(from);
      }
      if ((before > 0) != (after > 0)) {
        inside.add(from.plus(to.minus(from).times(before / (before - after))));
      }
    }
    return inside;
  }
}
