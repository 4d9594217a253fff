package org.risdesigner.planning.placement;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.CeilingMount;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

/** Lists the places for a device on the ceiling, in rows along x. */
final class CeilingPlaces {
  private static final double MIN_STEP_M = 0.5;

  /** The steps are made longer if they would give more places than this. */
  private static final int MAX_PLACES = 300;

  private CeilingPlaces() {}

  /**
   * Returns every free place. Each panel is turned towards the nearest base station, since its
   * polarisation then matches that of an upright one.
   */
  static List<CandidatePlace> all(Scenario scenario, ArrayDevice panel, Progress progress) {
    Scenario others = scenario.withItems(scenario.items().without(Set.of(panel.id())));
    Vec3 size = scenario.room().size();

    double step = Math.max(MIN_STEP_M, Math.sqrt(size.x() * size.y() / MAX_PLACES));
    int columns = (int) Math.ceil(size.x() / step);
    int rows = (int) Math.ceil(size.y() / step);
    Vec2 half = new Vec2(size.x() / columns / 2, 0);
    List<CandidatePlace> places = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        progress.checkpoint();
        Vec2 middle = new Vec2((column + 0.5) * size.x() / columns, (row + 0.5) * size.y() / rows);
        PlanarArray array =
            CeilingMount.at(scenario.room(), panel.array(), middle.roundTo(0.01))
                .withAzimuthDeg(
                    Rounding.toStep(
                            scenario
                                    .items()
                                    .stationNearest(middle)
                                    .orElseThrow()
                                    .position()
                                    .floor()
                                    .minus(middle)
                                    .azimuthDeg()
                                + 360,
                            15)
                        % 360);
        if (isFree(others, array)) {
          places.add(
              new CandidatePlace(
                  panel.withArray(array),
                  new Segment(middle.minus(half), middle.plus(half)),
                  true));
        }
      }
    }
    return places;
  }

  /**
   * Tells whether the circle round the panel is in the room, and clear of all that reaches the
   * ceiling.
   */
  private static boolean isFree(Scenario scenario, PlanarArray array) {
    double wavelength = scenario.radio().wavelengthM();
    double radius = radiusM(array, wavelength);
    Room room = scenario.room();
    Vec2 centre = array.centre().floor();
    return Segment.around(room.corners()).stream().allMatch(edge -> edge.side(centre) >= radius)
        && scenario.items().walls().stream()
            .noneMatch(
                wall ->
                    room.isFullHeight(wall.slab())
                        && wall.line().distanceTo(centre) < radius + wall.slab().thicknessM() / 2)
        && scenario.items().obstacles().stream()
            .noneMatch(box -> room.isFullHeight(box.slab()) && box.covers(centre, radius))
        && scenario.items().ofKind(Device.class).stream()
            .allMatch(
                device ->
                    array.distanceTo(device.position(), wavelength)
                        >= wavelength
                            + (device instanceof ArrayDevice other
                                ? radiusM(other.array(), wavelength)
                                : 0));
  }

  private static double radiusM(PlanarArray array, double wavelengthM) {
    return Math.hypot(array.widthM(wavelengthM), array.heightM(wavelengthM)) / 2;
  }
}
