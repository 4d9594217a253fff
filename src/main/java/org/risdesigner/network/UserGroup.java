package org.risdesigner.network;

import java.util.ArrayList;
import java.util.List;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Zone;
import org.risdesigner.task.Progress;

/**
 * The users of one zone, or one placed user.
 *
 * @param places where they may stand, each place as likely as the others
 */
record UserGroup(Item item, int users, Demand demand, double gainDbi, List<Vec3> places) {

  /** All zones together get a place for each square metre, within these limits. */
  private static final int LEAST_PLACES = 1500;

  private static final int MOST_PLACES = 8000;

  /** A small zone gets this many, unless there are very many zones. */
  private static final int LEAST_PLACES_OF_A_ZONE = 100;

  /** Returns the zones, and then the placed users. A zone without a free place is left out. */
  static List<UserGroup> allOf(Scenario scenario, LinkRates rates, Progress progress) {
    List<Zone> zones = scenario.items().zones();
    double areaM2 = zones.stream().mapToDouble(Zone::areaM2).sum();
    double perM2 = Math.max(LEAST_PLACES, Math.min(MOST_PLACES, areaM2)) / areaM2;
    int least =
        Math.max(1, Math.min(LEAST_PLACES_OF_A_ZONE, MOST_PLACES / Math.max(1, zones.size())));
    List<UserGroup> groups = new ArrayList<>();
    for (Zone zone : zones) {
      progress.checkpoint();
      List<Vec3> places =
          ZonePlaces.of(scenario, zone, Math.max(least, (int) (perM2 * zone.areaM2())));
      if (!places.isEmpty()) {
        groups.add(
            new UserGroup(
                zone,
                zone.users(),
                Demand.of(zone, rates),
                scenario.radio().user().gainDbi(),
                places));
      }
    }
    scenario
        .items()
        .users()
        .forEach(
            user ->
                groups.add(
                    new UserGroup(
                        user,
                        1,
                        Demand.of(user.target(), rates),
                        user.gainDbi(),
                        List.of(user.position()))));
    return groups;
  }
}
