package org.risdesigner.optimize.catalog;

import java.time.Duration;
import java.util.Comparator;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.PowerProblem;
import org.risdesigner.optimize.SolverMonitor;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.Termination;
import org.risdesigner.scenario.OptimizerSettings;

/**
 * Runs a method from several random starts on all cores, and keeps the best result. The first start
 * is that of a single run, and the others do not depend on how many there are, so more starts never
 * give a worse result.
 */
final class BestOfStarts {
  private record Outcome(SolverResult result, double cost) {}

  private BestOfStarts() {}

  /**
   * Returns the best result.
   *
   * @param monitor receives the iterations of the first start, and the share of the starts that are
   *     done
   * @param method solves the problem for a seed
   */
  static SolverResult solve(
      PowerProblem problem,
      OptimizerSettings settings,
      long seed,
      SolverMonitor monitor,
      BiFunction<Long, SolverMonitor, SolverResult> method) {
    long started = System.nanoTime();
    AtomicInteger done = new AtomicInteger();
    SolverMonitor quiet = SolverMonitor.checking(monitor::checkpoint);
    // Of equally good results, the reduction keeps the earliest.
    SolverResult best =
        IntStream.range(0, settings.starts())
            .parallel()
            .filter(k -> k == 0 || !monitor.cancelled())
            .mapToObj(
                k -> {
                  SolverResult result =
                      k == 0 ? method.apply(seed, monitor) : method.apply(seedOf(seed, k), quiet);
                  monitor.progressed(
                      "trying " + settings.starts() + " starts",
                      (double) done.incrementAndGet() / settings.starts());
                  return new Outcome(result, cost(problem, result));
                })
            .reduce(BinaryOperator.minBy(Comparator.comparingDouble(Outcome::cost)))
            .orElseThrow()
            .result();
    return new SolverResult(
        monitor.cancelled() ? new Termination(SolverStatus.CANCELLED) : best.termination(),
        settings,
        seed,
        best.solution(),
        best.noRisPowerW(),
        best.iterations(),
        Duration.ofNanos(System.nanoTime() - started));
  }

  private static long seedOf(long seed, int start) {
    return new RandomStream(seed, "start", Integer.toString(start)).seed();
  }

  /**
   * Returns what the run minimises: the power, its mean over the draws, or the inverse of the SINRs
   * that the budget reaches.
   */
  private static double cost(PowerProblem problem, SolverResult result) {
    if (result.solution().isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    FeasibleSolution solution = result.solution().get();
    if (result.settings().goal() == OptimizerSettings.Goal.RATE) {
      return 1 / solution.sinr()[0];
    }
    // A draw that no power serves is left out, as it is in the design itself.
    return problem.draws().stream()
        .mapToDouble(draw -> problem.withChannels(draw).precode(solution.reflection()).powerW())
        .filter(Double::isFinite)
        .average()
        .orElse(solution.powerW());
  }
}
