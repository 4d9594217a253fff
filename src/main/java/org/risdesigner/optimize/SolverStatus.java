package org.risdesigner.optimize;

import java.util.Locale;

/** How a run ended. */
public enum SolverStatus {
  CONVERGED,
  ITERATION_LIMIT,
  CANCELLED,
  INFEASIBLE,
  NUMERICAL_FAILURE;

  /** Returns the name used in output, such as {@code iteration-limit}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
