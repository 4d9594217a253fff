package org.risdesigner.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.risdesigner.diagnostics.LinkBudget;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.catalog.ScenarioLinks;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/**
 * Finds the links that carry a scenario's beams: from each station to each panel, and on to the
 * users for whom that panel matters.
 */
public record BeamLinksRequest(Scenario scenario) implements Request<List<LinkPaths>> {
  @Override
  public List<LinkPaths> answer(
      Engine engine, Progress progress, Consumer<List<LinkPaths>> partial) {
    ScenarioLinks links = ScenarioLinks.of(scenario, progress);
    List<LinkPaths> carrying = new ArrayList<>();
    links.stations().forEach(station -> carrying.addAll(station.toPanels()));
    for (LinkBudget budget : LinkBudget.ofEach(scenario, links)) {
      IntStream.range(0, budget.panels().size())
          .filter(budget::panelMatters)
          .forEach(p -> carrying.add(budget.panels().get(p).out()));
    }
    return carrying;
  }
}
