package org.risdesigner.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.task.Progress;

/**
 * Finds the least power if a user were the only one. There is no answer while the scenario cannot
 * be optimized.
 */
public record LoneUserRequest(Scenario scenario, User user)
    implements Request<Optional<SolverResult>> {

  @Override
  public Optional<SolverResult> answer(
      Engine engine, Progress progress, Consumer<Optional<SolverResult>> partial) {
    Scenario alone =
        scenario
            .withUsers(List.of(user.withRadiusM(0)))
            .withOptimizer(
                OptimizerSettings.DEFAULT.withPhaseBits(scenario.optimizer().phaseBits()));
    try {
      return Optional.of(new ScenarioJob(alone).run(progress.quiet()).result());
    } catch (InvalidInputException reportedByOptimize) {
      return Optional.empty();
    }
  }
}
