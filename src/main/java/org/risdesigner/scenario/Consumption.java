package org.risdesigner.scenario;

import lombok.With;

/** What a device draws from the mains. */
public final class Consumption {
  private static final double MAX_WATTS = 1e5;

  private Consumption() {}

  /**
   * A base station draws {@code idleW + slope · radiated watts}. The presets are those of the EARTH
   * model for two transmit chains (Auer et al., 2011).
   */
  @With
  public record OfStation(
      @Key(
              name = "idle_w",
              label = "Idle power",
              unit = "W",
              min = 0,
              max = Consumption.MAX_WATTS,
              byDefault = "0",
              help = "What it draws from the mains while it sends nothing.")
          double idleW,
      @Key(
              name = "slope",
              label = "Slope",
              unit = "W per W",
              min = 0,
              max = 1000,
              byDefault = "0",
              help = "What it draws for each watt that it radiates.")
          double slope) {
    public static final OfStation PICOCELL = new OfStation(13.6, 4);
    public static final OfStation FEMTOCELL = new OfStation(9.6, 8);

    /** Checks the values. */
    public OfStation {
      FieldTable.check(OfStation.class, idleW, slope);
    }

    /** Scales a preset's idle power from its two radio chains to another number. */
    OfStation withChains(int chains) {
      return withIdleW(Rounding.toStep(idleW * chains / 2, 0.1));
    }

    /** Returns the watts that the station draws while it radiates a power. */
    public double wattsAt(double radiatedW) {
      return idleW + slope * radiatedW;
    }
  }

  /**
   * A panel draws {@code idleW + elements · elementMw / 1000}, and more if it amplifies. The
   * presets follow the measurements of Wang et al. (arXiv:2211.00323): a controller of 4.8 W, about
   * 10 mW for each PIN diode that conducts, and 0.5 mW for a cell with an RF switch. A cell has one
   * diode for each bit, and half of the diodes conduct.
   */
  @With
  public record OfPanel(
      @Key(
              name = "idle_w",
              label = "Controller",
              unit = "W",
              min = 0,
              max = Consumption.MAX_WATTS,
              byDefault = "0",
              help = "What its controller draws from the mains.")
          double idleW,
      @Key(
              name = "element_mw",
              label = "Each element",
              unit = "mW",
              min = 0,
              max = Consumption.MAX_WATTS,
              byDefault = "0",
              help =
                  "What one element draws in the mean. Include the bias of its amplifier, if it has"
                      + " one.")
          double elementMw) {
    public static final OfPanel ONE_DIODE = new OfPanel(4.8, 5);
    public static final OfPanel TWO_DIODES = new OfPanel(4.8, 10);
    public static final OfPanel RF_SWITCHES = new OfPanel(4.8, 0.5);

    /** Checks the values. */
    public OfPanel {
      FieldTable.check(OfPanel.class, idleW, elementMw);
    }

    /**
     * Returns the watts that the panel draws. An amplifier is taken to be as efficient as a
     * picocell's.
     *
     * @param amplifiedW what its amplifiers send, or 0 if it has none
     */
    public double wattsAt(int elements, double amplifiedW) {
      return idleW + elements * elementMw / 1000 + OfStation.PICOCELL.slope() * amplifiedW;
    }
  }
}
