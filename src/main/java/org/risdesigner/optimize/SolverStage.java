package org.risdesigner.optimize;

import org.risdesigner.scenario.KeyedChoice;

/** Which part of a method an iteration belongs to. */
public enum SolverStage implements KeyedChoice {
  /** The paper's alternating optimization, or the single point of a baseline. */
  TILE,

  /** The descent over every element's phase. */
  REFINE,

  /** The search among the phases that the hardware can take. */
  QUANTISE;
}
