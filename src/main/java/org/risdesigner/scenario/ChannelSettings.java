package org.risdesigner.scenario;

import lombok.With;
import org.jspecify.annotations.Nullable;

/**
 * Which channel model to use, with the settings of each. A Rice factor is linear and may be
 * infinite.
 *
 * @param tracing used only by the traced model
 * @param direct used only by the statistical model, as are the two Rice factors
 * @param seed selects the fading and the optimizer's random start
 * @param pathLoss replaces the statistical model's losses, gains and patterns, unless it is null
 */
@With
public record ChannelSettings(
    Model model,
    TraceSettings tracing,
    DirectLinkSettings direct,
    double riceBsPanel,
    double ricePanelUser,
    long seed,
    @Nullable PathLoss pathLoss) {
  public static final ChannelSettings DEFAULT =
      new ChannelSettings(
          Model.STATISTICAL, TraceSettings.DEFAULT, DirectLinkSettings.DEFAULT, 50, 50, 1, null);

  /** The channel models. */
  public enum Model implements KeyedChoice {
    /** The paper's model: one straight ray, and fading that does not depend on the walls. */
    STATISTICAL,
    /** Reflections, diffraction and scattering, traced in the room as it is drawn. */
    TRACED
  }

  /** Checks the values. */
  public ChannelSettings {
    Limits.range("rice_bs_panel", riceBsPanel, 0, Double.POSITIVE_INFINITY);
    Limits.range("rice_panel_user", ricePanelUser, 0, Double.POSITIVE_INFINITY);
  }

  /** Tells whether the links follow a textbook's path loss, and so ignore antennas and walls. */
  public boolean usesPathLoss() {
    return !isTraced() && pathLoss != null;
  }

  public boolean isTraced() {
    return model == Model.TRACED;
  }
}
