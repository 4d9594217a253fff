package org.risdesigner.ui.edit;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.risdesigner.scenario.Numbers;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;

/**
 * A surface on which a panel can hang: one face of a wall or an obstacle, or the room's edge. The
 * panel looks to the left of the line.
 */
public record Mount(Segment face) {
  private static final double REACH_PIXELS = 18;

  /** Returns the face nearest to a point, if one is within the pointer's reach. */
  public static Optional<Mount> near(Scenario scenario, Vec2 point, Reach reach) {
    if (reach.free()) {
      return Optional.empty();
    }
    Vec2 size = scenario.room().size().floor();
    // From just outside the room, a panel still mounts on the inside of the outer wall.
    double margin = reach.of(0.01);
    Vec2 inside =
        new Vec2(
            Math.max(margin, Math.min(size.x() - margin, point.x())),
            Math.max(margin, Math.min(size.y() - margin, point.y())));
    Comparator<Mount> nearest = Comparator.comparingDouble(mount -> mount.face.distanceTo(inside));
    Predicate<Mount> inReach =
        mount -> mount.face.distanceTo(point) < reach.of(REACH_PIXELS) + 0.15;
    Stream<Mount> walls =
        scenario.items().walls().stream().map(wall -> of(wall, wall.line().side(inside) >= 0));
    return Stream.concat(walls, boxes(scenario))
        .filter(inReach)
        .min(nearest)
        .or(() -> edges(scenario).filter(inReach).min(nearest));
  }

  /** Returns the face on which a panel hangs, if it does. */
  public static Optional<Mount> under(Scenario scenario, Panel panel) {
    return all(scenario).filter(mount -> mount.holds(panel)).findFirst();
  }

  /** Returns every face, those that look out of the room too. */
  public static Stream<Mount> all(Scenario scenario) {
    Stream<Mount> walls =
        scenario.items().walls().stream()
            .flatMap(wall -> Stream.of(of(wall, true), of(wall, false)));
    return Stream.concat(Stream.concat(walls, boxes(scenario)), edges(scenario));
  }

  static Mount of(Wall wall, boolean left) {
    Segment line = left ? wall.line() : new Segment(wall.line().to(), wall.line().from());
    Vec2 offset = line.direction().left().times(wall.slab().thicknessM() / 2);
    return new Mount(new Segment(line.from().plus(offset), line.to().plus(offset)));
  }

  private static Stream<Mount> boxes(Scenario scenario) {
    // A panel would float above anything as low as a desk.
    return scenario.items().obstacles().stream()
        .filter(box -> box.slab().heightM() > 1.5)
        .flatMap(box -> Segment.around(box.corners()).stream())
        .map(side -> new Mount(new Segment(side.to(), side.from())));
  }

  private static Stream<Mount> edges(Scenario scenario) {
    return Segment.around(scenario.room().corners()).stream().map(Mount::new);
  }

  /** Returns the direction in which a panel here looks. */
  public Vec2 normal() {
    return face.direction().left();
  }

  boolean holds(Panel panel) {
    return face.distanceTo(panel.position().floor()) < Joints.TOUCH_M
        && panel.array().normal().dot(normal()) > 0.999;
  }

  /** Hangs a panel at the spot nearest to {@code point}, wholly on the face if it fits. */
  public Panel hang(Panel panel, Vec3 point, Radio radio) {
    double half = Math.min(panel.array().widthM(radio.wavelengthM()), face.length()) / 2;
    double along = Math.max(half, Math.min(face.length() - half, face.along(point.floor())));
    Vec2 spot = face.pointAt(along).roundTo(1e-7);
    return panel.withArray(
        panel
            .array()
            .withCentre(spot.at(point.z()))
            .withAzimuthDeg(Numbers.roundTo(normal().azimuthDeg(), 1e-6) % 360));
  }
}
