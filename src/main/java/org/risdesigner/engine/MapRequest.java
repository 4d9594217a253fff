package org.risdesigner.engine;

import java.util.function.Consumer;
import lombok.With;
import org.risdesigner.coverage.CoverageMap;
import org.risdesigner.coverage.MapSettings;
import org.risdesigner.network.SignalMap;
import org.risdesigner.propagation.Detail;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/**
 * Maps a room from the gain table.
 *
 * @param cells the number of cells along the room's longer side
 */
@With
public record MapRequest(Scenario scenario, MapSettings settings, int cells, Detail detail)
    implements Request<CoverageMap> {
  @Override
  public CoverageMap answer(Engine engine, Progress progress, Consumer<CoverageMap> partial) {
    return SignalMap.of(settings, scenario, cells, detail, progress);
  }
}
