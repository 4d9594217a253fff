package org.risdesigner.optimize;

import org.risdesigner.linalg.ComplexMatrix;

/**
 * How the tiles' reflection is made up of the users' beams.
 *
 * @param alpha tiles × users
 * @param other for each tile, the root mean square of what the beams leave unexplained; no entries
 *     where they explain all by construction
 */
public record BeamWeights(ComplexMatrix alpha, double[] other) {
  public BeamWeights(ComplexMatrix alpha) {
    this(alpha, new double[0]);
  }
}
