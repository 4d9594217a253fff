package org.risdesigner.engine;

import java.util.List;
import java.util.function.Consumer;
import org.risdesigner.channel.RadiatedField;
import org.risdesigner.coverage.CoverageMap;
import org.risdesigner.coverage.MapSettings;
import org.risdesigner.coverage.ResultMap;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/**
 * Maps the signal of an optimized result, from coarse to fine.
 *
 * @param passes the number of cells along the room's longer side in each pass. The first of several
 *     is a quick preview.
 */
public record ResultMapRequest(
    Scenario scenario, MapSettings settings, FeasibleSolution solution, List<Integer> passes)
    implements Request<CoverageMap> {
  @Override
  public CoverageMap answer(Engine engine, Progress progress, Consumer<CoverageMap> partial) {
    RadiatedField field =
        engine.withGenerator(
            generator -> new ScenarioJob(scenario).radiatedField(solution, generator, progress));
    ResultMap mapper = new ResultMap(settings, scenario);
    int last = passes.size() - 1;
    for (int k = 0; k < last; k++) {
      partial.accept(mapper.map(k == 0 ? field.preview() : field, passes.get(k), progress));
    }
    return mapper.map(field, passes.get(last), progress);
  }
}
