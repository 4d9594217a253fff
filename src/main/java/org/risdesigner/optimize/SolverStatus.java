package org.risdesigner.optimize;

import org.risdesigner.scenario.KeyedChoice;

/** How a run ended. */
public enum SolverStatus implements KeyedChoice {
  CONVERGED,
  ITERATION_LIMIT,
  CANCELLED,
  INFEASIBLE,
  NUMERICAL_FAILURE,
  /** The run threw an exception. Only a study records that, since it goes on with other runs. */
  ERROR;
}
