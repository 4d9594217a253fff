package org.risdesigner.propagation.catalog;

import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.propagation.statistical.StatisticalModel;
import org.risdesigner.propagation.traced.TracedModel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/** Sets up whichever channel model a scenario names. */
public final class ModelCatalog {
  private ModelCatalog() {}

  /** Returns the model for work that need not be cancelled. */
  public static PropagationModel of(Scenario scenario) {
    return of(scenario, Progress.NONE);
  }

  /** Returns the model, whose work {@code progress} may cancel. */
  public static PropagationModel of(Scenario scenario, Progress progress) {
    return switch (scenario.channelSettings().model()) {
      case STATISTICAL -> new StatisticalModel(scenario, progress);
      case TRACED -> new TracedModel(scenario, progress);
    };
  }
}
