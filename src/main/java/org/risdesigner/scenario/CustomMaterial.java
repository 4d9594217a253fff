package org.risdesigner.scenario;

import lombok.With;

/** A material whose constants the user gives. They hold at every carrier. */
@With
public record CustomMaterial(
    @Key(
            name = "permittivity",
            label = "Permittivity",
            unit = "relative",
            min = 1,
            max = 1000,
            help = "The real part of the relative permittivity: 1 for air, about 5 for concrete.")
        double relativePermittivity,
    @Key(
            name = "conductivity_s_m",
            label = "Conductivity",
            unit = "S/m",
            min = 0,
            max = 1e8,
            help =
                "The higher it is, the more the material absorbs. Give its value at the carrier.")
        double conductivitySm)
    implements Material {
  /** Checks the values. */
  public CustomMaterial {
    FieldTable.check(CustomMaterial.class, relativePermittivity, conductivitySm);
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
