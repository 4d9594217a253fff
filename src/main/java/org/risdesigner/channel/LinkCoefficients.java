package org.risdesigner.channel;

import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.propagation.LinkPaths;

/**
 * The inputs that determine one link's channel coefficients. Equal links give equal coefficients,
 * so they can be cached.
 */
interface LinkCoefficients {
  /** Returns the paths and the tail. */
  LinkPaths link();

  /** Returns the number of coefficients. */
  int size();

  /** Computes the coefficients. */
  ComplexVector draw();
}
