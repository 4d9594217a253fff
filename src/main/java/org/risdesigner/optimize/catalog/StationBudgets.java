package org.risdesigner.optimize.catalog;

import java.util.Optional;
import java.util.function.Function;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.Optimizer;
import org.risdesigner.optimize.RateGoal;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.Termination;
import org.risdesigner.optimize.precoder.PowerSplit;
import org.risdesigner.optimize.precoder.StationWeights;
import org.risdesigner.optimize.precoder.Stations;
import org.risdesigner.optimize.problem.OperatingPoint;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.OptimizerSettings;

/**
 * Makes a method keep each of several stations within its budget. The precoder alone can often
 * shift the power. Where it cannot, or only at a cost, the phases are refined again with a higher
 * weight on the busy stations.
 */
final class StationBudgets {
  /** The number of further descents for a method that can continue from its own phases. */
  static final int ROUNDS = 6;

  /** The weights are left as they are once the powers are within this share of their aim. */
  private static final double TOLERANCE = 0.03;

  /**
   * If even the mean load is this high, one descent is enough to show how far the budgets are
   * missed.
   */
  private static final double HOPELESS_LOAD = 2;

  private record Candidate(PowerProblem problem, ComplexVector b, PowerSplit split) {}

  private StationBudgets() {}

  /**
   * Returns the method that runs another, and then heeds the budgets.
   *
   * @param next gives the method for a further descent, from the coefficients so far
   */
  static Optimizer after(Optimizer method, Function<ComplexVector, Optimizer> next, int rounds) {
    return run -> {
      Termination termination = run.untilCancelled(method);
      Stations stations = run.problem().stations();
      if (run.best().isEmpty()) {
        return termination;
      }
      if (stations.count() == 1) {
        if (run.problem().allowsTurns()
            && !run.problem().isOverDraws()
            && termination.status() != SolverStatus.CANCELLED) {
          run.replanBest(run.problem());
        }
        return termination;
      }
      boolean raises = run.settings().goal() == OptimizerSettings.Goal.RATE;
      StationWeights weights = new StationWeights(stations, TOLERANCE, raises);
      Candidate best = null;
      for (int round = 0; run.best().isPresent(); round++) {
        OperatingPoint point = run.bestPoint().orElseThrow();
        PowerProblem alone = run.problem().firstSetAlone();
        run.progress().report(PowerSplit.SHARING, round / (rounds + 1.0));
        Candidate found = settled(alone, point, raises).orElse(best);
        best = best == null || (found != null && isBetter(found, best, raises)) ? found : best;
        double[] powersW =
            stations.powersW(
                raises && round == 0
                    ? alone.at(point.b(), null).orElse(point).band()
                    : point.band());
        if (round == rounds
            || best == null
            || point.b().length() == 0
            || run.progress().cancelled()
            || (round > 0 && weights.meanLoad(powersW) > HOPELESS_LOAD)
            || !weights.step(powersW)) {
          break;
        }
        run.restate(best.problem().withStations(weights.stations()));
        run.untilCancelled(next.apply(point.b()));
      }
      if (best != null) {
        if (raises) {
          run.restate(best.problem());
        }
        run.recordAlone(best.b(), best.split());
      }
      return run.progress().cancelled() ? new Termination(SolverStatus.CANCELLED) : termination;
    };
  }

  /**
   * Returns the method that, for joint service, also tries the phases of single service. So joint
   * service never ends in a worse local minimum.
   */
  static Optimizer noWorseThanSingly(Optimizer method) {
    return run -> {
      Termination termination = method.optimize(run);
      Stations stations = run.problem().stations();
      if (stations.count() > 1
          && stations.joint()
          && run.best().isPresent()
          && run.best().get().length() > 0
          && termination.status() != SolverStatus.CANCELLED) {
        run.bestOfVariant(method, run.problem().withStations(stations.withJoint(false)))
            .flatMap(point -> run.problem().at(point.b(), point))
            .filter(point -> point.costW() < run.bestPoint().orElseThrow().costW())
            .ifPresent(point -> run.record(run.lastStage(), point));
      }
      return termination;
    };
  }

  /**
   * Finds the best split at a point's coefficients. For the goal of the highest rate, that sets the
   * targets too.
   */
  private static Optional<Candidate> settled(
      PowerProblem problem, OperatingPoint point, boolean raises) {
    ComplexVector b = point.b();
    if (!raises) {
      return problem.splitAt(b, point.band()).map(split -> new Candidate(problem, b, split));
    }
    PowerProblem spread = problem.spreadLike(point.band());
    return RateGoal.settled(spread, b)
        .map(reached -> new Candidate(spread.raisedBy(reached.db()), b, reached.split()));
  }

  private static boolean isBetter(Candidate first, Candidate second, boolean raises) {
    return raises
        ? first.problem().sinrTargets()[0] > second.problem().sinrTargets()[0]
        : first.split().isBetterThan(second.split());
  }
}
