package org.risdesigner.scenario;

/**
 * Building materials, from Table 3 of Recommendation ITU-R P.2040-3 (2023). The relative
 * permittivity is a, and the conductivity c·f^d S/m with f in GHz.
 */
public enum Material implements KeyedChoice {
  CONCRETE(5.24, 0.0462, 0.7822, 1, 100),
  BRICK(3.91, 0.0238, 0.16, 1, 40),
  PLASTERBOARD(2.73, 0.0085, 0.9395, 1, 100),
  WOOD(1.99, 0.0047, 1.0718, 0.001, 100),
  GLASS(6.31, 0.0036, 1.3394, 0.1, 100),
  METAL(1, 1e7, 0, 1, 100);

  private final double permittivity;
  private final double conductivityAt1Ghz;
  private final double conductivityExponent;
  private final double lowestGhz;
  private final double highestGhz;

  Material(double a, double c, double d, double lowestGhz, double highestGhz) {
    this.permittivity = a;
    this.conductivityAt1Ghz = c;
    this.conductivityExponent = d;
    this.lowestGhz = lowestGhz;
    this.highestGhz = highestGhz;
  }

  public double permittivity() {
    return permittivity;
  }

  /** Returns the conductivity in S/m. */
  public double conductivity(double carrierGhz) {
    return conductivityAt1Ghz * Math.pow(carrierGhz, conductivityExponent);
  }

  /** Returns the lowest carrier for which the constants were fitted. */
  public double lowestGhz() {
    return lowestGhz;
  }

  /** Returns the highest carrier for which the constants were fitted. */
  public double highestGhz() {
    return highestGhz;
  }
}
