package org.risdesigner.job;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import lombok.With;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.RateGoal;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Rounding;

/**
 * A solver's result, together with the description of the job that it solves.
 *
 * @param budgetExcess present if the solution needs more than the power budget
 * @param lowerBoundW a power that no setting of the panels can beat, once it has been computed
 * @param shares one for each user, if there is a solution
 * @param headroom present for the goal {@code rate}, if there is a solution
 * @param infeasibleCutDb if no power meets the targets, the cut in all of them that fits the budget
 * @param movement present if users have a radius
 * @param sumRates present for the goal {@code sum-rate}, if there is a solution
 */
@With
public record JobResult(
    JobDescription description,
    SolverResult result,
    Optional<BudgetExcess> budgetExcess,
    OptionalDouble lowerBoundW,
    List<SignalShares> shares,
    Optional<Headroom> headroom,
    OptionalInt infeasibleCutDb,
    Optional<MovementResult> movement,
    Optional<SumRates> sumRates,
    MainsPower mains) {
  /** The highest weighted sum of the rates in bit/s/Hz, with and without the panels. */
  public record SumRates(double withPanels, double noRis) {}

  /**
   * How far all targets can be raised within the budget, with and without the panels. The latter
   * may be −∞.
   */
  public record Headroom(double db, double noRisDb) {}

  /**
   * What is needed when the users move within their radii.
   *
   * @param exactDesign the same for phases that were designed for the exact places, if the result
   *     was designed for the radii
   */
  public record MovementResult(SensitivityResult result, Optional<SensitivityResult> exactDesign) {}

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
        Optional.empty(),
        Optional.empty(),
        MainsPower.UNKNOWN);
  }

  /** Adds to a solver's result what follows from it. */
  public static JobResult of(JobDescription description, PowerProblem stated, SolverResult result) {
    JobResult plain = unsolved(description, result);
    if (result.solution().isEmpty()) {
      return plain;
    }
    FeasibleSolution solution = result.solution().get();
    PowerProblem problem = stated.withGainsOf(solution.cells());
    if (result.settings().goal() == OptimizerSettings.Goal.SUM_RATE) {
      double noRis =
          problem
              .precodeWithoutPanels()
              .map(alone -> description.sumRate(alone.sinr()))
              .orElse(0.0);
      return plain
          .withSumRates(Optional.of(new SumRates(description.sumRate(solution.sinr()), noRis)))
          .withMains(MainsPower.of(description, problem, solution))
          .withShares(SignalShares.of(description, problem, solution));
    }
    plain =
        result.settings().goal() == OptimizerSettings.Goal.RATE
            ? plain.withHeadroom(
                Optional.of(
                    new Headroom(
                        Rounding.toStep(
                            Decibels.of(solution.sinr()[0] / problem.sinrTargets()[0]), 1e-9),
                        RateGoal.headroomDb(
                            problem, new ComplexVector(problem.channels().elements())))))
            : plain.withBudgetExcess(BudgetExcess.of(problem, result));
    return plain
        .withMains(
            MainsPower.of(
                description,
                problem.raisedBy(
                    plain.headroom().map(Headroom::noRisDb).filter(Double::isFinite).orElse(0.0)),
                solution))
        .withShares(SignalShares.of(description, problem.raisedBy(plain.headroomDb()), solution));
  }

  public Optional<FeasibleSolution> solution() {
    return result.solution();
  }

  public OptimizerSettings settings() {
    return result.settings();
  }

  /**
   * Returns how far the solution's SINRs lie above the stated targets, which is 0 for the goal
   * {@code power}.
   */
  public double headroomDb() {
    return headroom.map(Headroom::db).orElse(0.0);
  }

  /**
   * Returns the SINRs that the solution was made for: the targets, or what a goal of rates has
   * reached.
   */
  public double[] reachedTargets() {
    return sumRates.isPresent()
        ? solution().orElseThrow().sinr()
        : Arrays.stream(description.sinrTargets())
            .map(target -> target * Decibels.toRatio(headroomDb()))
            .toArray();
  }

  /** Names what this problem has that the lower bound cannot treat, if anything. */
  public Optional<String> whyNoBound() {
    return Optional.ofNullable(
        description.subbands() > 1
            ? "several subbands. With --subbands 1 there is one for the carrier alone"
            : settings().goal() == OptimizerSettings.Goal.SUM_RATE
                ? "the sum rate"
                : description.hasSeveralStations()
                        && settings().serving() == OptimizerSettings.Serving.ONE
                    ? "users who have one station each. With --serving joint there is one, which"
                        + " holds here too"
                    : amplifies() ? "amplifying panels" : null);
  }

  /** Tells whether any panel has amplifiers. */
  public boolean amplifies() {
    return description.cells().stream().anyMatch(panel -> panel.amplifier().isPresent());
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
    return result.solution().isPresent() && budgetExcess.isEmpty() && headroomDb() >= 0;
  }

  /**
   * Returns the cut in the targets that would fit the budget, if they do not fit and one is known.
   */
  public Optional<TargetCut> cut() {
    if (budgetExcess.isPresent()) {
      BudgetExcess excess = budgetExcess.get();
      return Optional.of(
          excess.excessDb() < 1
              ? TargetCut.covering(excess.excessDb())
              : new TargetCut(
                  excess.targetCutDb(),
                  excess.cutsOneUser() ? OptionalInt.of(excess.costliest()) : OptionalInt.empty()));
    }
    return headroomDb() < 0
        ? Optional.of(TargetCut.covering(-headroomDb()))
        : infeasibleCutDb.stream().mapToObj(db -> new TargetCut(db, OptionalInt.empty())).findAny();
  }
}
