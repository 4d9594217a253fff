package org.risdesigner.propagation.traced;

import java.util.List;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;

/**
 * Closes the gaps that thin surfaces would leave between thick walls. A wall that ends on the face
 * of another looks joined to it, but stops short of its centre line, and rays would leak through
 * there.
 */
final class WallJoints {
  /**
   * Walls that meet at a smaller sine than this are too nearly parallel to be extended to each
   * other.
   */
  private static final double MIN_SINE = 0.25;

  private static final double SLACK_M = 1e-3;

  private WallJoints() {}

  /** Returns each wall's centre line, extended to the centre line of any wall in which it ends. */
  static List<Segment> closed(List<Wall> walls) {
    double[][] bounds = walls.stream().map(WallJoints::boundsOf).toArray(double[][]::new);
    return walls.stream()
        .map(
            wall -> {
              Segment line = wall.line();
              return new Segment(
                  extended(wall, line.from(), line.direction().times(-1), walls, bounds),
                  extended(wall, line.to(), line.direction(), walls, bounds));
            })
        .toList();
  }

  /** Returns the least x, the least y, the greatest x and the greatest y of a wall. */
  private static double[] boundsOf(Wall wall) {
    Vec2 from = wall.line().from();
    Vec2 to = wall.line().to();
    double margin = wall.slab().thicknessM() + SLACK_M;
    return new double[] {
      Math.min(from.x(), to.x()) - margin,
      Math.min(from.y(), to.y()) - margin,
      Math.max(from.x(), to.x()) + margin,
      Math.max(from.y(), to.y()) + margin
    };
  }

  private static Vec2 extended(
      Wall wall, Vec2 end, Vec2 outward, List<Wall> walls, double[][] bounds) {
    double extension = Double.POSITIVE_INFINITY;
    double ownHalf = wall.slab().thicknessM() / 2;
    for (int i = 0; i < bounds.length; i++) {
      double[] box = bounds[i];
      if (end.x() < box[0] - ownHalf
          || end.y() < box[1] - ownHalf
          || end.x() > box[2] + ownHalf
          || end.y() > box[3] + ownHalf) {
        continue;
      }
      Segment other = walls.get(i).line();
      double sine = other.direction().cross(outward);
      double along = other.along(end);
      if (Math.abs(sine) > MIN_SINE
          && Math.abs(other.side(end)) <= walls.get(i).slab().thicknessM() / 2 + SLACK_M
          && along >= -ownHalf - SLACK_M
          && along <= other.length() + ownHalf + SLACK_M) {
        extension = Math.min(extension, Math.max(0, -other.side(end) / sine));
      }
    }
    return Double.isFinite(extension) ? end.plus(outward.times(extension)) : end;
  }
}
