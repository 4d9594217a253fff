package org.risdesigner.engine;

import java.util.function.Consumer;
import org.risdesigner.network.NetworkModel;
import org.risdesigner.network.Verdict;
import org.risdesigner.planning.zones.ZoneAssessment;
import org.risdesigner.propagation.Detail;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/**
 * Finds the stations' channels and loads, and who is served. It needs no users, and searches for no
 * power.
 */
public record VerdictRequest(Scenario scenario) implements Request<Verdict> {
  @Override
  public Verdict answer(Engine engine, Progress progress, Consumer<Verdict> partial) {
    int drops = NetworkModel.usualDrops(scenario);
    return ZoneAssessment.modelOf(scenario, drops, Detail.FINE, progress).verdict(progress);
  }
}
