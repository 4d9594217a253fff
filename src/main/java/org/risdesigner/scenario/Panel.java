package org.risdesigner.scenario;

import lombok.With;
import org.jspecify.annotations.Nullable;

/** A reconfigurable intelligent surface. */
@With
public record Panel(
    @Key(name = "id", help = Item.ID_HELP) String id,
    @Key(name = "name", label = "Name", help = Item.NAME_HELP) String name,
    @Inline PlanarArray array,
    @Key(
            name = "tiles",
            label = "Tiles",
            min = 1,
            max = Limits.TILES,
            byDefault = "1",
            help =
                "The panel is cut into this many strips, and each gets its own mix of beams. More"
                    + " tiles can serve more users.")
        int tiles,
    @Key(
            name = "pattern_exponent",
            label = "Pattern",
            unit = "cos^q",
            min = 0,
            max = 20,
            byDefault = "0.57",
            help =
                "An element's gain is 4πA/λ² for its area A, and falls as cos^q of the angle off"
                    + " its front. 0 means no fall.")
        double patternExponent,
    @Key(name = "cell", byDefault = "{}", help = "What each element can do to a wave.") Cell cell,
    @Key(
            name = "phase_bits",
            label = "Phase bits",
            min = 0,
            max = OptimizerSettings.MAX_PHASE_BITS,
            ifAbsent = "As in settings",
            help =
                "This panel's own number of phases: 2 with one bit, 4 with two, and any with 0."
                    + " Otherwise it takes that of the scenario's settings. Measured states ignore"
                    + " it.")
        @Nullable Integer phaseBits,
    @Key(
            name = "mode",
            label = "Transmits",
            byDefault = "reflect",
            help =
                "A panel that transmits is lit on its front and radiates from its back, through the"
                    + " wall or window in which it is set.")
        Mode mode,
    @Key(
            name = "amplifier",
            label = "Amplifies",
            help = "Each element has an amplifier, which also adds noise.")
        @Nullable Amplifier amplifier,
    @Key(name = "consumption", help = "What it draws from the mains.")
        Consumption.@Nullable OfPanel consumption,
    @Key(
            name = "price",
            label = "Price",
            min = 0,
            max = ArrayDevice.MAX_PRICE,
            help = ArrayDevice.PRICE_HELP)
        @Nullable Double price)
    implements ArrayDevice {

  /** The side from which a panel radiates. It is always lit on its front. */
  public enum Mode implements KeyedChoice {
    REFLECT,
    TRANSMIT
  }

  /** Checks the values. */
  public Panel {
    FieldTable.check(
        Panel.class,
        id,
        name,
        array,
        tiles,
        patternExponent,
        cell,
        phaseBits,
        mode,
        amplifier,
        consumption,
        price);
    Limits.identity(id, name);
    if (tiles > array.size()) {
      throw new InvalidValueException(
          "tiles",
          "would leave " + tiles + " tiles for " + array.size() + " elements; use fewer tiles");
    }
  }

  /** Creates a panel of one tile, with ideal cells and the default element pattern. */
  public static Panel of(String id, String name, PlanarArray array) {
    return FieldTable.of(Panel.class).create(id, name, array);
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
