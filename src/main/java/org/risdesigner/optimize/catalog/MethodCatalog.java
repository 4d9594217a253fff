package org.risdesigner.optimize.catalog;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.risdesigner.channel.Channels;
import org.risdesigner.channel.Tiling;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.CellModel;
import org.risdesigner.optimize.ElementModel;
import org.risdesigner.optimize.Optimizer;
import org.risdesigner.optimize.PowerProblem;
import org.risdesigner.optimize.RateGoal;
import org.risdesigner.optimize.SolverMonitor;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.SolverRun;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.Termination;
import org.risdesigner.optimize.baseline.NoRisMethod;
import org.risdesigner.optimize.baseline.RandomPhasesMethod;
import org.risdesigner.optimize.baseline.ScaMethod;
import org.risdesigner.optimize.baseline.SdrMethod;
import org.risdesigner.optimize.refine.PhaseQuantiser;
import org.risdesigner.optimize.refine.PhaseRefinement;
import org.risdesigner.optimize.tile.TileMethod;
import org.risdesigner.scenario.OptimizerSettings;

/** Runs whichever method the settings name. */
public final class MethodCatalog {
  private static final double COMPLEX_BYTES = 16;

  /**
   * The assumed speed of one desktop core. It is fixed so that every machine refuses the same
   * problem sizes.
   */
  private static final double OPERATIONS_PER_SECOND = 1e10;

  private static final int USUAL_SDR_ITERATIONS = 20;
  private static final int USUAL_SCA_ITERATIONS = 100;

  /**
   * A warm start: the solution of an earlier problem. If the new problem has the same sizes, the
   * method {@code refined} continues from it for at most {@code iterations} iterations.
   */
  public record Start(PowerProblem problem, ComplexVector reflection, int iterations) {
    private boolean hasSameSizeAs(PowerProblem next) {
      Channels before = problem.channels();
      Channels now = next.channels();
      return before.users() == now.users()
          && before.antennas() == now.antennas()
          && before.elements() == now.elements()
          && reflection.norm2() > 0;
    }
  }

  private MethodCatalog() {}

  /** Solves a problem. The same problem, settings and seed give the same result. */
  public static SolverResult solve(
      PowerProblem problem, OptimizerSettings settings, long seed, SolverMonitor monitor) {
    return settings.startsInUse() == 1
        ? solve(problem, settings, seed, monitor, Optional.empty())
        : BestOfStarts.solve(
            problem,
            settings,
            seed,
            monitor,
            (own, ownMonitor) -> solve(problem, settings, own, ownMonitor, Optional.empty()));
  }

  /**
   * Solves a problem from one start, taking only a few steps if it can continue from an earlier
   * solution.
   */
  public static SolverResult solve(
      PowerProblem problem,
      OptimizerSettings settings,
      long seed,
      SolverMonitor monitor,
      Optional<Start> start) {
    Optimizer method =
        switch (settings.method()) {
          case REFINED -> {
            Optimizer coldStart = PhaseRefinement.after(TileMethod.asStart());
            yield start
                .filter(earlier -> earlier.hasSameSizeAs(problem))
                .map(
                    earlier ->
                        PhaseRefinement.from(
                            earlier.problem().withLossInChannels(),
                            earlier.reflection(),
                            earlier.iterations(),
                            coldStart))
                .orElse(coldStart);
          }
          case TILE -> new TileMethod();
          case SDR -> new SdrMethod();
          case SCA -> new ScaMethod();
          case NO_RIS -> new NoRisMethod();
          case RANDOM -> new RandomPhasesMethod();
        };
    boolean quantised =
        new ElementModel(problem.cells(), settings).any(CellModel::isDiscrete)
            && settings.method() != OptimizerSettings.Method.NO_RIS;
    UnaryOperator<Optimizer> withStates =
        continuous -> quantised ? PhaseQuantiser.after(continuous) : continuous;
    Optimizer first = withStates.apply(method);
    boolean refined = settings.method() == OptimizerSettings.Method.REFINED;
    Function<ComplexVector, Optimizer> next =
        b -> refined ? withStates.apply(PhaseRefinement.continuing(b, method)) : first;
    Optimizer exact =
        settings.goal() == OptimizerSettings.Goal.RATE ? RateGoal.of(first, next) : first;
    return SolverRun.execute(
        refined && !problem.draws().isEmpty() ? overDraws(exact, next) : exact,
        problem,
        settings,
        seed,
        monitor);
  }

