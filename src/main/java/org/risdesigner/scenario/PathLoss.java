package org.risdesigner.scenario;

import lombok.With;

/**
 * The textbooks' path loss. A link's mean gain is {@code −at1mDb − 10·exponent·log10(d)} dB,
 * whatever the antennas, their directions and the walls are.
 */
@With
public record PathLoss(
    @Key(
            name = "at_1m_db",
            label = "Loss at 1 m",
            unit = "dB",
            min = 0,
            max = 200,
            byDefault = "30",
            help = "Each link loses this much at a distance of one metre.")
        double at1mDb,
    @Key(
            name = "direct",
            label = "Exponent, direct",
            min = 0,
            max = 10,
            byDefault = "3.5",
            help = DirectLinkSettings.EXPONENT_HELP)
        double direct,
    @Key(
            name = "bs_panel",
            label = "Exponent, BS–RIS",
            min = 0,
            max = 10,
            byDefault = "2",
            help = DirectLinkSettings.EXPONENT_HELP)
        double bsPanel,
    @Key(
            name = "panel_user",
            label = "Exponent, RIS–user",
            min = 0,
            max = 10,
            byDefault = "2.8",
            help = DirectLinkSettings.EXPONENT_HELP)
        double panelUser) {
  /** The values of Wu and Zhang's example with one user (2019). */
  public static final PathLoss DEFAULT = FieldTable.of(PathLoss.class).create();

  /** Checks the values. */
  public PathLoss {
    FieldTable.check(PathLoss.class, at1mDb, direct, bsPanel, panelUser);
  }
}
