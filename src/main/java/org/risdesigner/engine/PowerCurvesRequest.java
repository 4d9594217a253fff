package org.risdesigner.engine;

import java.util.List;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.risdesigner.network.NetworkModel;
import org.risdesigner.network.PowerSearch;
import org.risdesigner.planning.zones.ZoneAssessment;
import org.risdesigner.propagation.Detail;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/**
 * Finds the share of the users that each power serves: first with the panels, if there are any, and
 * then without.
 */
public record PowerCurvesRequest(Scenario scenario, int drops)
    implements Request<List<SortedMap<Double, Double>>> {
  @Override
  public List<SortedMap<Double, Double>> answer(
      Engine engine, Progress progress, Consumer<List<SortedMap<Double, Double>>> partial) {
    NetworkModel model = ZoneAssessment.modelOf(scenario, drops, Detail.FINE, progress);
    return (scenario.items().panels().isEmpty()
            ? Stream.of(model)
            : Stream.of(model, model.withoutPanels()))
        .map(own -> new PowerSearch(own, progress).curve())
        .toList();
  }
}
