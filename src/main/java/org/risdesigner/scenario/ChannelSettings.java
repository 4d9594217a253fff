package org.risdesigner.scenario;

import lombok.With;
import org.jspecify.annotations.Nullable;

/**
 * Which channel model to use, with the settings of each. A Rice factor is linear and may be
 * infinite.
 *
 * @param tracing used only by the traced model
 * @param direct used only by the statistical model, as are the two Rice factors
 */
@With
public record ChannelSettings(
    @Key(
            name = "model",
            label = "Model",
            byDefault = "statistical",
            flag = "--model",
            help =
                "Traced: rays reflect, bend and scatter in the room as it is drawn. Switching to it"
                    + " adds a concrete floor and ceiling if the room has neither.\n"
                    + "Statistical: the paper's model. Walls only weaken the straight ray, and"
                    + " random fading stands for the rest.")
        Model model,
    @Inline TraceSettings tracing,
    @Inline DirectLinkSettings direct,
    @Key(
            name = "rice_bs_panel",
            label = "Rice, BS–RIS",
            unit = "ratio",
            min = 0,
            mayBeInfinite = true,
            byDefault = "50",
            ifAbsent = "inf",
            help = DirectLinkSettings.RICE_HELP)
        double riceBsPanel,
    @Key(
            name = "rice_panel_user",
            label = "Rice, RIS–user",
            unit = "ratio",
            min = 0,
            mayBeInfinite = true,
            byDefault = "50",
            ifAbsent = "inf",
            help = DirectLinkSettings.RICE_HELP)
        double ricePanelUser,
    @Key(
            name = "seed",
            label = "Seed",
            byDefault = "1",
            flag = "--seed",
            help =
                "Selects the random fading and the optimizer's start. The same seed always gives"
                    + " the same result.")
        long seed,
    @Key(
            name = "path_loss",
            label = "Textbook loss",
            help =
                "Replaces the statistical model's free space, antennas and walls by a loss at 1 m"
                    + " and an exponent for each kind of link, as many papers do.")
        @Nullable PathLoss pathLoss) {
  public static final ChannelSettings DEFAULT = FieldTable.of(ChannelSettings.class).create();

  /** The channel models. */
  public enum Model implements KeyedChoice {
    /** The paper's model: one straight ray, and fading that does not depend on the walls. */
    STATISTICAL,
    /** Reflections, diffraction and scattering, traced in the room as it is drawn. */
    TRACED
  }

  /** Checks the values. */
  public ChannelSettings {
    FieldTable.check(
        ChannelSettings.class, model, tracing, direct, riceBsPanel, ricePanelUser, seed, pathLoss);
  }

  /** Tells whether the links follow a textbook's path loss, and so ignore antennas and walls. */
  public boolean usesPathLoss() {
    return !isTraced() && pathLoss != null;
  }

  public boolean isTraced() {
    return model == Model.TRACED;
  }
}
