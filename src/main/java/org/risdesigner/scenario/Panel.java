package org.risdesigner.scenario;

/**
 * A reconfigurable intelligent surface.
 *
 * @param tiles the number of near-equal runs of elements that each get their own beams
 * @param patternExponent q in an element's gain π·cos^q θ
 */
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

  @Override
  public Panel withIdentity(String newId, String newName) {
    return new Panel(newId, newName, array, tiles, patternExponent);
  }

  @Override
  public Panel withArray(PlanarArray value) {
    return new Panel(id, name, value, tiles, patternExponent);
  }

  public Panel withTiles(int value) {
    return new Panel(id, name, array, value, patternExponent);
  }

  public Panel withPatternExponent(double value) {
    return new Panel(id, name, array, tiles, value);
  }
}
