package org.risdesigner.scenario;

/** Anything in a scenario that can be selected. */
public sealed interface Item permits Device, Structure {
  /** Returns what identifies the item through every edit. It also keys a device's fading. */
  String id();

  /** Returns what the user calls the item. */
  String name();

  /** Returns the same item under another id and name. */
  Item withIdentity(String newId, String newName);
}
