package org.risdesigner.engine;

import java.util.List;
import java.util.function.Consumer;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.propagation.catalog.ModelCatalog;
import org.risdesigner.propagation.catalog.ScenarioLinks;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.task.Progress;
import org.risdesigner.task.TaskRunner;

/**
 * Traces the links from some devices to others, between antennas of 0 dBi. Paths from panel to
 * panel are not traced.
 */
public record PathsRequest(Scenario scenario, List<Device> sources, List<Device> targets)
    implements Request<List<LinkPaths>> {

  @Override
  public List<LinkPaths> answer(
      Engine engine, Progress progress, Consumer<List<LinkPaths>> partial) {
    List<List<Device>> ends = ends();
    PropagationModel model = ModelCatalog.of(scenario);
    return TaskRunner.of(progress)
        .map(
            ScenarioLinks.TRACING,
            ends.size(),
            (k, quiet) ->
                model.between(
                    AntennaArray.sending(ends.get(k).get(0), scenario.radio()).withUnitGain(),
                    AntennaArray.of(ends.get(k).get(1), scenario.radio()).withUnitGain()));
  }

  /** Returns the two ends of each link. */
  public List<List<Device>> ends() {
    return sources.stream()
        .flatMap(
            source ->
                targets.stream()
                    .filter(target -> source instanceof BaseStation || target instanceof User)
                    .map(target -> List.of(source, target)))
        .toList();
  }
}
