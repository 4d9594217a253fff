package org.risdesigner.scenario;

import lombok.With;

/**
 * How the signal gets from the base station to a user without a panel.
 *
 * @param mallProbability the probability that a user's link has the path loss of a shopping mall
 *     instead of an office
 * @param exponent the distance exponent of the power law
 * @param rice the Rice factor of the power law; may be infinite
 */
@With
public record DirectLinkSettings(
    Model model, double mallProbability, boolean shadowing, double exponent, double rice) {
  public static final DirectLinkSettings DEFAULT =
      new DirectLinkSettings(Model.NLOS, 0, false, 3, 1);

  /** The models to choose from. */
  public enum Model implements KeyedChoice {
    /** Rayleigh fading under the indoor alpha-beta-gamma path loss. */
    NLOS,
    /** The free-space ray through the walls, plus the NLOS term. */
    GEOMETRIC,
    /** Rice fading under a distance power law. */
    POWER_LAW,
    /** No direct link. */
    NONE
  }

  /** Checks the values. */
  public DirectLinkSettings {
    Limits.range("mall_probability", mallProbability, 0, 1);
    Limits.range("exponent", exponent, 1, 8);
    Limits.range("rice_direct", rice, 0, Double.POSITIVE_INFINITY);
  }
}
