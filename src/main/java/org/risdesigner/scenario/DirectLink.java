package org.risdesigner.scenario;

/**
 * How the signal gets from the base station to a user without a panel.
 *
 * @param mallProbability the chance that a user draws the mall's path loss, not the office's
 * @param exponent the distance exponent of the power law
 * @param rice the Rice factor of the power law; may be infinite
 */
public record DirectLink(
    Model model, double mallProbability, boolean shadowing, double exponent, double rice) {
  public static final DirectLink DEFAULT = new DirectLink(Model.NLOS, 0, false, 3, 1);

  /** The models to choose from. */
  public enum Model implements Keyed {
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
  public DirectLink {
    Limits.range("mall_probability", mallProbability, 0, 1);
    Limits.range("exponent", exponent, 1, 8);
    Limits.range("rice_direct", rice, 0, Double.POSITIVE_INFINITY);
  }

  public DirectLink withModel(Model value) {
    return new DirectLink(value, mallProbability, shadowing, exponent, rice);
  }

  public DirectLink withMallProbability(double value) {
    return new DirectLink(model, value, shadowing, exponent, rice);
  }

  public DirectLink withShadowing(boolean value) {
    return new DirectLink(model, mallProbability, value, exponent, rice);
  }

  public DirectLink withExponent(double value) {
    return new DirectLink(model, mallProbability, shadowing, value, rice);
  }

  public DirectLink withRice(double value) {
    return new DirectLink(model, mallProbability, shadowing, exponent, value);
  }
}
