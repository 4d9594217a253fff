package org.risdesigner.propagation.traced;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;

/**
 * Closes the gaps that thin surfaces would leave beside thick walls. A wall or an obstacle that
 * touches the face of a wall looks joined to it, but stops short of its centre line, and rays would
 * leak through there.
 */
final class WallJoints {
  /**
   * Walls that meet at a smaller sine than this are too nearly parallel to be extended to each
   * other.
   */
  private static final double MIN_SINE = 0.25;

  private static final double SLACK_M = 1e-3;

  /** A point this close to a wall's centre line lies on it. */
  private static final double TOUCH_M = 1e-6;

  /**
   * An upright strip from a point of a wall or an obstacle to the centre line of the wall that it
   * touches.
   */
  record Filler(Segment line, Wall touched) {}

  private final List<Wall> walls;

  /** For each wall, its least x, least y, greatest x and greatest y. */
  private final double[][] bounds;

  WallJoints(List<Wall> walls) {
    this.walls = walls;
    bounds = walls.stream().map(WallJoints::boundsOf).toArray(double[][]::new);
  }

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

  /**
   * Returns the walls that hold a point, if each is grown by a margin on its faces and by another
   * at its ends.
   */
  List<Wall> holding(Vec2 point, double faceMarginM, double endMarginM) {
    List<Wall> found = new ArrayList<>();
    double margin = faceMarginM + endMarginM;
    for (int i = 0; i < bounds.length; i++) {
      double[] box = bounds[i];
      if (point.x() >= box[0] - margin
          && point.y() >= box[1] - margin
          && point.x() <= box[2] + margin
          && point.y() <= box[3] + margin) {
        Wall wall = walls.get(i);
        double along = wall.line().along(point);
        if (Math.abs(wall.line().side(point)) <= wall.slab().thicknessM() / 2 + faceMarginM
            && along >= -endMarginM
            && along <= wall.line().length() + endMarginM) {
          found.add(wall);
        }
      }
    }
    return found;
  }

  /** Returns a wall's centre line, extended to the centre line of any wall in which it ends. */
  Segment extended(Wall wall) {
    Segment line = wall.line();
    return new Segment(
        extended(wall, line.from(), line.direction().times(-1)),
        extended(wall, line.to(), line.direction()));
  }

  private Vec2 extended(Wall wall, Vec2 end, Vec2 outward) {
    double extension = Double.POSITIVE_INFINITY;
    for (Wall other : holding(end, SLACK_M, wall.slab().thicknessM() / 2 + SLACK_M)) {
      double sine = other.line().direction().cross(outward);
      if (Math.abs(sine) > MIN_SINE) {
        extension = Math.min(extension, Math.max(0, -other.line().side(end) / sine));
      }
    }
    return Double.isFinite(extension) ? end.plus(outward.times(extension)) : end;
  }

  /** Returns the strips that join a wall's ends to the parallel walls which they touch. */
  List<Filler> fillers(Wall wall) {
    return Stream.of(wall.line().from(), wall.line().to())
        .flatMap(
            end ->
                holding(end, wall.slab().thicknessM() / 2 + SLACK_M, SLACK_M).stream()
                    .filter(
                        other ->
                            Math.abs(other.line().direction().cross(wall.line().direction()))
                                <= MIN_SINE)
                    .flatMap(other -> filler(end, other).stream()))
        .toList();
  }

  /** Returns the strips that join an obstacle's corners to the walls which they touch. */
  List<Filler> fillers(Obstacle box) {
    return box.corners().stream()
        .flatMap(
            corner ->
                holding(corner, SLACK_M, SLACK_M).stream()
                    .filter(wall -> wall.line().side(corner) * wall.line().side(box.centre()) > 0)
                    .flatMap(wall -> filler(corner, wall).stream()))
        .toList();
  }

  private static Optional<Filler> filler(Vec2 point, Wall wall) {
    Segment line = wall.line();
    Vec2 foot = line.pointAt(Math.max(0, Math.min(line.length(), line.along(point))));
    return foot.distanceTo(point) > TOUCH_M
        ? Optional.of(new Filler(new Segment(point, foot), wall))
        : Optional.empty();
  }

  /**
   * Pulls each side of an obstacle that lies on a wall's centre line a millimetre back. Otherwise
   * the side would also be seen from beyond the wall.
   */
  Obstacle setBack(Obstacle box) {
    Obstacle moved = box;
    List<Segment> sides = Segment.around(box.corners());
    for (int i = 0; i < sides.size(); i++) {
      Segment side = sides.get(i);
      Vec2 size = moved.size().minus(i % 2 == 0 ? new Vec2(0, SLACK_M) : new Vec2(SLACK_M, 0));
      if (Math.min(size.x(), size.y()) > Wall.SHORTEST_M
          && holding(side.middle(), 0, 0).stream()
              .map(Wall::line)
              .anyMatch(
                  line ->
                      Math.abs(line.side(side.from())) + Math.abs(line.side(side.to()))
                          < TOUCH_M)) {
        moved =
            moved
                .withSize(size)
                .withCentre(moved.centre().plus(side.direction().left().times(SLACK_M / 2)));
      }
    }
    return moved;
  }
}
