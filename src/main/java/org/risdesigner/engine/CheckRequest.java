package org.risdesigner.engine;

import java.util.List;
import java.util.function.Consumer;
import org.risdesigner.diagnostics.Finding;
import org.risdesigner.diagnostics.ScenarioChecks;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/** Finds the errors, warnings and notes of a scenario. */
public record CheckRequest(Scenario scenario) implements Request<List<Finding>> {

  @Override
  public List<Finding> answer(Engine engine, Progress progress, Consumer<List<Finding>> partial) {
    return ScenarioChecks.of(scenario, progress);
  }
}
