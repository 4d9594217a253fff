package org.risdesigner.scenario;

import lombok.With;

/**
 * The textbooks' path loss. A link's mean gain is {@code −at1mDb − 10·exponent·log10(d)} dB,
 * whatever the antennas, their directions and the walls are.
 */
@With
public record PathLoss(double at1mDb, double direct, double bsPanel, double panelUser) {
  /** The values of Wu and Zhang's example with one user (2019). */
  public static final PathLoss DEFAULT = new PathLoss(30, 3.5, 2, 2.8);

  /** Checks the values. */
  public PathLoss {
    Limits.range("at_1m_db", at1mDb, 0, 200);
    Limits.range("direct", direct, 0, 10);
    Limits.range("bs_panel", bsPanel, 0, 10);
    Limits.range("panel_user", panelUser, 0, 10);
  }
}
