package org.risdesigner.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.risdesigner.channel.RadiatedField;
import org.risdesigner.channel.ServiceField;
import org.risdesigner.coverage.CoverageMap;
import org.risdesigner.coverage.MapSettings;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/**
 * Maps a room, from coarse to fine.
 *
 * @param solution the solution whose signal is mapped; a map of a lone user needs none
 * @param passes the number of cells along the room's longer side in each pass. The first of several
 *     is a quick preview.
 */
public record MapRequest(
    Scenario scenario,
    MapSettings settings,
    Optional<FeasibleSolution> solution,
    List<Integer> passes)
    implements Request<CoverageMap> {

  @Override
  public CoverageMap answer(Engine engine, Progress progress, Consumer<CoverageMap> partial) {
    ScenarioJob job = new ScenarioJob(scenario);
    if (settings.quantity().isOfLoneUser()) {
      ServiceField field = engine.withGenerator(generator -> job.serviceField(generator, progress));
      return refined(
          (cells, preview) ->
              settings.map(scenario, preview ? field.preview() : field, cells, progress),
          partial);
    }
    RadiatedField field =
        engine.withGenerator(
            generator -> job.radiatedField(solution.orElseThrow(), generator, progress));
    return refined(
        (cells, preview) ->
            settings.map(scenario, preview ? field.preview() : field, cells, progress),
        partial);
  }

  private CoverageMap refined(
      BiFunction<Integer, Boolean, CoverageMap> pass, Consumer<CoverageMap> partial) {
    int last = passes.size() - 1;
    for (int k = 0; k < last; k++) {
      partial.accept(pass.apply(passes.get(k), k == 0));
    }
    return pass.apply(passes.get(last), false);
  }
}
