package org.risdesigner.optimize.cone;

import org.risdesigner.linalg.Kernels;

/** The unknowns of a {@link DiscProgram}, a step in them, or a gradient by them. */
record Unknowns(double[] moves, double[] x) {
  Unknowns plus(double factor, Unknowns other) {
    return new Unknowns(Reals.plus(moves, factor, other.moves), Reals.plus(x, factor, other.x));
  }

  /**
   * Returns the norm of a gradient, whose part by the coupled entries of x counts towards the
   * moves.
   */
  double norm(double[][] coupling) {
    double[] total = Reals.plus(moves, 1, Reals.transposedTimes(coupling, x, moves.length));
    return Math.sqrt(
        Kernels.inner(total, total) + Kernels.loops().inner(x, x, coupling.length, x.length));
  }
}
