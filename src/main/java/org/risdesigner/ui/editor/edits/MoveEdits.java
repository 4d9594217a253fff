package org.risdesigner.ui.editor.edits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.CeilingMount;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.MountingFace;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.scenario.Zone;

/** Moves, turns and lifts items. Ids that no longer exist are ignored. */
public final class MoveEdits {
  private MoveEdits() {}

  /** Returns the items with these ids. */
  public static List<Item> itemsOf(Scenario scenario, Set<String> ids) {
    return ids.stream().flatMap(id -> scenario.items().find(id).stream()).toList();
  }

  /** Returns the point by which an item is placed. */
  public static Vec2 anchor(Scenario scenario, Item item) {
    if (item instanceof Device device) {
      return device.position().floor();
    }
    if (item instanceof Opening opening) {
      return scenario.items().wallOf(opening).line().pointAt(opening.offsetM());
    }
    if (item instanceof Zone zone) {
      return zone.polygon().get(0);
    }
    return item instanceof Wall wall ? wall.line().from() : ((Obstacle) item).centre();
  }

  /**
   * Moves items along the floor. A door or a window whose wall does not move slides along that
   * wall.
   */
  public static Scenario shift(Scenario scenario, Set<String> ids, Vec2 offset) {
    Map<Vec2, Vec2> ends = new HashMap<>();
    List<Item> moved = new ArrayList<>();
    for (Item item : itemsOf(scenario, ids)) {
      if (item instanceof Wall wall) {
        WallEdits.endsOf(wall).forEach(end -> ends.put(end, end.plus(offset).roundTo(1e-7)));
      } else if (!(item instanceof Opening opening)) {
        moved.add(shifted(item, offset));
      } else if (!ids.contains(opening.wallId())) {
        Wall wall = scenario.items().wallOf(opening);
        moved.add(
            WallEdits.fitted(
                opening, wall, opening.offsetM() + offset.dot(wall.line().direction())));
      }
    }
    return (ends.isEmpty() ? scenario : WallEdits.moveEnds(scenario, ends)).with(moved);
  }

  /** Moves one item by itself; an opening stays where it is in its wall. */
  static Item shifted(Item item, Vec2 offset) {
    UnaryOperator<Vec2> move = point -> point.plus(offset).roundTo(1e-7);
    if (item instanceof Device device) {
      return device.withPosition(move.apply(device.position().floor()).at(device.position().z()));
    }
    if (item instanceof Wall wall) {
      return wall.withLine(
          new Segment(move.apply(wall.line().from()), move.apply(wall.line().to())));
    }
    if (item instanceof Zone zone) {
      return zone.withPolygon(zone.polygon().stream().map(move).toList());
    }
    return item instanceof Obstacle box ? box.withCentre(move.apply(box.centre())) : item;
  }

  /**
   * Drags items so that the anchor of {@code held} comes near {@code point}. A panel that is
   * dragged alone mounts on a face nearby unless it hangs from the ceiling, and a door or window
   * that is dragged alone may move to another wall.
   */
  public static Scenario drag(
      Scenario scenario, Set<String> ids, Item held, Vec2 point, PointerPrecision precision) {
    Vec2 snapped = point.roundTo(precision.gridM());
    if (ids.size() == 1
        && held instanceof Panel panel
        && !CeilingMount.holds(scenario.room(), panel)) {
      Optional<MountingFace> mount = precision.mount(scenario, point);
      if (mount.isPresent()) {
        return scenario.with(
            mount.get().hang(panel, snapped.at(panel.position().z()), scenario.radio()));
      }
    }
    if (ids.size() == 1 && held instanceof Opening opening) {
      Wall wall =
          wallNear(scenario, point, precision).orElseGet(() -> scenario.items().wallOf(opening));
      return scenario.with(WallEdits.fitted(opening, wall, wall.line().along(snapped)));
    }
    Vec2 start = anchor(scenario, held);
    // A wall moves by whole steps, so that one drawn off the grid is not pulled askew.
    return shift(
        scenario,
        ids,
        held instanceof Wall
            ? point.minus(start).roundTo(precision.gridM())
            : snapped.minus(start));
  }

  static Optional<Wall> wallNear(Scenario scenario, Vec2 point, PointerPrecision precision) {
    return scenario.items().walls().stream()
        .filter(wall -> wall.line().distanceTo(point) < precision.of(24) + wall.slab().thicknessM())
        .min(Comparator.comparingDouble(wall -> wall.line().distanceTo(point)));
  }

  /** Returns the direction of an item that has one. */
  public static OptionalDouble azimuthDeg(Item item) {
    if (item instanceof ArrayDevice device) {
      return OptionalDouble.of(device.array().azimuthDeg());
    }
    return item instanceof Obstacle box
        ? OptionalDouble.of(box.azimuthDeg())
        : OptionalDouble.empty();
  }

  /** Turns each panel, base station and obstacle about its own centre. */
  public static Scenario turn(Scenario scenario, Set<String> ids, DoubleUnaryOperator azimuthDeg) {
    List<Item> turned = new ArrayList<>();
    for (Item item : itemsOf(scenario, ids)) {
      azimuthDeg(item)
          .ifPresent(
              before -> {
                double degrees =
                    Rounding.toStep((azimuthDeg.applyAsDouble(before) + 720) % 360, 1e-6);
                turned.add(
                    item instanceof ArrayDevice device
                        ? device.withArray(device.array().withAzimuthDeg(degrees))
                        : ((Obstacle) item).withAzimuthDeg(degrees));
              });
    }
    return scenario.with(turned);
  }

  /**
   * Raises devices, or lowers them, between floor and ceiling. An array that reaches the ceiling
   * hangs from it, and one that leaves it stands upright again.
   */
  public static Scenario lift(Scenario scenario, Set<String> ids, double metres) {
    List<Item> lifted = new ArrayList<>();
    for (Item item : itemsOf(scenario, ids)) {
      if (item instanceof Device device) {
        Vec3 at = device.position();
        double z =
            Math.max(
                Math.min(0, at.z()),
                Math.min(Math.max(scenario.room().size().z(), at.z()), at.z() + metres));
        Device moved = device;
        if (device instanceof ArrayDevice mounted) {
          boolean hung = CeilingMount.holds(scenario.room(), device);
          if (!hung && metres > 0 && z == scenario.room().size().z()) {
            moved = CeilingMount.hang(scenario, mounted);
          } else if (hung && z < at.z()) {
            moved = CeilingMount.takeDown(scenario, mounted);
          }
        }
        lifted.add(moved.withPosition(moved.position().floor().at(Rounding.toStep(z, 1e-6))));
      }
    }
    return scenario.with(lifted);
  }
}
