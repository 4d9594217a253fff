package org.risdesigner.scenario;

/** A receiver with one isotropic antenna and a target to meet. */
public record User(String id, String name, Vec3 position, Target target, double gainDbi)
    implements Device {
  public static final double DEFAULT_GAIN_DBI = 3;

  /** Checks the values. */
  public User {
    Limits.identity(id, name);
    Limits.coordinates("position_m", position.x(), position.y(), position.z());
    Limits.gain(gainDbi);
  }

  @Override
  public User withIdentity(String newId, String newName) {
    return new User(newId, newName, position, target, gainDbi);
  }

  @Override
  public User withPosition(Vec3 value) {
    return new User(id, name, value, target, gainDbi);
  }

  public User withTarget(Target value) {
    return new User(id, name, position, value, gainDbi);
  }

  public User withGainDbi(double value) {
    return new User(id, name, position, target, value);
  }
}
