package org.risdesigner.geometry;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;

/** Finds the gaps that are too wide to be joined, and yet too narrow for rays. */
public final class NarrowGaps {
  /** A gap between the free end of a wall and another part of the building. */
  public record Gap(Wall wall, BuildingPart other, Vec2 middle, double widthM) {}

  private final Room room;
  private final TracedParts parts;
  private final WallJoints joints;

  /** Looks at a scenario's building as it is traced. */
  public NarrowGaps(Scenario scenario) {
    room = scenario.room();
    parts = TracedParts.of(scenario.items());
    joints = new WallJoints(parts.walls(), parts.obstacles());
  }

  /** Returns the walls that stop short of the ceiling by less than a height. */
  public List<Wall> underCeiling(double maxHeightM) {
    return parts.walls().stream()
        .filter(
            wall -> room.ceiling() != null && !BuildingGeometry.reachesCeiling(room, wall.slab()))
        .filter(wall -> room.size().z() - wall.slab().heightM() < maxHeightM)
        .toList();
  }

  /** Returns the narrowest gap at each free end, if that is narrower than a width. */
  public List<Gap> sideways(double maxWidthM) {
    Map<Set<String>, Gap> byPair = new LinkedHashMap<>();
    for (Wall wall : parts.walls()) {
      for (Vec2 end : List.of(wall.line().from(), wall.line().to())) {
        if (joints.neighbours(wall, end).isEmpty()) {
          gapsAt(wall, end, maxWidthM)
              .min(Comparator.comparingDouble(Gap::widthM))
              .filter(gap -> gap.widthM() < maxWidthM && isOpen(gap))
              .ifPresent(gap -> byPair.putIfAbsent(Set.of(wall.id(), gap.other().id()), gap));
        }
      }
    }
    return List.copyOf(byPair.values());
  }

  private Stream<Gap> gapsAt(Wall wall, Vec2 end, double maxWidthM) {
    Vec2 outward = end.minus(wall.line().middle());
    Stream<Gap> toWalls =
        joints.holding(end, maxWidthM, maxWidthM).stream()
            .filter(other -> !other.id().equals(wall.id()))
            .map(other -> gap(wall, end, other, nearestOnBody(other, end)));
    Stream<Gap> toObstacles =
        parts.obstacles().stream()
            .filter(box -> box.covers(end, maxWidthM))
            .map(
                box ->
                    gap(
                        wall,
                        end,
                        box,
                        box.covers(end, 0) ? end : WallJoints.nearestOnOutline(box, end)));
    // What lies behind the end, or is much lower than the wall, does not narrow the way round it.
    return Stream.concat(toWalls, toObstacles)
        .filter(gap -> gap.middle().minus(end).dot(outward) > -1e-9)
        .filter(gap -> gap.other().slab().heightM() > 0.75 * wall.slab().heightM());
  }

  private static Gap gap(Wall wall, Vec2 end, BuildingPart other, Vec2 nearest) {
    return new Gap(wall, other, end.plus(nearest).times(0.5), end.distanceTo(nearest));
  }

  private static boolean isOpen(Gap gap) {
    double ownHalf = gap.other() instanceof Obstacle ? gap.wall().slab().thicknessM() / 2 : 0;
    return gap.widthM() > WallJoints.JOINED_GAP_M + ownHalf;
  }

  private static Vec2 nearestOnBody(Wall wall, Vec2 point) {
    double half = wall.slab().thicknessM() / 2;
    double side = Math.max(-half, Math.min(half, wall.line().side(point)));
    return wall.line().nearestTo(point).plus(wall.line().direction().left().times(side));
  }
}
