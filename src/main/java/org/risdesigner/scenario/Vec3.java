package org.risdesigner.scenario;

/** A point or direction in the room, in metres, with z up. */
public record Vec3(double x, double y, double z) {
  public Vec3 plus(Vec3 other) {
    return new Vec3(x + other.x, y + other.y, z + other.z);
  }

  public Vec3 minus(Vec3 other) {
    return new Vec3(x - other.x, y - other.y, z - other.z);
  }

  public Vec3 times(double factor) {
    return new Vec3(x * factor, y * factor, z * factor);
  }

  public double dot(Vec3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double distanceTo(Vec3 other) {
    return minus(other).length();
  }

  /** Returns the point on the floor below this one. */
  public Vec2 floor() {
    return new Vec2(x, y);
  }

  /** Returns the cross product. */
  public Vec3 cross(Vec3 other) {
    return new Vec3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** Returns the vector of length 1 in this direction. */
  public Vec3 unit() {
    return times(1 / length());
  }

  /** Returns the angle above the horizontal plane, from −90° to 90°. */
  public double elevationDeg() {
    return Math.toDegrees(Math.atan2(z, Math.sqrt(x * x + y * y)));
  }
}
