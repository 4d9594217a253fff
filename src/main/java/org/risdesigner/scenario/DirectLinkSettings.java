package org.risdesigner.scenario;

import lombok.With;

/** How the signal gets from the base station to a user without a panel. */
@With
public record DirectLinkSettings(
    @Key(
            name = "direct",
            label = "Direct link",
            byDefault = "nlos",
            help =
                "How the signal reaches a user without panels, in the statistical model.\n"
                    + "Through walls (geometric): the straight ray, weakened by walls, plus"
                    + " scattering.\n"
                    + "Always blocked (nlos): scattering only, as in the paper.\n"
                    + "Power law: fades with distance, whatever the walls.")
        Model model,
    @Key(
            name = "mall_probability",
            label = "Mall probability",
            unit = "0 to 1",
            min = 0,
            max = 1,
            byDefault = "0",
            help =
                "The chance that a user's scattering follows the shopping-mall model, which loses"
                    + " less than the office's.")
        double mallProbability,
    @Key(
            name = "shadowing",
            label = "Shadowing",
            byDefault = "false",
            help = "Adds a random loss of 7 to 8 dB spread to each user's scattering.")
        boolean shadowing,
    @Key(
            name = "exponent",
            label = "Exponent",
            min = 1,
            max = 8,
            byDefault = "3",
            help = DirectLinkSettings.EXPONENT_HELP)
        double exponent,
    @Key(
            name = "rice_direct",
            label = "Rice, direct",
            unit = "ratio",
            min = 0,
            mayBeInfinite = true,
            byDefault = "1",
            ifAbsent = "inf",
            help = DirectLinkSettings.RICE_HELP)
        double rice) {
  public static final DirectLinkSettings DEFAULT = FieldTable.of(DirectLinkSettings.class).create();
  static final String RICE_HELP =
      "The power of the straight ray over that of the scattered ones. 0 is pure scattering, and inf"
          + " is no scattering.";
  static final String EXPONENT_HELP = "Power falls as distance to this power; 2 is free space.";

  /** The models to choose from. */
  public enum Model implements KeyedChoice {
    /** Rayleigh fading under the indoor alpha-beta-gamma path loss. */
    NLOS,
    /** The free-space ray through the walls, plus the NLOS term. */
    GEOMETRIC,
    /** Rice fading under a distance power law. */
    POWER_LAW,
    /** No direct link. */
    NONE;

    @Override
    public String label() {
      return switch (this) {
        case NLOS -> "Always blocked";
        case GEOMETRIC -> "Through walls";
        case POWER_LAW -> "Power law";
        case NONE -> "None";
      };
    }
  }

  /** Checks the values. */
  public DirectLinkSettings {
    FieldTable.check(DirectLinkSettings.class, model, mallProbability, shadowing, exponent, rice);
  }
}
