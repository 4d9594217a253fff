package org.risdesigner.ui.planning;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import lombok.With;
import org.risdesigner.coverage.CoverageQuantity;
import org.risdesigner.coverage.MapSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;

/**
 * What the user has chosen to map.
 *
 * @param userId empty for all users
 * @param heightM empty for the users' height, until a height is typed
 */
@With
record MapChoice(CoverageQuantity quantity, String userId, OptionalDouble heightM) {
  static final MapChoice USUAL = new MapChoice(CoverageQuantity.LEVEL, "", OptionalDouble.empty());

  /**
   * Returns a scenario as it is mapped: for the map of a result, with the users that Optimize
   * serves.
   */
  Scenario mapped(Scenario scenario) {
    return quantity.isOfResult() ? scenario.withUsersToServe() : scenario;
  }

  MapSettings toSettings(Scenario mapped) {
    List<User> users = mapped.items().users();
    OptionalInt user =
        IntStream.range(0, users.size())
            .filter(
                i ->
                    users.get(i).id().equals(userId)
                        || (quantity == CoverageQuantity.SINR && i == 0))
            .max();
    return new MapSettings(
        users.isEmpty() && quantity == CoverageQuantity.SINR ? CoverageQuantity.POWER : quantity,
        user,
        heightM.orElseGet(() -> MapSettings.usualHeightM(mapped, user)));
  }

  /**
   * Returns what stays in the room once the page is closed. Only a map that leaves the beams
   * legible does.
   */
  MapChoice inBackground() {
    return (quantity.isOfLevels() ? this : withQuantity(CoverageQuantity.LEVEL)).withUserId("");
  }
}
