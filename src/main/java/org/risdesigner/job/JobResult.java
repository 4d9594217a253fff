package org.risdesigner.job;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import lombok.With;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.PowerProblem;
import org.risdesigner.optimize.RateGoal;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Rounding;

/**
 * A solver's result, together with the description of the job that it solves.
 *
 * @param budgetExcess present if the solution needs more than the power budget
 * @param lowerBoundW a power that no setting of the panels can beat, once it has been computed
 * @param shares one for each user, if there is a solution
 * @param margins present for the goal {@code rate}, if there is a solution
 * @param infeasibleCutDb if no power meets the targets, the cut in all of them that fits the budget
 * @param straying present if users have a radius
 */
@With
public record JobResult(
    JobDescription description,
    SolverResult result,
    Optional<BudgetExcess> budgetExcess,
    OptionalDouble lowerBoundW,
    List<SignalShares> shares,
    Optional<Margins> margins,
    OptionalInt infeasibleCutDb,
    Optional<Straying> straying) {
  /**
   * How far all targets can be raised within the budget, with and without the panels. The latter
   * may be −∞.
   */
  public record Margins(double db, double noRisDb) {}

  /**
   * What is needed when the users stray within their radii.
   *
   * @param exactDesign the same for phases that were designed for the exact places, if the result
   *     was designed for the radii
   */
  public record Straying(StressResult result, Optional<StressResult> exactDesign) {}

  /** Returns the result of a run that has no solution. */
  static JobResult unsolved(JobDescription description, SolverResult result) {
    return new JobResult(
        description,
        result,
        Optional.empty(),
        OptionalDouble.empty(),
        List.of(),
        Optional.empty(),
        OptionalInt.empty(),
        Optional.empty());
  }

  static JobResult of(JobDescription description, PowerProblem problem, SolverResult result) {
    JobResult plain = unsolved(description, result);
    if (result.solution().isEmpty()) {
      return plain;
    }
    FeasibleSolution solution = result.solution().get();
    plain =
        result.settings().goal() == OptimizerSettings.Goal.RATE
            ? plain.withMargins(
                Optional.of(
                    new Margins(
                        Rounding.toStep(
                            Decibels.of(solution.sinr()[0] / problem.sinrTargets()[0]), 1e-9),
                        RateGoal.marginDb(
                            problem,
                            new ComplexVector(problem.channels().elements()),
                            result.settings()))))
            : plain.withBudgetExcess(BudgetExcess.of(problem, result));
    return plain.withShares(
        SignalShares.of(description, problem.raisedBy(plain.marginDb()), solution));
  }

  /**
   * Returns how far the solution's SINRs lie above the stated targets, which is 0 for the goal
   * {@code power}.
   */
  public double marginDb() {
    return margins.map(Margins::db).orElse(0.0);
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
    return result.solution().isPresent() && budgetExcess.isEmpty() && marginDb() >= 0;
  }

  /**
   * Returns the cut in the targets that would fit the budget, if they do not fit and one is known.
   */
  public Optional<TargetCut> cut() {
    if (budgetExcess.isPresent()) {
      BudgetExcess excess = budgetExcess.get();
      return Optional.of(
          new TargetCut(
              excess.targetCutDb(),
              excess.cutsOneUser() ? OptionalInt.of(excess.costliest()) : OptionalInt.empty()));
    }
    return (marginDb() < 0 ? IntStream.of((int) Math.ceil(-marginDb())) : infeasibleCutDb.stream())
        .mapToObj(db -> new TargetCut(db, OptionalInt.empty()))
        .findAny();
  }
}
