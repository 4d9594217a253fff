package org.risdesigner.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Draws the users of a scenario's zones, evenly over the free part of each. The seed selects the
 * drop.
 */
final class ZoneDrop {
  private static final int MAX_TRIES = 20_000;
  private static final int MAX_NAME_LENGTH = 180;

  private ZoneDrop() {}

  static List<User> of(Scenario scenario) {
    List<User> users = new ArrayList<>();
    for (Zone zone : scenario.items().zones()) {
      for (int number = 1; number <= zone.users(); number++) {
        String id = shortened(zone.id()) + "/" + number;
        // Each user has its own stream, so that adding one does not move the others.
        SplittableRandom random =
            new SplittableRandom(
                new SplittableRandom(scenario.channelSettings().seed()).nextLong() + id.hashCode());
        users.add(
            new User(
                id,
                shortened(zone.name()) + "." + number,
                place(scenario, zone, random),
                zone.target()));
      }
    }
    return users;
  }

  /**
   * Draws a place that is free. If the zone has none, it returns one that the scenario's checks
   * then refuse.
   */
  static Vec3 place(Scenario scenario, Zone zone, SplittableRandom random) {
    Extent bounds = zone.bounds();
    Vec2 size = bounds.size();
    Vec3 spot = zone.polygon().get(0).at(zone.heightM());
    for (int tries = 0; tries < MAX_TRIES; tries++) {
      Vec2 point =
          bounds
              .low()
              .plus(new Vec2(size.x() * random.nextDouble(), size.y() * random.nextDouble()))
              .roundTo(1e-4);
      if (zone.contains(point)) {
        spot = point.at(zone.heightM());
        if (scenario.isFreeForUser(spot)) {
          break;
        }
        // Testing a spot against the building costs as much as this many points.
        tries += 50;
      }
    }
    return spot;
  }

  private static String shortened(String text) {
    return text.substring(0, Math.min(text.length(), MAX_NAME_LENGTH));
  }
}
