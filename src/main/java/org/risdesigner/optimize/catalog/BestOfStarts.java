package org.risdesigner.optimize.catalog;

import java.time.Duration;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.risdesigner.channel.Channels;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.IterationListener;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.Termination;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.task.Progress;
import org.risdesigner.task.TaskRunner;

/**
 * Runs a method from several random starts on all cores, and keeps the best result. The first start
 * is that of a single run, and the others do not depend on how many there are, so more starts never
 * give a worse result.
 */
final class BestOfStarts {
  private record Start(int index, SolverResult result, double cost) {}

  private static final double OVER_BUDGET = 1e6;

  private BestOfStarts() {}

  /** Returns the best result. Only the first start reports its own progress and its iterations. */
  static SolverResult solve(
      PowerProblem problem,
      OptimizerSettings settings,
      long seed,
      Progress progress,
      IterationListener listener) {
    long started = System.nanoTime();
    Channels channels = problem.channels();
    // The cheapest start comes first, and of equally good ones the earliest.
    NavigableSet<Start> ranked =
        new TreeSet<>(Comparator.comparingDouble(Start::cost).thenComparingInt(Start::index));
    TaskRunner.of(progress)
        .withinMemory(
            0,
            MethodCatalog.estimateBytes(
                settings.method(),
                new ProblemSize(
                    channels.users(),
                    channels.antennas(),
                    problem.subbands().size(),
                    channels.tiling(),
                    settings.iterations())))
        .forEach(
            "trying " + settings.starts() + " starts",
            settings.starts(),
            (k, quiet) ->
                k == 0
                    ? MethodCatalog.solveOnce(
                        problem, settings, seed, Optional.empty(), progress, listener)
                    : MethodCatalog.solveOnce(
                        problem,
                        settings,
                        seedOf(seed, k),
                        Optional.empty(),
                        quiet,
                        IterationListener.NONE),
            (result, k) -> {
              ranked.add(new Start(k, result, cost(result)));
              ranked.tailSet(ranked.first(), false).clear();
            });
    SolverResult best =
        ranked.isEmpty() ? SolverResult.cancelledEarly(settings, seed) : ranked.first().result();
    return new SolverResult(
        progress.cancelled() ? new Termination(SolverStatus.CANCELLED) : best.termination(),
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
   * Returns what the run minimises: its cost, or the inverse of the SINRs that the budget reaches.
   * Of several stations, a split that fits their budgets comes first.
   */
  static double cost(SolverResult result) {
    if (result.solution().isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    FeasibleSolution solution = result.solution().get();
    return result.settings().goal() == OptimizerSettings.Goal.RATE
        ? 1 / solution.sinr()[0]
        : solution.costW()
            * (solution.stations().count() > 1 && solution.load() > 1
                ? OVER_BUDGET * solution.load()
                : 1);
  }
}
