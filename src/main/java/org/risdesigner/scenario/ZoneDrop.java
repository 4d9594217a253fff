package org.risdesigner.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Draws the users of a scenario's zones, evenly over the free part of each. The seed selects the
 * drop.
 */
final class ZoneDrop {
  /** A thin zone fills little of the rectangle around it, so many points of that may be needed. */
  private static final int MAX_POINTS = 20_000;

  private static final int MAX_NAME_LENGTH = 180;

  private ZoneDrop() {}

  static List<User> of(Scenario scenario) {
    List<User> users = new ArrayList<>();
    for (Zone zone : scenario.items().zones()) {
      boolean hasRoom = true;
      for (int number = 1; number <= zone.users(); number++) {
        String id = shortened(zone.id()) + "/" + number;
        // Each user has its own stream, so that adding one does not move the others.
        SplittableRandom random =
            new SplittableRandom(
                new SplittableRandom(scenario.channelSettings().seed()).nextLong() + id.hashCode());
        Optional<Vec3> place = hasRoom ? place(scenario, zone, random) : Optional.empty();
        hasRoom = place.isPresent();
        // The scenario's checks refuse a zone that has no free place.
        users.add(
            User.of(
                    id,
                    shortened(zone.name()) + "." + number,
                    place.orElse(zone.polygon().get(0).at(zone.heightM())),
                    zone.target())
                .withGainDbi(scenario.radio().user().gainDbi()));
      }
    }
    return users;
  }

  /** Draws a free place, if the zone has one. */
  static Optional<Vec3> place(Scenario scenario, Zone zone, SplittableRandom random) {
    Extent bounds = zone.bounds();
    Vec2 size = bounds.size();
    return RandomPlaces.first(
        Stream.generate(
                () -> new Vec2(size.x() * random.nextDouble(), size.y() * random.nextDouble()))
            .limit(MAX_POINTS)
            .map(offset -> bounds.low().plus(offset).roundTo(1e-4))
            .filter(zone::contains),
        zone.heightM(),
        scenario::isFreeForUser);
  }

  private static String shortened(String text) {
    return text.substring(0, Math.min(text.length(), MAX_NAME_LENGTH));
  }
}
