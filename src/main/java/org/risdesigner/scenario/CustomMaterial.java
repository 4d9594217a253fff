package org.risdesigner.scenario;

import lombok.With;

/**
 * A material whose constants the user gives. They hold at every carrier.
 *
 * @param conductivitySm the conductivity in S/m
 */
@With
public record CustomMaterial(double relativePermittivity, double conductivitySm)
    implements Material {
  /** Checks the values. */
  public CustomMaterial {
    Limits.range("permittivity", relativePermittivity, 1, 1000);
    Limits.range("conductivity_s_m", conductivitySm, 0, 1e8);
  }

  @Override
  public double permittivity(double carrierGhz) {
    return relativePermittivity;
  }

  @Override
  public double conductivity(double carrierGhz) {
    return conductivitySm;
  }
}
