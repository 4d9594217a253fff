package org.risdesigner.scenario;

import lombok.With;

/** A receiver with one isotropic antenna and a target to meet. */
@With
public record User(
    @Key(name = "id", help = Item.ID_HELP) String id,
    @Key(name = "name", label = "Name", help = Item.NAME_HELP) String name,
    @Key(
            name = "position_m",
            unit = "m",
            min = -Limits.EXTENT_M,
            max = Limits.EXTENT_M,
            help = Item.PLACE_HELP)
        Vec3 position,
    @Key(name = "sinr_db", help = "The target, as one of sinr_db, rate_bps_hz and rate_bps.")
        UserTarget target,
    @Key(
            name = "gain_dbi",
            label = "Antenna gain",
            unit = "dBi",
            min = Limits.MIN_GAIN_DBI,
            max = Limits.MAX_GAIN_DBI,
            byDefault = "3",
            help =
                "The gain of the user's antenna, the same in all directions. In a file, its default"
                    + " is that of the radio's user.")
        double gainDbi,
    @Key(
            name = "radius_m",
            label = "Moves up to",
            unit = "m",
            min = 0,
            max = User.MAX_RADIUS_M,
            byDefault = "0",
            flag = "--radius",
            help =
                "How far a user may move while the panels keep their setting. Above 0, the"
                    + " optimizer designs for that, which takes some seconds.")
        double radiusM,
    @Key(
            name = "weight",
            label = "Weight",
            min = 0,
            max = 1e6,
            byDefault = "1",
            help = "How much its rate counts for the goal of the highest sum rate.")
        double weight)
    implements Device {

  public static final double MAX_RADIUS_M = 100;

  /** Checks the values. */
  public User {
    FieldTable.check(User.class, id, name, position, target, gainDbi, radiusM, weight);
    Limits.identity(id, name);
  }

  /** Creates a user with the default antenna. */
  public static User of(String id, String name, Vec3 position, UserTarget target) {
    return FieldTable.of(User.class).create(id, name, position, target);
  }

  @Override
  public User withIdentity(String newId, String newName) {
    return withId(newId).withName(newName);
  }
}
