package org.risdesigner.optimize;

import org.risdesigner.linalg.ComplexMatrix;

/**
 * How the tiles' reflection is made up of the users' beams.
 *
 * @param alpha tiles × users
 * @param residualRms for each tile, the root mean square of the part of the reflection that no sum
 *     of the beams can produce; empty if the reflection was built from the beams
 */
public record BeamWeights(ComplexMatrix alpha, double[] residualRms) {
  public BeamWeights(ComplexMatrix alpha) {
    this(alpha, new double[0]);
  }
}
