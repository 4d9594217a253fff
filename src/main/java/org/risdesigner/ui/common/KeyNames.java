package org.risdesigner.ui.common;

/** What this system's keyboard calls the modifier keys, for hints. */
public final class KeyNames {
  private static final boolean MAC = System.getProperty("os.name", "").startsWith("Mac");

  /** The key of the menus' shortcuts. */
  public static final String SHORTCUT = MAC ? "⌘" : "Ctrl";

  public static final String ALT = MAC ? "⌥" : "Alt";

  private KeyNames() {}
}
