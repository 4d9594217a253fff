package org.risdesigner.optimize;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.scenario.OptimizerSettings;

/**
 * One run in progress: gives a method its inputs, records its iterations, keeps its best point and
 * checks it.
 */
public final class Run {
  /** A recomputed SINR may fall short of its target by this share, 4e-6 dB. */
  private static final double SINR_TOLERANCE = 1e-6;

  private record Best(Precoding.Feasible precoding, ComplexVector b, Iteration iteration) {}

  private final Problem problem;
  private final OptimizerSettings settings;
  private final long seed;
  private final Monitor monitor;
  private final List<Iteration> iterations = new ArrayList<>();
  private @Nullable Best best;
  private @Nullable TileBeams beams;

  /**
   * A setting of the elements with its optimal precoder.
   *
   * @param b the reflection coefficients
   */
  public record Point(ComplexVector b, Precoding precoding) {}

  private Run(Problem problem, OptimizerSettings settings, long seed, Monitor monitor) {
    this.problem = problem;
    this.settings = settings;
    this.seed = seed;
    this.monitor = monitor;
  }

  /** Runs a method. Every ending, cancellation included, is a result. */
  public static Result execute(
      Optimizer method, Problem problem, OptimizerSettings settings, long seed, Monitor monitor) {
    long started = System.nanoTime();
    Run run = new Run(problem, settings, seed, monitor);
    OptionalDouble noRis =
        DoubleStream.of(problem.precodeWithoutPanels().powerW()).filter(Double::isFinite).findAny();
    noRis.ifPresent(monitor::withoutPanels);
    Ending ending;
    try {
      ending = method.optimize(run);
    } catch (CancellationException e) {
      ending = new Ending(Status.CANCELLED);
    }
    Optional<Solution> solution =
        Optional.ofNullable(run.best)
            .map(
                best ->
                    Solution.evaluate(
                        problem.channels(),
                        best.precoding().beams().transpose(),
                        best.b(),
                        best.iteration()));
    if (solution.isPresent() && !run.meetsTargets(solution.get())) {
      solution = Optional.empty();
      ending =
          new Ending(
              Status.NUMERICAL_FAILURE,
              "Rounding errors keep the precoder from meeting the targets. Lower them, or move the"
                  + " users further apart.");
    }
    return new Result(
        ending,
        settings,
        seed,
        solution,
        noRis,
        List.copyOf(run.iterations),
        Duration.ofNanos(System.nanoTime() - started));
  }

  public Problem problem() {
    return problem;
  }

  public OptimizerSettings settings() {
    return settings;
  }

  /** Returns this run's random stream for one purpose. */
  public RandomStream random(String purpose) {
    return new RandomStream(seed, "optimizer", purpose);
  }

  /** Throws if the run has been cancelled. */
  public void checkpoint() {
    monitor.checkpoint();
  }

  /** Returns the tiles' beams, which are built once for all stages. */
  public TileBeams beams() {
    if (beams == null) {
      beams = new TileBeams(problem.channels(), this::checkpoint);
    }
    return beams;
  }

  /** Solves problem PO for fixed reflection coefficients, from a nearby answer if there is one. */
  public Precoding precode(ComplexVector b, Precoding.@Nullable Feasible nearby) {
    return Precoder.solve(
        problem.channels().toUnitNoise(new Reflection(problem.channels()).effective(b)),
        problem.sinrTargets(),
        nearby);
  }

  /** Returns the coefficients of the best recorded point that meets the targets. */
  public Optional<ComplexVector> best() {
    return Optional.ofNullable(best).map(Best::b);
  }

  /** Forgets the best point, for a stage whose rules the earlier points do not meet. */
  public void discardBest() {
    best = null;
  }

  /** Records an iteration that has only a point of unit modulus, and fits the beams to it. */
  public void record(Stage stage, Point point) {
    record(stage, point, null, beams().weightsOf(point.b()), null);
  }

  /**
   * Records an iteration, and keeps it if it is the best so far.
   *
   * @param relaxed the point under the global constraint, which counts instead if projection is off
   */
  public void record(
      Stage stage,
      Point achievable,
      @Nullable Point relaxed,
      Weights weights,
      @Nullable DualTrace dual) {
    Point candidate = relaxed != null && settings.relaxed() ? relaxed : achievable;
    Iteration iteration =
        new Iteration(
            iterations.size() + 1,
            stage,
            achievable.precoding().powerW(),
            relaxed == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(relaxed.precoding().powerW()),
            weights,
            new Phases(achievable.b()),
            candidate.precoding() instanceof Precoding.Feasible feasible
                ? feasible.userPowerW()
                : new double[0],
            Optional.ofNullable(dual));
    iterations.add(iteration);
    if (candidate.precoding() instanceof Precoding.Feasible feasible
        && (best == null || feasible.powerW() <= best.precoding().powerW())) {
      best = new Best(feasible, candidate.b(), iteration);
    }
    monitor.iterated(iteration);
  }

  private boolean meetsTargets(Solution solution) {
    return IntStream.range(0, problem.users())
        .allMatch(i -> solution.sinr()[i] >= problem.sinrTargets()[i] * (1 - SINR_TOLERANCE));
  }
}
