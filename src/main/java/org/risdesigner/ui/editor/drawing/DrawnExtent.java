package org.risdesigner.ui.editor.drawing;

import java.util.List;
import java.util.stream.Stream;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Extent;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;

/** Finds the part of the floor that a view should show. */
public final class DrawnExtent {
  /** Walls that span less than this either way do not outline a building yet. */
  private static final double MIN_BUILDING_M = 2.5;

  private DrawnExtent() {}

  /**
   * Returns the box round all items. Until the walls outline a building, it takes in the whole
   * room.
   */
  public static Extent of(Scenario scenario) {
    List<Segment> walls = scenario.items().walls().stream().map(Wall::line).toList();
    Vec2 span = Extent.around(walls).size();
    boolean outlined = walls.size() >= 4 && Math.min(span.x(), span.y()) >= MIN_BUILDING_M;
    return Extent.around(
        Stream.of(
                scenario.room().corners().stream().filter(corner -> !outlined),
                walls.stream().flatMap(line -> Stream.of(line.from(), line.to())),
                scenario.items().zones().stream().flatMap(zone -> zone.polygon().stream()),
                scenario.items().obstacles().stream()
                    .flatMap(obstacle -> obstacle.corners().stream()),
                scenario.items().ofKind(Device.class).stream()
                    .map(device -> device.position().floor()))
            .flatMap(points -> points));
  }
}
