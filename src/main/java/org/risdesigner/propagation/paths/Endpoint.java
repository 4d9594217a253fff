package org.risdesigner.propagation.paths;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.risdesigner.geometry.BuildingGeometry;
import org.risdesigner.geometry.Rectangle;
import org.risdesigner.geometry.Surface;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.scenario.PlanarArray;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;

/**
 * One end of a link, with the point from which its rays are traced.
 *
 * <p>People put devices on round coordinates, so rays often meet a corner or a joint exactly. Such
 * a ray could slip between two walls, or count both. The traced point therefore lies some
 * micrometres beside the true one, which decides every such tie. Lengths and phases are still those
 * of the true point.
 */
public record Endpoint(AntennaArray array, Vec3 point) {
  /** The offsets of a link's two ends. They are in no simple ratio, so they never cancel. */
  private static final Vec3 SOURCE_OFFSET_M = new Vec3(0.83e-5, 0.47e-5, 0.61e-5);

  private static final Vec3 TARGET_OFFSET_M = new Vec3(0.29e-5, 1.13e-5, 0.97e-5);

  /** The rays of a device on a surface start this far in front of it. */
  private static final double CLEARANCE_M = 3e-5;

  /** A device this close to a surface lies in it. */
  private static final double TOUCH_M = 1e-6;

  /**
   * A panel whose {@link #facing} is less than this looks along a wall, and does not hang on it.
   */
  private static final double MIN_FACING = 0.1;

  public static Endpoint source(AntennaArray array, BuildingGeometry building) {
    return beside(array, SOURCE_OFFSET_M, building);
  }

  public static Endpoint target(AntennaArray array, BuildingGeometry building) {
    return beside(array, TARGET_OFFSET_M, building);
  }

  private static Endpoint beside(AntennaArray array, Vec3 offset, BuildingGeometry building) {
    Vec3 position = array.position();
    PlanarArray.Axes axes = building.axes();
    // A device that lies in the floor or in the ceiling is inside the room.
    double up = position.z() < building.room().size().z() / 2 ? offset.z() : -offset.z();
    Vec3 point =
        position
            .plus(axes.front().times(offset.x()))
            .plus(axes.across().times(offset.y()))
            .plus(Rectangle.UP.times(up));
    Optional<Wall> mount = array.isPanel() ? wallBehind(array, building) : Optional.empty();
    for (Wall wall : wallsHolding(array, building)) {
      Segment line = wall.line();
      double side = line.side(position.floor());
      // A panel hangs on the face that it looks out of. Any other device on a centre line is on the
      // side of the room's middle.
      double wanted =
          mount.equals(Optional.of(wall))
              ? Math.signum(facing(array, wall))
              : Math.abs(side) < TOUCH_M
                  ? Math.signum(line.side(building.room().size().floor().times(0.5)))
                  : 0;
      point =
          point.plus(
              line.direction()
                  .left()
                  .at(0)
                  .times(wanted * Math.max(0, CLEARANCE_M - wanted * side)));
    }
    return new Endpoint(
        array, array.isPanel() ? point.plus(array.axes().front().times(CLEARANCE_M)) : point);
  }

  /**
   * Each side of a transmitting panel starts on its own side of the wall, so that wall blocks
   * neither.
   */
  private static List<Wall> wallsHolding(AntennaArray array, BuildingGeometry building) {
    return building.wallsHolding(
        array.position(), array.isTransmitting() ? AntennaArray.SET_IN_SLACK_M : 0);
  }

  /** Of the walls that hold a panel, returns the one to which it is most nearly parallel. */
  private static Optional<Wall> wallBehind(AntennaArray panel, BuildingGeometry building) {
    return wallsHolding(panel, building).stream()
        .filter(wall -> Math.abs(facing(panel, wall)) > MIN_FACING)
        .max(Comparator.comparingDouble(wall -> Math.abs(facing(panel, wall))));
  }

  /** Returns the cosine between a panel's front and the normal on a wall's left. */
  private static double facing(AntennaArray panel, Wall wall) {
    return wall.line().direction().cross(panel.axes().front().floor());
  }

  /**
   * Tells whether the device lies in a surface's plane, and so sees no mirror image of itself
   * there.
   */
  boolean liesIn(Surface surface) {
    return Math.abs(surface.distance(array.position())) < TOUCH_M;
  }

  /**
   * Tells whether a ray from a point can reach the device. A panel sees only what is in front of
   * it.
   */
  boolean sees(Vec3 other) {
    return array.sees(array.position().plus(other.minus(point)));
  }
}
