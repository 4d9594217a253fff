package org.risdesigner.network;

import java.util.List;
import java.util.stream.IntStream;
import org.risdesigner.scenario.Extent;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.scenario.Zone;

/**
 * Spreads places evenly over the free part of a zone. They depend on no device, so the rows of the
 * gain table outlast a move. Any first part of the list is evenly spread too.
 */
final class ZonePlaces {

  /**
   * Steps of these shares of a rectangle's sides fill it evenly. They are the inverse of the
   * plastic number, and its square.
   */
  private static final Vec2 STEP = new Vec2(0.754_877_666_246_692_8, 0.569_840_290_998_053_3);

  /** A thin zone fills little of the rectangle round it, so many points of that may be needed. */
  private static final int TRIES_PER_PLACE = 200;

  private static final int LEAST_TRIES = 50_000;

  private ZonePlaces() {}

  static List<Vec3> of(Scenario scenario, Zone zone, int count) {
    Extent bounds = zone.bounds();
    Vec2 middle = bounds.low().plus(bounds.size().times(0.5));
    double radiusM = bounds.size().length() / 2;
    List<Wall> walls =
        scenario.items().walls().stream()
            .filter(wall -> wall.line().distanceTo(middle) < radiusM + wall.slab().thicknessM())
            .toList();
    List<Obstacle> obstacles =
        scenario.items().obstacles().stream()
            .filter(box -> box.centre().distanceTo(middle) < radiusM + box.size().length())
            .toList();
    return IntStream.range(0, Math.max(LEAST_TRIES, TRIES_PER_PLACE * count))
        .mapToObj(
            k ->
                bounds
                    .low()
                    .plus(
                        new Vec2(
                            (0.5 + k * STEP.x()) % 1 * bounds.size().x(),
                            (0.5 + k * STEP.y()) % 1 * bounds.size().y())))
        .filter(zone::contains)
        .map(point -> point.at(zone.heightM()))
        .filter(
            spot ->
                scenario.room().contains(spot)
                    && walls.stream().noneMatch(wall -> wall.contains(spot))
                    && obstacles.stream().noneMatch(box -> box.contains(spot)))
        .limit(count)
        .toList();
  }
}
