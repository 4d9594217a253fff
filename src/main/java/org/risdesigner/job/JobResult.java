package org.risdesigner.job;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import lombok.With;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.RateGoal;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.precoder.BandPrecoder;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.task.Progress;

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
   * may be −∞, or NaN after a cancel.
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

  /** Adds to a solver's result what follows from it. If that is cancelled, the solution stays. */
  public static JobResult of(
      JobDescription description, PowerProblem stated, SolverResult result, Progress progress) {
    JobResult found = unsolved(description, result);
    FeasibleSolution solution = result.solution().orElse(null);
    if (solution == null) {
      return found;
    }
    PowerProblem problem = stated.withGainsOf(solution.cells()).withProgress(progress.withGrace());
    OptimizerSettings.Goal goal = result.settings().goal();
    double headroomDb =
        Rounding.toStep(Decibels.of(solution.sinr()[0] / problem.sinrTargets()[0]), 1e-9);
    found =
        switch (goal) {
          case POWER -> found.withBudgetExcess(BudgetExcess.of(problem, result));
          case RATE -> found.withHeadroom(Optional.of(new Headroom(headroomDb, Double.NaN)));
          case SUM_RATE ->
              found.withSumRates(
                  Optional.of(new SumRates(description.sumRate(solution.sinr()), Double.NaN)));
        };
    try {
      progress.report("comparing with no panels", 0);
      return found.comparedWithoutPanels(problem, solution);
    } catch (CancellationException e) {
      return found.withShares(SignalShares.of(description, problem, solution, Optional.empty()));
    }
  }

  private JobResult comparedWithoutPanels(PowerProblem problem, FeasibleSolution solution) {
    if (solution.reflection().norm2() == 0 || problem.hasOnlyDirectLinks()) {
      return withHeadroom(headroom.map(own -> new Headroom(own.db(), own.db())))
          .withSumRates(sumRates.map(own -> new SumRates(own.withPanels(), own.withPanels())))
          .withMains(
              MainsPower.of(
                  description, problem.band(), solution, Optional.of(solution.stationPowersW())))
          .withShares(
              SignalShares.of(
                  description,
                  problem,
                  solution,
                  Optional.of(
                      IntStream.range(0, problem.users())
                          .mapToDouble(solution::userPowerW)
                          .toArray())));
    }
    Optional<BandPrecoder> alone = problem.raisedBy(headroomDb()).precodeWithoutPanels();
    Optional<RateGoal.Reached> reached =
        headroom.flatMap(
            own -> RateGoal.settled(problem, new ComplexVector(problem.channels().elements())));
    Optional<BandPrecoder> sameGoal =
        headroom.isPresent() ? reached.map(own -> own.split().precoders()) : alone;
    return withHeadroom(
            headroom.map(
                own ->
                    new Headroom(
                        own.db(),
                        reached.map(RateGoal.Reached::db).orElse(Double.NEGATIVE_INFINITY))))
        .withSumRates(
            sumRates.map(
                own ->
                    new SumRates(
                        own.withPanels(),
                        alone.map(other -> description.sumRate(other.sinr())).orElse(0.0))))
        .withMains(
            MainsPower.of(
                description, problem.band(), solution, sameGoal.map(problem.stations()::powersW)))
        .withShares(
            SignalShares.of(description, problem, solution, alone.map(BandPrecoder::userPowerW)));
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
