package org.risdesigner.scenario;

/** A point or direction on the floor, in metres. */
public record Vec2(double x, double y) {
  public static final Vec2 ZERO = new Vec2(0, 0);

  /** Returns the unit vector at an azimuth: 0° is +x and 90° is +y, both exactly. */
  public static Vec2 heading(double azimuthDeg) {
    double cos = Math.cos(Math.toRadians(azimuthDeg));
    double sin = Math.sin(Math.toRadians(azimuthDeg));
    return azimuthDeg % 90 == 0 ? new Vec2(Math.rint(cos), Math.rint(sin)) : new Vec2(cos, sin);
  }

  public Vec2 plus(Vec2 other) {
    return new Vec2(x + other.x, y + other.y);
  }

  public Vec2 minus(Vec2 other) {
    return new Vec2(x - other.x, y - other.y);
  }

  public Vec2 times(double factor) {
    return new Vec2(x * factor, y * factor);
  }

  public double dot(Vec2 other) {
    return x * other.x + y * other.y;
  }

  /** Returns the z component of the cross product: positive when {@code other} lies to the left. */
  public double cross(Vec2 other) {
    return x * other.y - y * other.x;
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double distanceTo(Vec2 other) {
    return minus(other).length();
  }

  /** Returns this vector turned by +90°. */
  public Vec2 left() {
    return new Vec2(-y, x);
  }

  /** Returns this direction's azimuth, from 0° up to 360°. */
  public double azimuthDeg() {
    return (Math.toDegrees(Math.atan2(y, x)) + 360) % 360;
  }

  /** Rounds both coordinates to multiples of {@code step}. */
  public Vec2 roundTo(double step) {
    return new Vec2(Rounding.toStep(x, step), Rounding.toStep(y, step));
  }

  /** Returns the point above this one at height {@code z}. */
  public Vec3 at(double z) {
    return new Vec3(x, y, z);
  }
}
