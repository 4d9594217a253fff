package org.risdesigner.coverage;

import java.util.Arrays;
import java.util.OptionalInt;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Zone;

/**
 * The quantity, the stream and the height that a coverage map shows.
 *
 * @param user the index of the user whose stream or target is mapped, or empty for all users
 */
public record MapSettings(CoverageQuantity quantity, OptionalInt user, double heightM) {

  /** Checks the values. */
  public MapSettings {
    Limits.range("height_m", heightM, 0, Limits.EXTENT_M);
    if (quantity == CoverageQuantity.SINR && user.isEmpty()) {
      throw new InvalidValueException(
          "user", "is needed for an SINR, which belongs to one user's stream");
    }
  }

  /**
   * Returns the default height of a map: the user's height, or the median height of all users, or
   * else of the zones. The beams meet the users at that height.
   */
  public static double usualHeightM(Scenario scenario, OptionalInt user) {
    Items items = scenario.items();
    double[] heights =
        (items.users().isEmpty()
                ? items.zones().stream().mapToDouble(Zone::heightM)
                : items.users().stream().mapToDouble(one -> one.position().z()))
            .map(height -> Math.max(0, height))
            .toArray();
    return user.isPresent()
        ? heights[user.getAsInt()]
        : Arrays.stream(heights).sorted().skip(heights.length / 2).findFirst().orElse(1);
  }

  /**
   * Returns the gain of the receiver's antenna: the chosen user's, or without zones the first
   * user's, or else that of the radio's users.
   */
  public double receiverGainDbi(Scenario scenario) {
    return scenario.items().users().stream()
        .filter(any -> user.isPresent() || scenario.items().zones().isEmpty())
        .skip(user.orElse(0))
        .mapToDouble(User::gainDbi)
        .findFirst()
        .orElse(scenario.radio().user().gainDbi());
  }
}
