package org.risdesigner.scenario;

/** What a slab is made of, as far as radio waves can tell. */
public sealed interface Material permits ItuMaterial, CustomMaterial {
  /** Returns the real part of the relative permittivity. */
  double permittivity(double carrierGhz);

  /** Returns the conductivity in S/m. */
  double conductivity(double carrierGhz);
}
