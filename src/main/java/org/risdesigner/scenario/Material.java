package org.risdesigner.scenario;

import java.util.OptionalDouble;

/** The electrical properties of a building material. */
public sealed interface Material permits ItuMaterial, CustomMaterial, StatedLoss {
  /** Returns the real part of the relative permittivity. */
  double permittivity(double carrierGhz);

  /** Returns the conductivity in S/m. */
  double conductivity(double carrierGhz);

  /**
   * Returns the loss head on, if that is stated and does not follow from the two constants and the
   * thickness.
   */
  default OptionalDouble statedLossDb(double carrierGhz) {
    return OptionalDouble.empty();
  }
}