  /**
   * Returns the method that first solves for the users' exact places, and then goes on over the
   * draws.
   */
  private static Optimizer overDraws(Optimizer exact, Function<ComplexVector, Optimizer> next) {
    return run -> {
      List<Channels> draws = run.problem().draws();
      run.restate(run.problem().withDraws(List.of()));
      Termination termination = exact.optimize(run);
      if (run.best().isEmpty()
          || termination.status() == SolverStatus.CANCELLED
          || run.beams().blocks().total() == 0) {
        return termination;
      }
      ComplexVector b = run.best().get();
      PowerProblem problem = run.problem();
      // A draw whose targets no power meets would make every mean infinite.
      ComplexVector start = run.elements().project(b.copy());
      run.restate(
          problem.withDraws(
              draws.stream()
                  .filter(
                      draw -> Double.isFinite(problem.withChannels(draw).precode(start).powerW()))
                  .toList()));
      termination = run.untilCancelled(next.apply(b));
      if (run.settings().goal() == OptimizerSettings.Goal.RATE) {
        RateGoal.spendBudget(run, run.best().orElse(b));
      }
      return termination;
    };
  }

  /** Estimates how long one core takes, for the methods that can take hours; 0 for the others. */
  public static double estimateSeconds(
      OptimizerSettings settings, int users, int antennas, int elements) {
    return switch (settings.method()) {
          case SDR ->
              Math.min(settings.iterations() - 1, USUAL_SDR_ITERATIONS)
                  * SdrMethod.operationsPerIteration(users, elements);
          case SCA ->
              Math.min(settings.iterations() - 1, USUAL_SCA_ITERATIONS)
                  * ScaMethod.operationsPerIteration(users, antennas, elements);
          case REFINED, TILE, NO_RIS, RANDOM -> 0;
        }
        * settings.startsInUse()
        / OPERATIONS_PER_SECOND;
  }

  /** Estimates the heap that the channels and the method need together. */
  public static double estimateBytes(
      OptimizerSettings settings, int users, int antennas, Tiling tiling) {
    double elements = tiling.total();
    double channels = elements * (users + antennas + 6);
    double largestTile = IntStream.range(0, tiling.count()).map(tiling::size).max().orElse(0);
    double beams = users * (elements + 2 * largestTile) + 2.0 * tiling.count() * users * users;
    double coordinates =
        IntStream.range(0, tiling.count()).map(k -> Math.min(users, tiling.size(k))).sum();
    double responses = (double) users * users;
    double tileStep =
        coordinates * (users * antennas + 4 * responses)
            + 4 * Math.pow(Math.min(coordinates, responses), 2);
    double iteration = 2 * elements / COMPLEX_BYTES + tiling.count() * (users + 4.0);
    double tile = channels + beams + tileStep + settings.iterations() * iteration;
    return COMPLEX_BYTES
        * switch (settings.method()) {
          case NO_RIS -> channels;
          case RANDOM -> channels + beams;
          case TILE -> tile;
          case SDR -> channels + beams + SdrMethod.memory(users, tiling.total());
          case SCA -> channels + beams + ScaMethod.memory(users, antennas, tiling.total());
          // A refinement rarely takes even a quarter of its iteration limit.
          case REFINED ->
              tile
                  + (channels + elements * PhaseRefinement.VECTORS) / 2
                  + iteration * PhaseRefinement.MAX_ITERATIONS / 4;
        };
  }
}
