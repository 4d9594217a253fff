package org.risdesigner.planning.placement;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.MountingFace;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

/**
 * A panel or a base station hung on a wall, an obstacle, the room's edge or the ceiling.
 *
 * @param stretch the part of the mounting face, or of a row on the ceiling, that this place
 *     represents
 */
public record CandidatePlace(ArrayDevice device, Segment stretch, boolean isOnCeiling) {
  public static final double STEP_M = 0.25;

  /** If steps of {@link #STEP_M} would give more places than this, the steps are made longer. */
  private static final int MAX_PLACES = 4000;

  /** Collisions with other items are checked at this distance in front of the panel. */
  private static final double FRONT_CLEARANCE_M = 0.002;

  /**
   * Returns every free upright place for a panel, face by face. The panel keeps its height unless
   * the face is lower. In a building, the room's bare edge is no place for it. A transmitting panel
   * needs a wall, and may also be set into a window.
   */
  public static List<CandidatePlace> all(
      Scenario scenario, Panel panel, boolean inBuilding, Progress progress) {
    Scenario others = scenario.withItems(scenario.items().without(Set.of(panel.id())));
    double wavelength = scenario.radio().wavelengthM();
    double width = panel.array().widthM(wavelength);
    double height = panel.array().heightM(wavelength);
    List<MountingFace> mounts =
        (panel.transmits()
                ? MountingFace.ofWalls(scenario)
                : inBuilding ? MountingFace.built(scenario) : MountingFace.all(scenario))
            .filter(mount -> mount.face().length() >= width && mount.heightM() >= height)
            .toList();
    double step =
        Math.max(
            STEP_M, mounts.stream().mapToDouble(mount -> mount.face().length()).sum() / MAX_PLACES);
    List<CandidatePlace> places = new ArrayList<>();
    for (MountingFace mount : mounts) {
      Segment face = mount.face();
      double z =
          Math.max(
              height / 2,
              Math.min(
                  panel.position().z(),
                  Math.min(mount.heightM(), scenario.room().size().z()) - height / 2));
      int steps = (int) ((face.length() - width) / step);
      for (int n = 0; n <= steps; n++) {
        progress.checkpoint();
        double along = face.length() / 2 + (n - steps / 2.0) * step;
        Panel hung =
            mount.hang(panel, face.pointAt(along).at(Rounding.toStep(z, 1e-6)), scenario.radio());
        if (isFree(others, hung.array(), panel.transmits())) {
          places.add(
              new CandidatePlace(
                  hung,
                  new Segment(
                      face.pointAt(Math.max(0, along - step / 2)),
                      face.pointAt(Math.min(face.length(), along + step / 2))),
                  false));
        }
      }
    }
    return places;
  }

  static boolean isFree(Scenario scenario, PlanarArray array, boolean inWindows) {
    double wavelength = scenario.radio().wavelengthM();
    Vec2 half = array.across().times(array.widthM(wavelength) / 2 * (1 - 1e-6));
    Vec2 front = array.centre().floor().plus(array.heading().times(FRONT_CLEARANCE_M));
    Segment span = new Segment(front.minus(half), front.plus(half));
    double bottom = array.centre().z() - array.heightM(wavelength) / 2;
    Items items = scenario.items();
    return Stream.of(span.from(), front, span.to())
            .map(spot -> spot.at(Math.max(0, bottom)))
            .allMatch(spot -> scenario.room().contains(spot) && !items.isInsideBuildingPart(spot))
        && items.walls().stream()
            .noneMatch(wall -> wall.slab().heightM() > bottom && span.crosses(wall.line()))
        && items.openings().stream()
            .filter(
                opening -> !inWindows || opening.kind() != Opening.Kind.WINDOW || opening.open())
            .noneMatch(
                opening ->
                    overlaps(
                        span,
                        opening.lineIn(items.wallOf(opening)),
                        items.wallOf(opening).slab().thicknessM() / 2 + 2 * FRONT_CLEARANCE_M))
        && items.ofKind(Device.class).stream()
            .allMatch(device -> isClearOf(array, span, device, wavelength));
  }

  /** Tells whether a span lies along a line and overlaps it. */
  private static boolean overlaps(Segment span, Segment line, double depthM) {
    double from = line.along(span.from());
    double to = line.along(span.to());
    return Math.abs(line.side(span.from())) <= depthM
        && Math.abs(line.side(span.to())) <= depthM
        && Math.max(from, to) > 0
        && Math.min(from, to) < line.length();
  }

  private static boolean isClearOf(
      PlanarArray array, Segment span, Device device, double wavelengthM) {
    if (!(device instanceof ArrayDevice other)) {
      return array.distanceTo(device.position(), wavelengthM) >= wavelengthM;
    }
    // Panels on opposite sides of a wall do not collide, however thin the wall is.
    boolean backToBack =
        other instanceof Panel
            && other.array().heading().dot(array.heading()) < -0.5
            && !array.faces(other.position());
    return backToBack
        || (other.array().tiltDeg() == 90
            && array.distanceTo(other.position(), wavelengthM)
                > Math.hypot(other.array().widthM(wavelengthM), other.array().heightM(wavelengthM))
                        / 2
                    + wavelengthM)
        || span.distanceTo(other.position().floor())
            >= other.array().widthM(wavelengthM) / 2 + wavelengthM;
  }

  public Vec3 position() {
    return device.position();
  }

  /** Returns the distance to another place, with 2 m more for the opposite face of a wall. */
  double distanceTo(CandidatePlace other) {
    return position().distanceTo(other.position())
        + (isOnCeiling || other.isOnCeiling
            ? 0
            : 1 - stretch.direction().dot(other.stretch.direction()));
  }

  /** Tells whether another place is the next along the same face. */
  boolean adjoins(CandidatePlace next) {
    return stretch.to().distanceTo(next.stretch.from()) < 1e-6
        && device.array().axes().front().distanceTo(next.device.array().axes().front()) < 1e-9;
  }

  /** Returns a point of the plan just in front of the device. */
  Vec2 front() {
    return position().floor().plus(device.array().axes().front().floor().times(FRONT_CLEARANCE_M));
  }
}
