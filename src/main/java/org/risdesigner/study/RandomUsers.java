package org.risdesigner.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lombok.With;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;

/** The settings for users whose positions are drawn anew in every trial. */
@With
public record RandomUsers(int count, UserArea area, double heightM, double sinrDb, double gainDbi) {
  private static final int MAX_TRIES = 1000;

  /** Checks the values. */
  public RandomUsers {
    Limits.range("count", count, 1, Limits.USERS);
    Limits.coordinates("height_m", heightM);
    UserTarget.sinrDb(sinrDb).check(1);
    Limits.gain(gainDbi);
  }

  /**
   * Returns the default for a scenario: as many users as it has, with the height, target and gain
   * of its first user, spread over its whole floor.
   */
  public static RandomUsers like(Scenario scenario) {
    List<User> users = scenario.items().users();
    Optional<User> first = users.stream().findFirst();
    return new RandomUsers(
        Math.max(1, users.size()),
        new UserArea.Rectangle(Vec2.ZERO, scenario.room().size().floor()),
        first.map(user -> user.position().z()).orElse(1.0),
        first
            .map(
                user ->
                    user.target()
                        .in(UserTarget.Unit.SINR_DB, scenario.radio().bandwidthHz())
                        .value())
            .orElse(0.0),
        first.map(User::gainDbi).orElse(User.DEFAULT_GAIN_DBI));
  }

  /**
   * Draws the users for a scenario's seed. Each user has its own random stream, so adding a user
   * does not move the others.
   */
  List<User> draw(Scenario scenario) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(
            number ->
                new User(
                        "ue-" + number,
                        "UE " + number,
                        drawPosition(scenario, number),
                        UserTarget.sinrDb(sinrDb))
                    .withGainDbi(gainDbi))
        .toList();
  }

  private Vec3 drawPosition(Scenario scenario, int number) {
    RandomStream random =
        new RandomStream(scenario.channelSettings().seed(), "place", "ue-" + number);
    double wavelength = scenario.radio().wavelengthM();
    List<ArrayDevice> arrays = scenario.items().ofKind(ArrayDevice.class);
    for (int tries = 0; tries < MAX_TRIES; tries++) {
      Vec3 spot = area.at(random.uniform(), random.uniform()).roundTo(0.001).at(heightM);
      if (!scenario.items().isInsideBuildingPart(spot)
          && arrays.stream()
              .allMatch(device -> device.array().distanceTo(spot, wavelength) >= wavelength)) {
        return spot;
      }
    }
    throw new InvalidInputException(
        "Walls, obstacles and devices leave no room for users in their area. Move or enlarge it.");
  }
}
