package org.risdesigner.geometry;

import org.risdesigner.scenario.Vec3;

/**
 * A ray that is followed from surface to surface. It is changed in place for speed, so one thread
 * uses it at a time.
 */
public final class Ray {
  public static final int NO_PLANE = -1;

  /** Where the ray is now. */
  public double x;

  public double y;
  public double z;

  /** Its direction, a unit vector. */
  public double dx;

  public double dy;
  public double dz;

  /** How much further it may go. */
  public double reach;

  /** The plane on which it stands and the plane on which it ends. It hits no surface in either. */
  public int startPlane;

  public int endPlane;

  /**
   * The distance to the next hit, or the reach if there is none. {@link SurfaceGrid#nextHit} sets
   * it.
   */
  public double distance;

  /** Puts the ray at a point that lies on no surface. */
  public Ray start(Vec3 origin, Vec3 direction, double reachM) {
    x = origin.x();
    y = origin.y();
    z = origin.z();
    turnTo(direction);
    reach = reachM;
    startPlane = NO_PLANE;
    endPlane = NO_PLANE;
    return this;
  }

  public void turnTo(Vec3 direction) {
    dx = direction.x();
    dy = direction.y();
    dz = direction.z();
  }

  /** Moves the ray to the surface that it has just hit. */
  public void moveTo(Surface hit) {
    x += distance * dx;
    y += distance * dy;
    z += distance * dz;
    reach -= distance;
    startPlane = hit.plane();
  }

  /** Returns the component of the direction along a unit vector. */
  public double along(Vec3 axis) {
    return dx * axis.x() + dy * axis.y() + dz * axis.z();
  }

  /** Turns the ray as a mirror with this normal would. */
  public void mirror(Vec3 normal) {
    double twice = 2 * along(normal);
    dx -= twice * normal.x();
    dy -= twice * normal.y();
    dz -= twice * normal.z();
  }

  public Vec3 position() {
    return new Vec3(x, y, z);
  }

  public Vec3 direction() {
    return new Vec3(dx, dy, dz);
  }
}
