package org.risdesigner.geometry;

import java.util.List;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;

/**
 * The points {@code origin + a·u + b·v} with a from 0 to the width and b from 0 to the height. The
 * unit vectors u and v are perpendicular.
 */
public record Rectangle(Vec3 origin, Vec3 u, Vec3 v, double width, double height) {
  public static final Vec3 UP = new Vec3(0, 0, 1);

  /** Returns the rectangle that stands on a line of the floor. */
  static Rectangle upright(Segment line, double height) {
    return new Rectangle(line.from().at(0), line.direction().at(0), UP, line.length(), height);
  }

  /** Returns the level rectangle over four corners, which are in counter-clockwise order. */
  static Rectangle level(List<Vec2> corners, double z) {
    Segment first = new Segment(corners.get(0), corners.get(1));
    return new Rectangle(
        first.from().at(z),
        first.direction().at(0),
        first.direction().left().at(0),
        first.length(),
        corners.get(1).distanceTo(corners.get(2)));
  }

  Vec3 at(double a, double b) {
    return origin.plus(u.times(a)).plus(v.times(b));
  }

  /** Returns the coordinates a and b of a point's foot on the rectangle's plane. */
  public Vec2 toLocal(Vec3 point) {
    Vec3 offset = point.minus(origin);
    return new Vec2(offset.dot(u), offset.dot(v));
  }

  List<Vec3> corners() {
    return List.of(origin, at(width, 0), at(width, height), at(0, height));
  }

  boolean isUpright() {
    return v.z() == 1;
  }
}
