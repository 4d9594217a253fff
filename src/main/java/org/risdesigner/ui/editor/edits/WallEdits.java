package org.risdesigner.ui.editor.edits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.CeilingMount;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.MountingFace;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;

/**
 * Changes walls and keeps the building connected: ends that meet stay together, an end that stands
 * on a wall stays on it, and doors, windows and panels go with their wall.
 */
public final class WallEdits {
  /** Points closer than this are joined. */
  static final double JOIN_DISTANCE_M = 1e-3;

  private WallEdits() {}

  /** Moves each wall end that lies at a key of {@code ends} to that key's value. */
  public static Scenario moveEnds(Scenario scenario, Map<Vec2, Vec2> ends) {
    Map<Vec2, Vec2> moves = new HashMap<>();
    ends.forEach((from, to) -> moves.put(key(from), to));
    List<Wall> walls = scenario.items().walls();
    Set<Wall> reshaped = new LinkedHashSet<>();
    List<Wall> newlyMoved;
    do {
      newlyMoved =
          walls.stream()
              .filter(
                  wall ->
                      endsOf(wall).anyMatch(end -> moves.containsKey(key(end)))
                          && !reshaped.contains(wall))
              .toList();
      reshaped.addAll(newlyMoved);
      List<Vec2> unmovedEnds =
          walls.stream()
              .flatMap(WallEdits::endsOf)
              .filter(end -> !moves.containsKey(key(end)))
              .toList();
      newlyMoved.forEach(
          wall -> keepEndsOnWall(wall.line(), moved(wall.line(), moves), unmovedEnds, moves));
    } while (!newlyMoved.isEmpty());
    return replace(
        scenario, reshaped.stream().map(wall -> wall.withLine(moved(wall.line(), moves))).toList());
  }

  /**
   * Replaces walls with changed ones of the same ids, and moves their doors, windows and panels
   * with them.
   */
  public static Scenario replace(Scenario scenario, List<Wall> changed) {
    Map<String, List<Opening>> openings =
        scenario.items().openings().stream().collect(Collectors.groupingBy(Opening::wallId));
    List<Item> items = new ArrayList<>(changed);
    for (Wall now : changed) {
      Wall before = (Wall) scenario.items().find(now.id()).orElseThrow();
      for (Opening opening : openings.getOrDefault(now.id(), List.of())) {
        items.add(
            fitted(opening, now, offsetAfterMove(before.line(), now.line(), opening.offsetM())));
      }
      for (boolean left : new boolean[] {true, false}) {
        MountingFace old = MountingFace.of(before, left);
        MountingFace mount = MountingFace.of(now, left);
        scenario.items().panels().stream()
            .filter(old::holds)
            .forEach(
                panel -> {
                  double along =
                      offsetAfterMove(
                          old.face(), mount.face(), old.face().along(panel.position().floor()));
                  items.add(
                      mount.hang(
                          panel,
                          mount.face().pointAt(along).at(panel.position().z()),
                          scenario.radio()));
                });
      }
    }
    return scenario.with(items);
  }

  /**
   * Resizes the room. Panels that hang on its bare edge go with the edge, and all that reaches the
   * ceiling or hangs from it goes with the ceiling.
   */
  public static Scenario resizeRoom(Scenario scenario, Vec3 size) {
    Room room = scenario.room().withSize(size);
    List<Segment> before = Segment.around(scenario.room().corners());
    List<Segment> now = Segment.around(room.corners());
    List<Item> panels = new ArrayList<>();
    for (int edge = 0; edge < now.size(); edge++) {
      MountingFace mount = new MountingFace(now.get(edge), size.z());
      scenario.items().panels().stream()
          .filter(new MountingFace(before.get(edge), size.z())::holds)
          .forEach(panel -> panels.add(mount.hang(panel, panel.position(), scenario.radio())));
    }
    double heightM = scenario.room().size().z();
    List<BuildingPart> fullHeight =
        scenario.items().ofKind(BuildingPart.class).stream()
            .filter(
                part ->
                    size.z() != heightM
                        && sillM(part) < size.z() - Wall.SHORTEST_M
                        && sillM(part) + part.slab().heightM() > heightM - 1e-6)
            .map(part -> part.withSlab(part.slab().withHeightM(size.z() - sillM(part))))
            .toList();
    return CeilingMount.withRoom(scenario, room).with(panels).with(fullHeight);
  }

  private static double sillM(BuildingPart part) {
    return part instanceof Opening opening ? opening.sillM() : 0;
  }

  /** Puts an opening at an offset in a wall, or as near to it as fits. */
  static Opening fitted(Opening opening, Wall wall, double offsetM) {
    double half = Math.min(opening.widthM(), wall.line().length()) / 2;
    return opening.withPlace(
        wall.id(),
        Rounding.toStep(Math.max(half, Math.min(wall.line().length() - half, offsetM)), 1e-7));
  }

  /**
   * Returns a point's offset along a wall that has changed. The point keeps its distance from the
   * wall's end if that end has not moved, and otherwise from its start.
   */
  private static double offsetAfterMove(Segment before, Segment now, double alongM) {
    return before.to().equals(now.to()) ? alongM + now.length() - before.length() : alongM;
  }

  private static void keepEndsOnWall(
      Segment before, Segment now, List<Vec2> unmovedEnds, Map<Vec2, Vec2> moves) {
    for (Vec2 end : unmovedEnds) {
      if (before.distanceTo(end) < JOIN_DISTANCE_M
          && now.length() > 0
          && now.distanceTo(end) >= JOIN_DISTANCE_M) {
        moves.putIfAbsent(
            key(end),
            now.pointAt(Math.max(0, Math.min(now.length(), now.along(end)))).roundTo(1e-6));
      }
    }
  }

  private static Segment moved(Segment line, Map<Vec2, Vec2> moves) {
    return new Segment(
        moves.getOrDefault(key(line.from()), line.from()),
        moves.getOrDefault(key(line.to()), line.to()));
  }

  /** Returns a wall's two ends. */
  public static Stream<Vec2> endsOf(Wall wall) {
    return Stream.of(wall.line().from(), wall.line().to());
  }

  private static Vec2 key(Vec2 end) {
    return end.roundTo(JOIN_DISTANCE_M);
  }
}
