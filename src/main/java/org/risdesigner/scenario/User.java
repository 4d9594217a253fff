package org.risdesigner.scenario;

import lombok.With;

/** A receiver with one isotropic antenna and a target to meet. */
@With
public record User(String id, String name, Vec3 position, UserTarget target, double gainDbi)
    implements Device {
  public static final double DEFAULT_GAIN_DBI = 3;

  /** Checks the values. */
  public User {
    Limits.identity(id, name);
    Limits.coordinates("position_m", position.x(), position.y(), position.z());
    Limits.gain(gainDbi);
  }

  /** Creates a user with the default antenna. */
  public User(String id, String name, Vec3 position, UserTarget target) {
    this(id, name, position, target, DEFAULT_GAIN_DBI);
  }

  @Override
  public User withIdentity(String newId, String newName) {
    return withId(newId).withName(newName);
  }
}
