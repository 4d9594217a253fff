package org.risdesigner.channel;

import org.risdesigner.linalg.ComplexVector;

/**
 * A run of channel coefficients, as all that decides them. Equal links have equal coefficients, so
 * those can be kept.
 */
interface Link {
  int size();

  /** Computes the coefficients. */
  ComplexVector draw();
}
