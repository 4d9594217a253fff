package org.risdesigner.scenario;

/**
 * The statistics of the links. A Rice factor is linear and may be infinite.
 *
 * @param seed selects the fading and the optimizer's random start
 */
public record Propagation(DirectLink direct, double riceBsPanel, double ricePanelUser, long seed) {
  public static final Propagation DEFAULT = new Propagation(DirectLink.DEFAULT, 50, 50, 1);

  /** Checks the values. */
  public Propagation {
    Limits.range("rice_bs_panel", riceBsPanel, 0, Double.POSITIVE_INFINITY);
    Limits.range("rice_panel_user", ricePanelUser, 0, Double.POSITIVE_INFINITY);
  }

  public Propagation withDirect(DirectLink value) {
    return new Propagation(value, riceBsPanel, ricePanelUser, seed);
  }

  public Propagation withRiceBsPanel(double value) {
    return new Propagation(direct, value, ricePanelUser, seed);
  }

  public Propagation withRicePanelUser(double value) {
    return new Propagation(direct, riceBsPanel, value, seed);
  }

  public Propagation withSeed(long value) {
    return new Propagation(direct, riceBsPanel, ricePanelUser, value);
  }
}
