package org.risdesigner.engine;

import java.util.function.Consumer;
import org.risdesigner.planning.zones.ZoneAssessment;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/**
 * Finds how well ordinary equipment serves a scenario's zones and users, and with what least power
 * it would.
 */
public record AssessRequest(Scenario scenario, int drops) implements Request<ZoneAssessment> {
  @Override
  public ZoneAssessment answer(Engine engine, Progress progress, Consumer<ZoneAssessment> partial) {
    return ZoneAssessment.of(scenario, drops, progress);
  }
}
