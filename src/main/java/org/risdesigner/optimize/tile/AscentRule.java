package org.risdesigner.optimize.tile;

/** A way to climb the dual function. One instance serves one climb. */
interface AscentRule {
  /** Returns the full step from a point, which the line search may shorten. */
  double[] step(DualFunction dual, DualFunction.Point point);

  /** Returns the violation of the optimality conditions at which the climb ends. */
  double tolerance();

  /** Returns the most steps to take. */
  int mostSteps();
}
