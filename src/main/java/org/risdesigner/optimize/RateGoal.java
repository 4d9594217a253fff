package org.risdesigner.optimize;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.precoder.BandPrecoder;
import org.risdesigner.optimize.precoder.BandSearch;
import org.risdesigner.optimize.precoder.LeastPower;
import org.risdesigner.optimize.precoder.PowerSplit;
import org.risdesigner.optimize.problem.OperatingPoint;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Method;
import org.risdesigner.task.Progress;

/**
 * Raises all targets by the same number of decibels, the <em>headroom</em>, as far as the power
 * budget allows. It alternates between a search for the headroom, on the exact precoder, and a
 * method that lowers the power at that headroom.
 */
public final class RateGoal {
  private static final int MAX_ROUNDS = 8;
  private static final double MIN_GAIN_DB = 0.002;
  private static final double LOWEST_SINR_DB = -150;

  /** No target is raised beyond this, which is the highest that a user can have. */
  private static final double HIGHEST_SINR_DB = 80;

  private static final double PRECISION_DB = 1e-6;

  /** With several stations, each trial is a search of its own, and is no more exact than this. */
  private static final double STATIONS_PRECISION_DB = 2e-3;

  /** The same for a trial in which users take turns. */
  private static final double TURNS_PRECISION_DB = 0.01;

  private static final double FIRST_STEP_DB = 6;
  private static final double FIRST_RETREAT_DB = 0.25;

  /** A headroom, with the precoders that reach it within the budgets. */
  public record Reached(double db, PowerSplit split) {}

  private RateGoal() {}

  /**
   * Returns the method for this goal.
   *
   * @param first lowers the power in the first round
   * @param next gives the method for a later round, from the best coefficients so far
   */
  public static Optimizer of(Optimizer first, Function<ComplexVector, Optimizer> next) {
    return run -> {
      PowerProblem stated = run.problem();
      ComplexVector unsteered =
          run.elements().random(run.random("margin"), stated.channels().elements());
      Reached start = highest(stated, unsteered).orElse(null);
      if (start == null) {
        return first.optimize(run);
      }
      double headroomDb = start.db();
      // Without panels, this headroom may be out of reach although a lower one is not.
      if (!run.settings().method().has(Method.Trait.USES_PANELS)) {
        headroomDb =
            Math.max(
                LOWEST_SINR_DB,
                headroomDb(stated, new ComplexVector(stated.channels().elements())));
      }
      ComplexVector best = null;
      // Near the band's capacity, few other turns than these meet the raised targets.
      PowerProblem bestSpread =
          stated.allowsTurns()
                  && (stated.users() > stated.channels().antennas()
                      || start.split().precoders().schedule().isSplit())
              ? stated.spreadLike(start.split().precoders())
              : stated;
      Termination termination = new Termination(SolverStatus.ITERATION_LIMIT);
      for (int round = 0;
          round < MAX_ROUNDS && termination.status() != SolverStatus.CANCELLED;
          round++) {
        run.restate(bestSpread.raisedBy(headroomDb));
        Termination ended = run.untilCancelled(best == null ? first : next.apply(best));
        PowerProblem spread =
            run.bestPoint().map(OperatingPoint::band).map(stated::spreadLike).orElse(stated);
        double reachedDb =
            run.best().map(b -> headroomDb(spread, b)).orElse(Double.NEGATIVE_INFINITY);
        termination =
            best == null || run.best().isPresent() || ended.status() == SolverStatus.CANCELLED
                ? ended
                : termination;
        if (best == null && ended.status() == SolverStatus.INFEASIBLE) {
          // The method's own start may reach less than the phases that gave this headroom.
          headroomDb -= Math.scalb(FIRST_RETREAT_DB, round);
          continue;
        }
        boolean gained = reachedDb > headroomDb + MIN_GAIN_DB;
        if (run.best().isPresent() && (best == null || reachedDb > headroomDb)) {
          best = run.best().get();
          bestSpread = spread;
          headroomDb = reachedDb;
        }
        if (!gained) {
          break;
        }
      }
      if (best != null) {
        spendBudget(run, bestSpread.raisedBy(headroomDb), best);
      }
      return termination;
    };
  }

