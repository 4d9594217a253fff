package org.risdesigner.engine;

import java.util.Map;
import java.util.function.Consumer;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/** Finds how many decibels more power are needed without each panel. */
public record RemovalCostRequest(Scenario scenario) implements Request<Map<Panel, Double>> {

  @Override
  public Map<Panel, Double> answer(
      Engine engine, Progress progress, Consumer<Map<Panel, Double>> partial) {
    return engine.evaluatorOf(scenario, progress).removalCostsDb();
  }
}
