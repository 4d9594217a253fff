package org.risdesigner.optimize;

import java.util.Locale;

/** Which part of a method an iteration belongs to. */
public enum SolverStage {
  /** The paper's alternating optimization, or the single point of a baseline. */
  TILE,

  /** The descent over every element's phase. */
  REFINE,

  /** The search among the phases that the hardware can take. */
  QUANTISE;

  /** Returns the name used in output. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
