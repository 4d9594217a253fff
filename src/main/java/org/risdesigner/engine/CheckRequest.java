package org.risdesigner.engine;

import java.util.List;
import java.util.function.Consumer;
import org.risdesigner.diagnostics.Finding;
import org.risdesigner.diagnostics.ScenarioChecks;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/**
 * Finds the errors, warnings and notes of a scenario.
 *
 * @param forVerdict leaves out those that concern only Optimize
 */
public record CheckRequest(Scenario scenario, boolean forVerdict)
    implements Request<List<Finding>> {

  public CheckRequest(Scenario scenario) {
    this(scenario, false);
  }

  @Override
  public List<Finding> answer(Engine engine, Progress progress, Consumer<List<Finding>> partial) {
    return forVerdict
        ? ScenarioChecks.forVerdict(scenario, progress)
        : ScenarioChecks.of(scenario, progress);
  }
}
