package org.risdesigner.scenario;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A surface on which a panel can hang: one face of a wall or an obstacle, or the room's edge. The
 * panel faces the left side of the line.
 *
 * @param heightM the height of the face's upper edge
 */
public record MountingFace(Segment face, double heightM) {
  /** A panel that is closer to a face than this hangs on it. */
  private static final double CONTACT_DISTANCE_M = 1e-3;

  /** Returns the face nearest to a point, if one is within reach. */
  public static Optional<MountingFace> near(Scenario scenario, Vec2 point, double reachM) {
    Vec2 size = scenario.room().size().floor();
    // From just outside the room, a panel still mounts on the inside of the outer wall.
    double margin = reachM / 2000;
    Vec2 inside =
        new Vec2(
            Math.max(margin, Math.min(size.x() - margin, point.x())),
            Math.max(margin, Math.min(size.y() - margin, point.y())));
    Comparator<MountingFace> nearest =
        Comparator.comparingDouble(mount -> mount.face.distanceTo(inside));
    Predicate<MountingFace> inReach = mount -> mount.face.distanceTo(point) < reachM;
    Stream<MountingFace> walls =
        scenario.items().walls().stream().map(wall -> of(wall, wall.line().side(inside) >= 0));
    return Stream.concat(walls, obstacleFaces(scenario))
        .filter(inReach)
        .min(nearest)
        .or(() -> roomEdges(scenario).filter(inReach).min(nearest));
  }

  /** Returns the face on which a panel hangs, if it does. */
  public static Optional<MountingFace> under(Scenario scenario, Panel panel) {
    return all(scenario).filter(mount -> mount.holds(panel)).findFirst();
  }

  /** Returns every face, including those that point out of the room. */
  public static Stream<MountingFace> all(Scenario scenario) {
    return Stream.concat(built(scenario), roomEdges(scenario));
  }

  /** Returns the faces of walls and obstacles. */
  public static Stream<MountingFace> built(Scenario scenario) {
    return Stream.concat(ofWalls(scenario), obstacleFaces(scenario));
  }

  /** Returns both faces of each wall. */
  public static Stream<MountingFace> ofWalls(Scenario scenario) {
    return scenario.items().walls().stream()
        .flatMap(wall -> Stream.of(of(wall, true), of(wall, false)));
  }

  /** Returns a wall's left or right face. */
  public static MountingFace of(Wall wall, boolean left) {
    Segment line = left ? wall.line() : new Segment(wall.line().to(), wall.line().from());
    Vec2 offset = line.direction().left().times(wall.slab().thicknessM() / 2);
    return new MountingFace(
        new Segment(line.from().plus(offset), line.to().plus(offset)), wall.slab().heightM());
  }

  private static Stream<MountingFace> obstacleFaces(Scenario scenario) {
    // Low obstacles such as desks are left out, since a panel would float above them.
    return scenario.items().obstacles().stream()
        .filter(box -> box.slab().heightM() > 1.5)
        .flatMap(
            box ->
                Segment.around(box.corners()).stream()
                    .map(
                        side ->
                            new MountingFace(
                                new Segment(side.to(), side.from()), box.slab().heightM())));
  }

  private static Stream<MountingFace> roomEdges(Scenario scenario) {
    return Segment.around(scenario.room().corners()).stream()
        .map(edge -> new MountingFace(edge, scenario.room().size().z()));
  }

  /** Returns the direction that a panel on this face points. */
  public Vec2 normal() {
    return face.direction().left();
  }

  /** Tells whether a panel hangs here. */
  public boolean holds(Panel panel) {
    return face.distanceTo(panel.position().floor()) < CONTACT_DISTANCE_M
        && panel.array().tiltDeg() < 90
        && panel.array().heading().dot(normal()) > 0.999;
  }

  /**
   * Hangs a panel at the spot nearest to {@code point}, wholly on the face if it fits. One that
   * faced the floor is stood upright.
   */
  public Panel hang(Panel panel, Vec3 point, Radio radio) {
    double half = Math.min(panel.array().widthM(radio.wavelengthM()), face.length()) / 2;
    double along = Math.max(half, Math.min(face.length() - half, face.along(point.floor())));
    Vec2 spot = face.pointAt(along).roundTo(1e-7);
    return panel.withArray(
        panel
            .array()
            .withCentre(spot.at(point.z()))
            .withTiltDeg(panel.array().tiltDeg() < 90 ? panel.array().tiltDeg() : 0)
            .withAzimuthDeg(Rounding.toStep(normal().azimuthDeg(), 1e-6) % 360));
  }
}
