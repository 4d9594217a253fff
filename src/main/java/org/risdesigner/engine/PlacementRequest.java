package org.risdesigner.engine;

import java.util.Optional;
import java.util.function.Consumer;
import org.risdesigner.planning.placement.DeviceKind;
import org.risdesigner.planning.placement.PlacementAdvisor;
import org.risdesigner.planning.placement.PlacementEvaluator;
import org.risdesigner.planning.placement.PlacementPlan;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/**
 * Finds the best places for new devices, or a better place for one that is there.
 *
 * @param moved the device to move. If there is none, up to {@code count} of the {@code added} kind
 *     are placed.
 */
public record PlacementRequest(
    Scenario scenario,
    Optional<ArrayDevice> moved,
    DeviceKind added,
    int count,
    PlacementAdvisor.Surfaces surfaces)
    implements Request<PlacementPlan> {

  @Override
  public PlacementPlan answer(Engine engine, Progress progress, Consumer<PlacementPlan> partial) {
    PlacementEvaluator evaluator = engine.evaluatorOf(scenario, progress);
    if (moved.isPresent()) {
      return PlacementPlan.of(
          PlacementAdvisor.advise(
              evaluator,
              moved.get(),
              surfaces,
              advice -> partial.accept(PlacementPlan.of(advice))));
    }
    return PlacementPlan.of(
        evaluator,
        added,
        count,
        surfaces,
        steps -> partial.accept(new PlacementPlan(steps.get(0), steps)));
  }
}
