package org.risdesigner.propagation.catalog;

import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.propagation.statistical.StatisticalModel;
import org.risdesigner.propagation.traced.TracedModel;
import org.risdesigner.scenario.Scenario;

/** Sets up whichever channel model a scenario names. */
public final class ModelCatalog {
  private ModelCatalog() {}

  /** Returns the model for work that need not be cancelled. */
  public static PropagationModel of(Scenario scenario) {
    return of(scenario, () -> {});
  }

  /**
   * Returns the model.
   *
   * @param checkpoint called often while the model works, from any thread; it may throw to abandon
   *     the work
   */
  public static PropagationModel of(Scenario scenario, Runnable checkpoint) {
    return switch (scenario.channelSettings().model()) {
      case STATISTICAL -> new StatisticalModel(scenario);
      case TRACED -> new TracedModel(scenario, checkpoint);
    };
  }
}
