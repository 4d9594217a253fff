package org.risdesigner.optimize.catalog;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.risdesigner.channel.Channels;
import org.risdesigner.channel.Tiling;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.CellModel;
import org.risdesigner.optimize.Effort;
import org.risdesigner.optimize.ElementModel;
import org.risdesigner.optimize.IterationListener;
import org.risdesigner.optimize.Optimizer;
import org.risdesigner.optimize.PowerProblem;
import org.risdesigner.optimize.RateGoal;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.SolverRun;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.Subband;
import org.risdesigner.optimize.Termination;
import org.risdesigner.optimize.baseline.NoRisMethod;
import org.risdesigner.optimize.baseline.RandomPhasesMethod;
import org.risdesigner.optimize.baseline.ScaMethod;
import org.risdesigner.optimize.baseline.SdrMethod;
import org.risdesigner.optimize.refine.PhaseQuantiser;
import org.risdesigner.optimize.refine.PhaseRefinement;
import org.risdesigner.optimize.tile.TileMethod;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.task.Progress;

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

  /** A refinement passes over the channels twice in each of its steps. */
  private static final int USUAL_REFINING_PASSES = 200;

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
          && problem.subbands().size() == next.subbands().size()
          && reflection.norm2() > 0;
    }
  }

  private MethodCatalog() {}

  /** Solves a problem. The same problem, settings and seed give the same result. */
  public static SolverResult solve(
      PowerProblem problem, OptimizerSettings settings, long seed, Progress progress) {
    return solve(problem, settings, seed, progress, IterationListener.NONE);
  }

  /** Solves a problem, and shows its iterations to a listener. */
  public static SolverResult solve(
      PowerProblem problem,
      OptimizerSettings settings,
      long seed,
      Progress progress,
      IterationListener listener) {
    return settings.startsInUse() == 1
        ? solveOnce(problem, settings, seed, Optional.empty(), progress, listener)
        : BestOfStarts.solve(problem, settings, seed, progress, listener);
  }

  /** Solves a problem with some effort. A quick solve takes a single start. */
  public static SolverResult solve(
      PowerProblem problem,
      OptimizerSettings settings,
      long seed,
      Effort effort,
      Progress progress) {
    return effort.on(problem) == Effort.FULL
        ? solve(problem, settings, seed, progress)
        : solveOnce(
            problem, settings, seed, Optional.empty(), effort, progress, IterationListener.NONE);
  }

  /**
   * Solves a problem from one start, taking only a few steps if it can continue from an earlier
   * solution.
   */
  public static SolverResult solveOnce(
      PowerProblem problem,
      OptimizerSettings settings,
      long seed,
      Optional<Start> start,
      Progress progress,
      IterationListener listener) {
    return solveOnce(
        problem,
        settings,
        seed,
        start,
        start.isPresent() ? Effort.QUICK : Effort.FULL,
        progress,
        listener);
  }

  private static SolverResult solveOnce(
      PowerProblem problem,
      OptimizerSettings settings,
      long seed,
      Optional<Start> start,
      Effort asked,
      Progress progress,
      IterationListener listener) {
    Effort effort = asked.on(problem);
    return AmplifierLimits.keep(
        problem,
        atFixedGains(problem, settings, seed, start, effort, progress, listener),
        lowered ->
            atFixedGains(lowered, settings, seed, start, effort, progress, IterationListener.NONE));
  }

  private static SolverResult atFixedGains(
      PowerProblem problem,
      OptimizerSettings settings,
      long seed,
      Optional<Start> start,
      Effort effort,
      Progress progress,
      IterationListener listener) {
    Optimizer method =
        switch (settings.method()) {
          case REFINED -> {
            Optimizer coldStart =
                PhaseRefinement.after(
                    OneSubbandDesign.of(TileMethod.asStart(effort), true), effort);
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
          case TILE -> OneSubbandDesign.of(new TileMethod(), false);
          case SDR -> OneSubbandDesign.of(new SdrMethod(), false);
          case SCA -> OneSubbandDesign.of(new ScaMethod(), false);
          case NO_RIS -> new NoRisMethod();
          case RANDOM -> new RandomPhasesMethod();
        };
    boolean refined = settings.method() == OptimizerSettings.Method.REFINED;
    boolean quantised =
        new ElementModel(problem.cells(), settings).any(CellModel::isDiscrete)
            && settings.method() != OptimizerSettings.Method.NO_RIS;
    UnaryOperator<Optimizer> withStates =
        continuous ->
            quantised
                ? PhaseQuantiser.after(continuous, refined ? effort : Effort.FULL)
                : continuous;

    Optimizer first =
        refined && start.isEmpty()
            ? StationBudgets.noWorseThanSingly(withStates.apply(method))
            : withStates.apply(method);
    Function<ComplexVector, Optimizer> next =
        b -> refined ? withStates.apply(PhaseRefinement.continuing(b, method)) : first;
    Optimizer exact =
        StationBudgets.after(
            settings.goal() == OptimizerSettings.Goal.RATE ? RateGoal.of(first, next) : first,
            next,
            refined && start.isEmpty() ? StationBudgets.ROUNDS : 0);
    PowerProblem treated = treatsSeveralSets(settings.method()) ? problem : problem.firstSetAlone();
    return SolverRun.execute(
        treated.isOverDraws() ? StationBudgets.after(overDraws(exact, next), next, 0) : exact,
        treated,
        settings,
        seed,
        progress,
        listener);
  }

  /**
   * Tells whether a method minimises the cost over all of a problem's channel sets and subbands.
   * The other methods design the phases for the least power in the first set's middle subband, and
   * the lower bound holds only for a problem that has no more than that.
   */
  public static boolean treatsSeveralSets(OptimizerSettings.Method method) {
    return method == OptimizerSettings.Method.REFINED;
  }

  /**
   * Returns the method that first solves for the users' exact places, and then goes on over the
   * draws.
   */
  private static Optimizer overDraws(Optimizer exact, Function<ComplexVector, Optimizer> next) {
    return run -> {
      List<List<Channels>> draws =
          run.problem().sets().stream()
              .skip(1)
              .map(set -> set.subbands().stream().map(Subband::channels).toList())
              .toList();
      run.restate(run.problem().firstSetAlone());
      Termination termination = exact.optimize(run);
      if (run.best().isEmpty()
          || termination.status() == SolverStatus.CANCELLED
          || run.beams().blocks().total() == 0) {
        return termination;
      }
      ComplexVector b = run.best().get();
      PowerProblem problem = run.problem();
      ComplexVector start = run.elements().project(b.copy());
      Predicate<List<Channels>> servable =
          band -> problem.withBand(band).at(start, null).isPresent();
      if (!servable.test(problem.band())) {
        return termination;
      }
      // A draw whose targets no power meets would make every mean infinite.
      run.restate(problem.overDraws(draws.stream().filter(servable).toList()));
      termination = run.untilCancelled(next.apply(b));
      if (run.settings().goal() == OptimizerSettings.Goal.RATE) {
        RateGoal.spendBudget(run, run.best().orElse(b));
      }
      return termination;
    };
  }

  /** Tells whether a method steers the panels, but only for the least power in one subband. */
  public static boolean designsForOneSubband(OptimizerSettings.Method method) {
    return method == OptimizerSettings.Method.TILE || isSlow(method);
  }

  /** Tells whether a method solves convex subproblems, which can take hours. */
  public static boolean isSlow(OptimizerSettings.Method method) {
    return method == OptimizerSettings.Method.SDR || method == OptimizerSettings.Method.SCA;
  }

  /** Estimates how long one core takes for one start. */
  public static double estimateSeconds(
      OptimizerSettings settings, int users, int antennas, int subbands, Tiling tiling) {
    int elements = tiling.total();
    int steps = settings.iterations() - 1;
    double pass = (double) users * antennas * elements * subbands;
    double tileSteps = steps * TileMethod.operationsPerIteration(users, tiling);
    return switch (settings.method()) {
          case SDR ->
              Math.min(steps, USUAL_SDR_ITERATIONS)
                  * SdrMethod.operationsPerIteration(users, elements);
          case SCA ->
              Math.min(steps, USUAL_SCA_ITERATIONS)
                  * ScaMethod.operationsPerIteration(users, antennas, elements);
          case TILE -> tileSteps + (users + steps) * pass;
          case REFINED ->
              Math.min(tileSteps, TileMethod.MAX_START_OPERATIONS)
                  + (users + steps + USUAL_REFINING_PASSES) * pass;
          case NO_RIS, RANDOM -> pass;
        }
        / OPERATIONS_PER_SECOND;
  }

  /** Estimates the heap that the channels and the method need together. */
  public static double estimateBytes(
      OptimizerSettings settings, int users, int antennas, int subbands, Tiling tiling) {
    double elements = tiling.total();
    double channels = elements * (subbands * (users + antennas + 1.0) + 5);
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
