package org.risdesigner.scenario;

/**
 * Hangs the base station or a panel from the ceiling, where it faces the floor, and takes it down
 * again.
 */
public final class CeilingMount {
  private static final double FACING_THE_FLOOR_DEG = 90;
  private static final double CONTACT_DISTANCE_M = 1e-3;

  /** An array that is taken down keeps this far from the ceiling. */
  private static final double CLEARANCE_M = 0.3;

  private CeilingMount() {}

  /** Tells whether a device hangs from a room's ceiling. */
  public static boolean holds(Room room, Device device) {
    return device instanceof ArrayDevice mounted
        && mounted.array().tiltDeg() == FACING_THE_FLOOR_DEG
        && Math.abs(device.position().z() - room.size().z()) < CONTACT_DISTANCE_M;
  }

  /**
   * Hangs a device above its present place. A panel that hung on a wall moves out far enough to
   * clear it.
   */
  public static ArrayDevice hang(Scenario scenario, ArrayDevice device) {
    PlanarArray array = device.array();
    boolean onWall =
        device instanceof Panel panel && MountingFace.under(scenario, panel).isPresent();
    Vec2 shift =
        array
            .heading()
            .times(onWall ? array.heightM(scenario.radio().wavelengthM()) / 2 + CLEARANCE_M : 0);
    return device.withArray(
        at(scenario.room(), array, array.centre().floor().plus(shift).roundTo(1e-6)));
  }

  /** Returns an array on the ceiling above a point of the plan. */
  public static PlanarArray at(Room room, PlanarArray array, Vec2 point) {
    return array.withCentre(point.at(room.size().z())).withTiltDeg(FACING_THE_FLOOR_DEG);
  }

  /** Stands a device upright, a little below the ceiling. */
  public static ArrayDevice takeDown(Scenario scenario, ArrayDevice device) {
    PlanarArray array = device.array();
    double z =
        scenario.room().size().z()
            - CLEARANCE_M
            - array.heightM(scenario.radio().wavelengthM()) / 2;
    return device.withArray(
        array
            .withTiltDeg(0)
            .withCentre(array.centre().floor().at(Rounding.toStep(Math.max(0, z), 0.05))));
  }

  /** Changes the room, and keeps on the ceiling all that hangs there. */
  public static Scenario withRoom(Scenario scenario, Room room) {
    return scenario
        .withRoom(room)
        .with(
            scenario.items().ofKind(ArrayDevice.class).stream()
                .filter(device -> holds(scenario.room(), device))
                .map(
                    device -> device.withArray(at(room, device.array(), device.position().floor())))
                .toList());
  }
}
