package org.risdesigner.job;

import lombok.With;
import org.risdesigner.scenario.Scenario;

/**
 * All that a scenario file holds: the present scenario, and the designs that are kept beside it.
 */
@With
public record Project(Scenario scenario, KeptDesigns designs) {
  /** Creates a project without kept designs. */
  public Project(Scenario scenario) {
    this(scenario, KeptDesigns.NONE);
  }
}
