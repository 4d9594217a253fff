package org.risdesigner.optimize.tile;

/**
 * A rule that chooses the steps by which the dual function is maximised. An instance may keep
 * state, so each maximisation needs a new one.
 */
interface AscentRule {
  /** Returns the full step from a point, which the line search may shorten. */
  double[] step(DualFunction dual, DualFunction.Point point);

  /** Returns the violation of the optimality conditions below which the ascent stops. */
  double tolerance();

  /** Returns the maximum number of steps. */
  int maxSteps();
}
