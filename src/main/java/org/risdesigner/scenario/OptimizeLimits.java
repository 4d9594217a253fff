package org.risdesigner.scenario;

import java.util.Optional;
import java.util.stream.Stream;
import org.risdesigner.text.NumberText;

/**
 * The limits of Optimize, which serves all users at once. A network that is only judged may be far
 * larger.
 */
public final class OptimizeLimits {

  private static final String JUDGED = " The verdict (assess) has no such limit.";

  private OptimizeLimits() {}

  /** Says which limit a scenario exceeds, if any. */
  public static Optional<String> exceededBy(Scenario scenario) {
    Items items = scenario.items();
    int antennas = items.stations().stream().mapToInt(station -> station.array().size()).sum();
    if (items.users().isEmpty() && items.zoneUsers() > Limits.USERS) {
      return Optional.of(tooManyUsers(items.zoneUsers()));
    }
    if (items.stations().size() > Limits.OPTIMIZED_STATIONS || antennas > Limits.ANTENNAS) {
      return Optional.of(
          "Optimize takes at most "
              + Limits.OPTIMIZED_STATIONS
              + " base stations with "
              + Limits.ANTENNAS
              + " antennas in all, and the scenario has "
              + NumberText.counted(items.stations().size(), "station")
              + " with "
              + NumberText.counted(antennas, "antenna")
              + ". Remove some."
              + JUDGED);
    }
    Radio radio = scenario.radio();
    Stream<String> demanding =
        items.users().isEmpty()
            ? items.zones().stream()
                .filter(zone -> !zone.target().fitsOneStream(radio))
                .map(Zone::name)
            : items.users().stream()
                .filter(user -> !user.target().fitsOneStream(radio))
                .map(User::name);
    return demanding
        .findFirst()
        .map(
            name ->
                "The target of " + name + " " + UserTarget.beyondOneStream(radio) + "." + JUDGED);
  }

  static String tooManyUsers(int count) {
    return "Optimizing serves at most "
        + Limits.USERS
        + " users at once, and one drop of the zones has "
        + NumberText.counted(count, "user")
        + ". Place a few users, or give the zones fewer."
        + JUDGED;
  }
}
