package org.risdesigner.scenario;

import lombok.With;

/**
 * A reconfigurable intelligent surface.
 *
 * @param tiles how many tiles it is cut into. A tile is a strip of neighbouring elements that
 *     reflects with its own mix of the users' beams.
 * @param patternExponent q in an element's gain π·cos^q θ
 */
@With
public record Panel(String id, String name, PlanarArray array, int tiles, double patternExponent)
    implements ArrayDevice {
  public static final double DEFAULT_PATTERN_EXPONENT = 0.57;

  /** Checks the values. */
  public Panel {
    Limits.identity(id, name);
    Limits.range("tiles", tiles, 1, Limits.TILES);
    if (tiles > array.size()) {
      throw new InvalidValueException(
          "tiles",
          "would leave " + tiles + " tiles for " + array.size() + " elements; use fewer tiles");
    }
    Limits.range("pattern_exponent", patternExponent, 0, 20);
  }

  /** Creates a panel of one tile, with the default element pattern. */
  public Panel(String id, String name, PlanarArray array) {
    this(id, name, array, 1, DEFAULT_PATTERN_EXPONENT);
  }

  @Override
  public Panel withIdentity(String newId, String newName) {
    return withId(newId).withName(newName);
  }
}
