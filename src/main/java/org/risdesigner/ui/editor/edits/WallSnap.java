package org.risdesigner.ui.editor.edits;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;

/**
 * The point to which the end of a wall snaps.
 *
 * @param joined whether it lies on another wall or on a corner of the room
 */
public record WallSnap(Vec2 point, boolean joined) {
  private static final double SNAP_DISTANCE_PIXELS = 10;
  private static final double SNAP_ANGLE_DEG = 3;

  /**
   * Snaps to an end, else onto a wall, else to a multiple of 15° from {@code anchor}, else to the
   * grid.
   *
   * @param walls the walls to snap to
   */
  public static WallSnap of(
      Vec2 raw, @Nullable Vec2 anchor, List<Wall> walls, Room room, PointerPrecision precision) {
    if (precision.snappingOff()) {
      return new WallSnap(raw.roundTo(precision.gridM()), false);
    }
    double near = precision.of(SNAP_DISTANCE_PIXELS);
    Optional<Vec2> end =
        Stream.concat(
                walls.stream().flatMap(wall -> Stream.of(wall.line().from(), wall.line().to())),
                room.corners().stream())
            .filter(point -> point.distanceTo(raw) < near && !point.equals(anchor))
            .min(Comparator.comparingDouble(raw::distanceTo));
    if (end.isPresent()) {
      return new WallSnap(end.get(), true);
    }
    Optional<Vec2> heading =
        anchor == null ? Optional.empty() : heading(raw.minus(anchor), precision);
    Vec2 point =
        anchor == null || heading.isEmpty()
            ? raw.roundTo(precision.gridM())
            : anchor
                .plus(
                    heading
                        .get()
                        .times(
                            Rounding.toStep(
                                raw.minus(anchor).dot(heading.get()), precision.gridM())))
                .roundTo(1e-6);
    return walls.stream()
        .map(Wall::line)
        .filter(
            line ->
                line.distanceTo(raw) < near
                    && (anchor == null || line.distanceTo(anchor) > WallEdits.JOIN_DISTANCE_M))
        .min(Comparator.comparingDouble(line -> line.distanceTo(raw)))
        .map(line -> new WallSnap(onto(line, point, heading), true))
        .orElseGet(() -> new WallSnap(point, false));
  }

  private static Optional<Vec2> heading(Vec2 offset, PointerPrecision precision) {
    Vec2 heading = Vec2.heading(precision.azimuthDeg(offset.azimuthDeg()));
    double allowed =
        Math.max(
            precision.of(SNAP_DISTANCE_PIXELS), offset.length() * Math.toRadians(SNAP_ANGLE_DEG));
    return Math.abs(heading.cross(offset)) < allowed ? Optional.of(heading) : Optional.empty();
  }

  /** Slides a point onto a line, along its heading unless that is nearly parallel. */
  private static Vec2 onto(Segment line, Vec2 point, Optional<Vec2> heading) {
    Vec2 way =
        heading
            .filter(h -> Math.abs(line.direction().cross(h)) > 0.25)
            .orElseGet(() -> line.direction().left());
    return point.minus(way.times(line.side(point) / line.direction().cross(way))).roundTo(1e-6);
  }
}
