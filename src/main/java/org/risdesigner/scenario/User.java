package org.risdesigner.scenario;

import lombok.With;

/**
 * A receiver with one isotropic antenna and a target to meet.
 *
 * @param radiusM how far it may move from its position while the panels keep their setting
 * @param weight how much its rate counts in the sum rate
 */
@With
public record User(
    String id,
    String name,
    Vec3 position,
    UserTarget target,
    double gainDbi,
    double radiusM,
    double weight)
    implements Device {
  public static final double DEFAULT_GAIN_DBI = 3;
  public static final double MAX_RADIUS_M = 100;

  /** Checks the values. */
  public User {
    Limits.identity(id, name);
    Limits.coordinates("position_m", position.x(), position.y(), position.z());
    Limits.gain(gainDbi);
    Limits.range("radius_m", radiusM, 0, MAX_RADIUS_M);
    Limits.range("weight", weight, 0, 1e6);
  }

  /** Creates a user with the default antenna. */
  public User(String id, String name, Vec3 position, UserTarget target) {
    this(id, name, position, target, DEFAULT_GAIN_DBI, 0, 1);
  }

  @Override
  public User withIdentity(String newId, String newName) {
    return withId(newId).withName(newName);
  }
}
