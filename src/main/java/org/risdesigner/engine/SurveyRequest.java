package org.risdesigner.engine;

import java.util.function.Consumer;
import org.risdesigner.planning.calibration.SurveyFit;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/** Compares a building as it is drawn with its survey. */
public record SurveyRequest(Scenario scenario) implements Request<SurveyFit> {

  @Override
  public SurveyFit answer(Engine engine, Progress progress, Consumer<SurveyFit> partial) {
    return SurveyFit.of(scenario, progress);
  }
}
