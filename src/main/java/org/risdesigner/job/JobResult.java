package org.risdesigner.job;

import java.util.Optional;
import java.util.OptionalDouble;
import org.risdesigner.optimize.PowerProblem;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.scenario.Decibels;

/**
 * A solver's result, together with the description of the job that it solves.
 *
 * @param budgetExcess present if the solution needs more than the power budget
 * @param lowerBoundW a power that no setting of the panels can beat, once it has been computed
 */
public record JobResult(
    JobDescription description,
    SolverResult result,
    Optional<BudgetExcess> budgetExcess,
    OptionalDouble lowerBoundW) {

  JobResult(JobDescription description, PowerProblem problem, SolverResult result) {
    this(description, result, BudgetExcess.of(problem, result), OptionalDouble.empty());
  }

  /**
   * Returns how much power the panels save, if the targets can be met both with and without them.
   */
  public OptionalDouble savingDb() {
    return result.solution().isPresent() && result.noRisPowerW().isPresent()
        ? OptionalDouble.of(
            Decibels.of(result.noRisPowerW().getAsDouble() / result.solution().get().powerW()))
        : OptionalDouble.empty();
  }

  /** Tells whether every target is met within the power budget. */
  public boolean served() {
    return result.solution().isPresent() && budgetExcess.isEmpty();
  }
}
