package org.risdesigner.scenario;

/** The electrical properties of a building material. */
public sealed interface Material permits ItuMaterial, CustomMaterial {
  /** Returns the real part of the relative permittivity. */
  double permittivity(double carrierGhz);

  /** Returns the conductivity in S/m. */
  double conductivity(double carrierGhz);
}
