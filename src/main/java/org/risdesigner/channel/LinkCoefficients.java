package org.risdesigner.channel;

import org.risdesigner.linalg.ComplexVector;

/**
 * The inputs that determine one link's channel coefficients. Equal links give equal coefficients,
 * so they can be cached.
 */
interface LinkCoefficients {
  /** Returns the number of coefficients. */
  int size();

  /** Computes the coefficients. */
  ComplexVector draw();
}
