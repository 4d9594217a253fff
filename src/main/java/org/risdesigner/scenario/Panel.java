package org.risdesigner.scenario;

import lombok.With;
import org.jspecify.annotations.Nullable;

/**
 * A reconfigurable intelligent surface.
 *
 * @param tiles how many tiles it is cut into. A tile is a strip of neighbouring elements that
 *     reflects with its own mix of the users' beams.
 * @param patternExponent q in an element's gain 4πA/λ²·cos^q θ, where A is its area
 * @param phaseBits the cells take 2^bits phases, or any if this is 0; null leaves that to the
 *     optimizer's settings. A table of states ignores it.
 * @param amplifier null for a passive panel
 */
@With
public record Panel(
    String id,
    String name,
    PlanarArray array,
    int tiles,
    double patternExponent,
    Cell cell,
    @Nullable Integer phaseBits,
    Mode mode,
    @Nullable Amplifier amplifier,
    Consumption.@Nullable OfPanel consumption,
    @Nullable Double price)
    implements ArrayDevice {
  public static final double DEFAULT_PATTERN_EXPONENT = 0.57;

  /** The side from which a panel radiates. It is always lit on its front. */
  public enum Mode implements KeyedChoice {
    REFLECT,
    TRANSMIT
  }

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
    Consumption.checkPrice(price);
    if (phaseBits != null) {
      Limits.range("phase_bits", phaseBits, 0, OptimizerSettings.MAX_PHASE_BITS);
    }
  }

  /** Creates a panel of one tile, with ideal cells and the default element pattern. */
  public Panel(String id, String name, PlanarArray array) {
    this(
        id,
        name,
        array,
        1,
        DEFAULT_PATTERN_EXPONENT,
        Cell.IDEAL,
        null,
        Mode.REFLECT,
        null,
        null,
        null);
  }

  /**
   * Returns the same panel with typical cells, the pattern that fits measurements, and a
   * consumption.
   */
  public Panel withRealHardware() {
    return CellPreset.TYPICAL
        .applyTo(this)
        .withPatternExponent(1)
        .withConsumption(Consumption.OfPanel.TWO_DIODES);
  }

  /** Tells whether it radiates from its back. */
  public boolean transmits() {
    return mode == Mode.TRANSMIT;
  }

  /** Tells whether a point is on the side from which it radiates. */
  public boolean radiatesTo(Vec3 point) {
    return array.faces(point) != transmits();
  }

  /** Returns its kind in words: "passive", "amplifying", "transmitting" or both of the last. */
  public String kind() {
    return amplifier == null
        ? (transmits() ? "transmitting" : "passive")
        : transmits() ? "amplifying, transmitting" : "amplifying";
  }

  @Override
  public Panel withIdentity(String newId, String newName) {
    return withId(newId).withName(newName);
  }
}
