package org.risdesigner.engine;

import java.util.function.Consumer;
import org.risdesigner.planning.calibration.Calibration;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/** Fits a building's walls to its survey. */
public record CalibrateRequest(Scenario scenario) implements Request<Calibration> {

  @Override
  public Calibration answer(Engine engine, Progress progress, Consumer<Calibration> partial) {
    return Calibration.of(scenario, progress);
  }
}
