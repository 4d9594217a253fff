package org.risdesigner.scenario;

import lombok.With;

/**
 * The statistics of the links. A Rice factor is linear and may be infinite.
 *
 * @param seed selects the fading and the optimizer's random start
 */
@With
public record ChannelSettings(
    DirectLinkSettings direct, double riceBsPanel, double ricePanelUser, long seed) {
  public static final ChannelSettings DEFAULT =
      new ChannelSettings(DirectLinkSettings.DEFAULT, 50, 50, 1);

  /** Checks the values. */
  public ChannelSettings {
    Limits.range("rice_bs_panel", riceBsPanel, 0, Double.POSITIVE_INFINITY);
    Limits.range("rice_panel_user", ricePanelUser, 0, Double.POSITIVE_INFINITY);
  }
}
