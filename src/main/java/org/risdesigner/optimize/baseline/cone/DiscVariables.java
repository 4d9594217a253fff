package org.risdesigner.optimize.baseline.cone;

import org.risdesigner.linalg.Kernels;

/** The unknowns of a {@link DiscProgram}, a step in them, or a gradient with respect to them. */
record DiscVariables(double[] moves, double[] x) {
  DiscVariables plus(double factor, DiscVariables other) {
    return new DiscVariables(
        RealVectors.plus(moves, factor, other.moves), RealVectors.plus(x, factor, other.x));
  }

  /**
   * Returns the norm of a gradient. The coupled entries of x are functions of the moves, so their
   * part of the gradient is added to the moves' part by the chain rule.
   */
  double norm(double[][] coupling) {
    double[] total =
        RealVectors.plus(moves, 1, RealVectors.transposedTimes(coupling, x, moves.length));
    return Math.sqrt(
        Kernels.inner(total, total) + Kernels.loops().inner(x, x, coupling.length, x.length));
  }
}