  /** Returns the SINR beyond which no target is raised, given the radio's highest useful one. */
  public static double highestSinrDb(double maxSinr) {
    return Math.min(HIGHEST_SINR_DB, 10 * Math.log10(maxSinr));
  }

  /** Ends a run at given coefficients, with the targets that take the whole budget. */
  public static void spendBudget(SolverRun run, PowerProblem problem, ComplexVector b) {
    PowerProblem stated = problem.firstSetAlone();
    settled(stated, b)
        .ifPresent(
            reached -> {
              run.restate(stated.raisedBy(reached.db()));
              run.recordAlone(b, reached.split());
            });
  }

  /**
   * Returns the largest headroom at fixed coefficients, with as few slots and as little power as it
   * needs.
   */
  public static Optional<Reached> settled(PowerProblem problem, ComplexVector b) {
    return highest(problem, b)
        .map(
            reached -> {
              if (!(problem.precoding() instanceof LeastPower aim && problem.allowsTurns())) {
                return reached;
              }
              BandPrecoder found = reached.split().precoders();
              double leastDb = reached.db() - Decibels.of(1 + BandSearch.WORTH_SPLITTING);
              Optional<Reached> whole =
                  found.schedule().isSplit()
                      ? between(
                          problem.withPrecoding(aim.withSplits(false)),
                          b,
                          reached.db() >= 0 ? Math.max(0, leastDb) : leastDb,
                          reached.db())
                      : Optional.empty();
              return whole
                  .or(
                      () ->
                          problem
                              .raisedBy(reached.db())
                              .splitAt(b, found)
                              .filter(PowerSplit::fits)
                              .map(split -> new Reached(reached.db(), split)))
                  .orElse(reached);
            });
  }

  /**
   * Returns the largest headroom that fixed coefficients reach within the budget, or −∞ if nothing
   * reaches some user.
   */
  public static double headroomDb(PowerProblem problem, ComplexVector b) {
    return highest(problem, b).map(Reached::db).orElse(Double.NEGATIVE_INFINITY);
  }

  private static Optional<Reached> highest(PowerProblem problem, ComplexVector b) {
    double highestTargetDb =
        10 * Math.log10(Arrays.stream(problem.sinrTargets()).max().orElseThrow());
    return between(
        problem,
        b,
        LOWEST_SINR_DB - highestTargetDb,
        highestSinrDb(problem.precoding().maxSinr()) - highestTargetDb);
  }

  /**
   * Searches a range, in growing steps from the stated targets and then by bisection. So the
   * headroom is negative only if the goal of least power does not fit the budgets either.
   */
  private static Optional<Reached> between(
      PowerProblem problem, ComplexVector b, double lowestDb, double highestDb) {
    Progress progress = problem.precoding().progress();
    Function<double[], Optional<PowerSplit>> splits =
        problem.withProgress(progress.quiet()).fittingSplits(b);
    Reached low = null;
    double highDb = highestDb;
    double db = Math.max(lowestDb, Math.min(0, highestDb));
    for (double stepDb = FIRST_STEP_DB; ; stepDb *= 2) {
      Optional<PowerSplit> split = splits.apply(problem.raisedBy(db).sinrTargets());
      low = split.isPresent() ? new Reached(db, split.get()) : low;
      highDb = split.isPresent() ? highDb : db;
      if (low == null) {
        if (db == lowestDb) {
          return Optional.empty();
        }
        db = Math.max(lowestDb, db - stepDb);
        continue;
      }
      double precisionDb =
          low.split().precoders().schedule().isSplit()
              ? TURNS_PRECISION_DB
              : problem.stations().count() > 1 ? STATIONS_PRECISION_DB : PRECISION_DB;
      if (highDb - low.db() <= precisionDb) {
        return Optional.of(low);
      }
      progress.report(
          "finding the headroom",
          Math.max(
              0,
              1
                  - Math.log((highDb - low.db()) / precisionDb)
                      / Math.log(HIGHEST_SINR_DB / precisionDb)));
      db = Math.min(low.db() + stepDb, (low.db() + highDb) / 2);
    }
  }
}
