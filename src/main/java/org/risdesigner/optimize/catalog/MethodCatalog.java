package org.risdesigner.optimize.catalog;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.risdesigner.channel.Channels;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.IterationListener;
import org.risdesigner.optimize.Optimizer;
import org.risdesigner.optimize.RateGoal;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.SolverRun;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.Termination;
import org.risdesigner.optimize.cell.CellModel;
import org.risdesigner.optimize.cell.ElementModel;
import org.risdesigner.optimize.problem.Effort;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.optimize.problem.Subband;
import org.risdesigner.optimize.refine.PhaseQuantiser;
import org.risdesigner.optimize.refine.PhaseRefinement;
import org.risdesigner.scenario.Method;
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
    Function<PowerProblem, SolverResult> again =
        lowered ->
            atFixedGains(lowered, settings, seed, start, effort, progress, IterationListener.NONE);
    return AmplifierNoise.avoid(
        problem,
        AmplifierLimits.keep(
            problem,
            atFixedGains(problem, settings, seed, start, effort, progress, listener),
            again),
        progress,
        lowered -> AmplifierLimits.keep(lowered, again.apply(lowered), again));
  }

  private static SolverResult atFixedGains(
      PowerProblem problem,
      OptimizerSettings settings,
      long seed,
      Optional<Start> start,
      Effort effort,
      Progress progress,
      IterationListener listener) {
    if (DirectLinkAlone.suits(problem, settings)) {
      return SolverRun.execute(
          new DirectLinkAlone(), problem.firstSetAlone(), settings, seed, progress, listener);
    }
    boolean refined = settings.method().has(Method.Trait.REFINES_ELEMENTS);
    Optimizer coldStart = Methods.entryOf(settings.method()).optimizer().apply(effort);
    Optimizer method =
        start
            .filter(earlier -> refined && earlier.hasSameSizeAs(problem))
            .map(
                earlier ->
                    PhaseRefinement.from(
                        earlier.problem().withLossInChannels(),
                        earlier.reflection(),
                        earlier.iterations(),
                        coldStart))
            .orElse(coldStart);
    boolean quantised =
        new ElementModel(problem.cells(), settings).any(CellModel::isDiscrete)
            && settings.method().has(Method.Trait.USES_PANELS);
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
    PowerProblem treated = refined ? problem : problem.firstSetAlone();
    return SolverRun.execute(
        treated.isOverDraws() ? StationBudgets.after(overDraws(exact, next), next, 0) : exact,
        treated,
        settings,
        seed,
        progress,
        listener);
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
        RateGoal.spendBudget(run, run.problem(), run.best().orElse(b));
      }
      return termination;
    };
  }

  /** Estimates how long one core takes for one start. */
  public static double estimateSeconds(Method method, ProblemSize size) {
    return Methods.entryOf(method).operations().applyAsDouble(size) / OPERATIONS_PER_SECOND;
  }

  /** Estimates the heap that the channels and the method need together. */
  public static double estimateBytes(Method method, ProblemSize size) {
    return COMPLEX_BYTES * Methods.entryOf(method).memory().applyAsDouble(size);
  }
}
