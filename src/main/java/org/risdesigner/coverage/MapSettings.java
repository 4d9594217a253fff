package org.risdesigner.coverage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalInt;
import org.risdesigner.scenario.InvalidValueException;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserTarget;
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
   * Returns the target that the map is held against: the chosen user's, or else the highest of all
   * users and zones. Without any, it is an SINR of 0 dB.
   */
  public UserTarget target(Scenario scenario) {
    return user.isPresent()
        ? scenario.items().users().get(user.getAsInt()).target()
        : scenario
            .items()
            .targets()
            .max(Comparator.comparingDouble(target -> target.sinr(scenario.radio())))
            .orElse(UserTarget.sinrDb(0));
  }

  /**
   * Returns the gain of the receiver's antenna: the chosen user's, or else the first user's, or
   * else the usual one.
   */
  double receiverGainDbi(Scenario scenario) {
    return scenario.items().users().stream()
        .skip(user.orElse(0))
        .mapToDouble(User::gainDbi)
        .findFirst()
        .orElse(User.DEFAULT_GAIN_DBI);
  }
}
