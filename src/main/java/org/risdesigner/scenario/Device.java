package org.risdesigner.scenario;

/** An item that sends, reflects or receives. */
public sealed interface Device extends Item permits ArrayDevice, User {
  /** Returns the device's centre. */
  Vec3 position();

  /** Returns the same device in another place. */
  Device withPosition(Vec3 value);
}
