package org.risdesigner.engine;

import java.util.Optional;
import java.util.function.Consumer;
import org.risdesigner.planning.zones.DesignFigures;
import org.risdesigner.planning.zones.ZoneAssessment;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/** Finds how well a scenario's zones are served. */
public record AssessRequest(Scenario scenario, int drops)
    implements Request<AssessRequest.Assessment> {
  /** The drops so far, and the figures once all drops are done. */
  public record Assessment(ZoneAssessment zones, Optional<DesignFigures> figures) {}

  @Override
  public AssessRequest.Assessment answer(
      Engine engine, Progress progress, Consumer<AssessRequest.Assessment> partial) {
    ZoneAssessment zones =
        ZoneAssessment.of(
            scenario,
            drops,
            progress,
            some -> partial.accept(new Assessment(some, Optional.empty())));
    return new Assessment(zones, Optional.of(zones.figures(progress)));
  }
}
