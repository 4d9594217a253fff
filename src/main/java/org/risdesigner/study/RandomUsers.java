package org.risdesigner.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.With;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.RandomPlaces;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;

/** The settings for users whose positions are drawn anew in every trial. */
@With
public record RandomUsers(int count, UserArea area, double heightM, double sinrDb, double gainDbi) {

  /** Checks the values. */
  public RandomUsers {
    Limits.range("count", count, 1, Limits.USERS);
    Limits.coordinates("height_m", heightM);
    UserTarget.sinrDb(sinrDb).check(Radio.DEFAULT);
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
            .map(user -> user.target().in(UserTarget.Unit.SINR_DB, scenario.radio()).value())
            .orElse(0.0),
        first.map(User::gainDbi).orElse(scenario.radio().user().gainDbi()));
  }

  /**
   * Draws the users for a scenario's seed. Each user has its own random stream, so adding a user
   * does not move the others.
   */
  List<User> draw(Scenario scenario) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(
            number ->
                User.of(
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
    return RandomPlaces.first(
            Stream.generate(() -> area.at(random.uniform(), random.uniform()).roundTo(0.001)),
            heightM,
            scenario::isClearOfItems)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "Walls, obstacles and devices leave no room for users in their area. Move or"
                        + " enlarge it."));
  }
}
