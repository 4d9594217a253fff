package org.risdesigner.scenario;

import java.util.List;
import java.util.stream.IntStream;

/** A straight line on the floor between two distinct points. */
public record Segment(
    @Key(
            name = "from_m",
            label = "Start x|Start y",
            unit = "m",
            min = -Limits.EXTENT_M,
            max = Limits.EXTENT_M,
            help = Item.PLACE_HELP)
        Vec2 from,
    @Key(
            name = "to_m",
            label = "End x|End y",
            unit = "m",
            min = -Limits.EXTENT_M,
            max = Limits.EXTENT_M,
            help = Item.PLACE_HELP)
        Vec2 to) {
  public double length() {
    return from.distanceTo(to);
  }

  /** Returns the unit vector from {@code from} towards {@code to}. */
  public Vec2 direction() {
    return to.minus(from).times(1 / length());
  }

  /** Returns the point on the line, {@code metres} from its start. */
  public Vec2 pointAt(double metres) {
    return from.plus(direction().times(metres));
  }

  public Vec2 middle() {
    return from.plus(to).times(0.5);
  }

  /**
   * Returns the distance from the start to the projection of {@code point} onto the line. The
   * projection may lie beyond either end.
   */
  public double along(Vec2 point) {
    return point.minus(from).dot(direction());
  }

  /**
   * Returns the signed distance from the infinite line through both ends: positive on the left,
   * negative on the right.
   */
  public double side(Vec2 point) {
    return direction().cross(point.minus(from));
  }

  /** Returns the point between the ends that is nearest to another. */
  public Vec2 nearestTo(Vec2 point) {
    return pointAt(Math.max(0, Math.min(length(), along(point))));
  }

  /** Returns the distance to the nearest point between the ends. */
  public double distanceTo(Vec2 point) {
    return point.distanceTo(nearestTo(point));
  }

  /** Tells whether two segments cross, and do not merely touch. */
  public boolean crosses(Segment other) {
    return side(other.from) * side(other.to) < 0 && other.side(from) * other.side(to) < 0;
  }

  /** Returns the edges of a closed polygon. */
  public static List<Segment> around(List<Vec2> corners) {
    return IntStream.range(0, corners.size())
        .mapToObj(i -> new Segment(corners.get(i), corners.get((i + 1) % corners.size())))
        .toList();
  }
}
