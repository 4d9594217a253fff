package org.risdesigner.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;

/**
 * Closes the gaps that nobody meant to draw. Walls and obstacles that touch a wall's face look
 * joined to it, but stop short of its centre line. Others miss it by a few millimetres. Rays would
 * leak through both.
 */
final class WallJoints {
  /** Parts that miss each other by less than this were meant to meet, as in an imported drawing. */
  static final double JOINED_GAP_M = 0.06;

  /** Walls that meet at a smaller sine than this are too nearly parallel to be extended. */
  private static final double MIN_SINE = 0.25;

  private static final double SLACK_M = 1e-3;

  /** A point this close to a wall's centre line lies on it. */
  private static final double TOUCH_M = 1e-6;

  /** An upright strip from a point of a wall or an obstacle to the part that it is joined to. */
  record Filler(Segment line, BuildingPart touched) {}

  private final List<Wall> walls;
  private final List<Obstacle> obstacles;

  /** For each wall, its least x, least y, greatest x and greatest y. */
  private final double[][] bounds;

  private final Map<String, Segment> extendedLines = new HashMap<>();

  WallJoints(List<Wall> walls, List<Obstacle> obstacles) {
    this.walls = walls;
    this.obstacles = obstacles;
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

  /** Returns the other walls that one end of a wall is joined to. */
  List<Wall> neighbours(Wall wall, Vec2 end) {
    double reach = wall.slab().thicknessM() / 2 + JOINED_GAP_M;
    return Stream.concat(
            holding(end, JOINED_GAP_M, reach).stream().filter(other -> !areParallel(wall, other)),
            holding(end, reach, JOINED_GAP_M).stream().filter(other -> areParallel(wall, other)))
        .filter(other -> !other.id().equals(wall.id()))
        .toList();
  }

  private static boolean areParallel(Wall wall, Wall other) {
    return Math.abs(other.line().direction().cross(wall.line().direction())) <= MIN_SINE;
  }

  /** Returns a wall's centre line, extended to the centre line of any wall at which it ends. */
  Segment extended(Wall wall) {
    Segment line = wall.line();
    return extendedLines.computeIfAbsent(
        wall.id(),
        id ->
            new Segment(
                extended(wall, line.from(), line.direction().times(-1)),
                extended(wall, line.to(), line.direction())));
  }

  private Vec2 extended(Wall wall, Vec2 end, Vec2 outward) {
    double extension = Double.POSITIVE_INFINITY;
    for (Wall other : neighbours(wall, end)) {
      if (other.line().distanceTo(end) < TOUCH_M) {
        return end;
      }
      if (!areParallel(wall, other)) {
        double sine = other.line().direction().cross(outward);
        extension = Math.min(extension, Math.max(0, -other.line().side(end) / sine));
      }
    }
    return Double.isFinite(extension) ? end.plus(outward.times(extension)) : end;
  }

  /** Returns the strips that close what extending leaves open at a wall's ends. */
  List<Filler> fillers(Wall wall) {
    Segment own = extended(wall);
    List<Filler> fillers = new ArrayList<>();
    for (boolean first : new boolean[] {true, false}) {
      Vec2 end = first ? own.from() : own.to();
      List<Wall> neighbours = neighbours(wall, first ? wall.line().from() : wall.line().to());
      // A wall that already meets this end carries the joint on, as in a curve of short pieces.
      List<Wall> meeting = neighbours.stream().filter(other -> meets(own, end, other)).toList();
      for (Wall other : neighbours) {
        Vec2 foot = extended(other).nearestTo(end);
        Vec2 middle = end.plus(foot).times(0.5);
        if (!meeting.contains(other)
            && meeting.stream().noneMatch(met -> leadsTo(met, other, middle))) {
          fillers.add(new Filler(new Segment(end, foot), other));
        }
      }
      fillers.addAll(toObstacles(end, wall.slab().thicknessM() / 2));
    }
    return fillers;
  }

  private boolean meets(Segment own, Vec2 end, Wall other) {
    Segment line = extended(other);
    return line.distanceTo(end) < TOUCH_M || own.crosses(line);
  }

  /** Tells whether a wall is itself joined to another near a point. */
  private boolean leadsTo(Wall wall, Wall other, Vec2 point) {
    return Stream.of(List.of(wall, other), List.of(other, wall))
            .anyMatch(
                pair ->
                    neighbours(pair.get(0), nearerEnd(pair.get(0), point)).contains(pair.get(1)))
        && extended(wall).distanceTo(point) < wall.slab().thicknessM() / 2;
  }

  private static Vec2 nearerEnd(Wall wall, Vec2 point) {
    Segment line = wall.line();
    return line.along(point) < line.length() / 2 ? line.from() : line.to();
  }

  /** Returns the strips that join an obstacle's corners to the walls and obstacles beside them. */
  List<Filler> fillers(Obstacle box) {
    List<Filler> fillers = new ArrayList<>();
    for (Vec2 corner : box.corners()) {
      for (Wall wall : holding(corner, JOINED_GAP_M, JOINED_GAP_M)) {
        Vec2 foot = extended(wall).nearestTo(corner);
        if (foot.distanceTo(corner) > TOUCH_M && !box.covers(foot, TOUCH_M)) {
          fillers.add(new Filler(new Segment(corner, foot), wall));
        }
      }
      toObstacles(corner, 0).stream()
          .filter(filler -> !filler.touched().id().equals(box.id()))
          .forEach(fillers::add);
    }
    return fillers;
  }

  /** Joins a point to the obstacles that it lies just outside of, if it has this half width. */
  private List<Filler> toObstacles(Vec2 point, double halfWidthM) {
    double reach = JOINED_GAP_M + halfWidthM;
    return obstacles.stream()
        .filter(box -> box.centre().distanceTo(point) < box.size().x() + box.size().y() + reach)
        .filter(box -> box.covers(point, reach) && !box.covers(point, TOUCH_M))
        .map(box -> new Filler(new Segment(point, nearestOnOutline(box, point)), box))
        .toList();
  }

  static Vec2 nearestOnOutline(Obstacle box, Vec2 point) {
    return Segment.around(box.corners()).stream()
        .map(side -> side.nearestTo(point))
        .min(Comparator.comparingDouble(point::distanceTo))
        .orElseThrow();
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
