package org.risdesigner.engine;

import java.util.function.Consumer;
import org.risdesigner.planning.placement.PanelSizes;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/** Finds the power for each size of the panels, and the smallest size that meets the budget. */
public record PanelSizeRequest(Scenario scenario) implements Request<PanelSizes> {

  @Override
  public PanelSizes answer(Engine engine, Progress progress, Consumer<PanelSizes> partial) {
    return PanelSizes.of(engine.evaluatorOf(scenario, progress), partial);
  }
}
