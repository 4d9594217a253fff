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
import org.risdesigner.channel.Channels;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.ProductSums;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.scenario.OptimizerSettings;

/**
 * One run in progress: gives a method its inputs, records its iterations, keeps its best point and
 * checks it.
 */
public final class SolverRun {
  /** The fraction by which a recomputed SINR may fall short of its target, which is 4e-6 dB. */
  private static final double SINR_TOLERANCE = 1e-6;

  private record BestPoint(
      PrecoderResult.Feasible precoderResult,
      double scoreW,
      ComplexVector b,
      Iteration iteration) {}

  private PowerProblem problem;
  private final OptimizerSettings settings;
  private final ElementModel elements;
  private final long seed;
  private final SolverMonitor monitor;
  private final List<Iteration> iterations = new ArrayList<>();
  private @Nullable BestPoint best;
  private @Nullable TileBeams beams;
  private @Nullable ProductSums fastSums;
  private OptionalDouble noRisPowerW = OptionalDouble.empty();

  /**
   * A setting of the elements with its optimal precoder.
   *
   * @param b the reflection coefficients
   * @param scoreW the power by which points are compared, which is the mean over the problem's
   *     draws if it has any
   */
  public record Point(ComplexVector b, PrecoderResult precoderResult, double scoreW) {
    public Point(ComplexVector b, PrecoderResult precoderResult) {
      this(b, precoderResult, precoderResult.powerW());
    }
  }

  private SolverRun(
      PowerProblem problem, OptimizerSettings settings, long seed, SolverMonitor monitor) {
    this.problem = problem.withLossInChannels();
    this.settings = settings;
    elements = new ElementModel(problem.cells(), settings);
    this.seed = seed;
    this.monitor = monitor;
  }

  /** Runs a method. It returns a result however the method ends, even if it is cancelled. */
  public static SolverResult execute(
      Optimizer method,
      PowerProblem problem,
      OptimizerSettings settings,
      long seed,
      SolverMonitor monitor) {
    long started = System.nanoTime();
    SolverRun run = new SolverRun(problem, settings, seed, monitor);
    run.solveWithoutPanels();
    Termination termination = run.untilCancelled(method);
    Optional<FeasibleSolution> solution =
        Optional.ofNullable(run.best)
            .map(
                best ->
                    FeasibleSolution.evaluate(
                        problem.channels(),
                        best.precoderResult().beams().transpose(),
                        problem.timesPeakAmplitudes(best.b()),
                        best.iteration()));
    if (solution.isPresent() && !run.meetsTargets(solution.get())) {
      solution = Optional.empty();
      termination =
          new Termination(SolverStatus.NUMERICAL_FAILURE, Termination.Reason.ROUNDING_IN_PRECODER);
    }
    return new SolverResult(
        termination,
        settings,
        seed,
        solution,
        run.noRisPowerW,
        List.copyOf(run.iterations),
        Duration.ofNanos(System.nanoTime() - started));
  }

  /** Returns the problem with the cells' loss in its channels. */
  public PowerProblem problem() {
    return problem;
  }

  /** Goes on with other targets or draws for the same channels, and discards the best point. */
  public void restate(PowerProblem next) {
    problem = next;
    discardBest();
    solveWithoutPanels();
  }

  private void solveWithoutPanels() {
    noRisPowerW =
        DoubleStream.of(problem.precodeWithoutPanels().powerW()).filter(Double::isFinite).findAny();
    noRisPowerW.ifPresent(monitor::withoutPanels);
  }

  public OptimizerSettings settings() {
    return settings;
  }

  /** Returns the model of the reflection coefficients that the elements can take. */
  public ElementModel elements() {
    return elements;
  }

  /** Returns this run's random stream for one purpose. */
  public RandomStream random(String purpose) {
    return new RandomStream(seed, "optimizer", purpose);
  }

  /** Runs a method, and returns how it ended, even if it is cancelled. */
  public Termination untilCancelled(Optimizer method) {
    try {
      return method.optimize(this);
    } catch (CancellationException e) {
      return new Termination(SolverStatus.CANCELLED);
    }
  }

  /** Returns the stage of the last iteration. There must be one. */
  SolverStage lastStage() {
    return iterations.get(iterations.size() - 1).stage();
  }

  /** Reports the share that is done of one part of the run. */
  public void progress(String activity, double share) {
    monitor.progressed(activity, share);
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

  /**
   * Returns the channel's sums in single precision where that is faster, and otherwise in double
   * precision. They are built once for all stages.
   */
  public ProductSums fastSums() {
    if (fastSums == null) {
      fastSums = new CascadedChannel(problem.channels()).fastest();
    }
    return fastSums;
  }

  /**
   * Solves the precoder problem for fixed reflection coefficients, starting from the solution of a
   * nearby problem if one is given.
   */
  public PrecoderResult precode(ComplexVector b, PrecoderResult.@Nullable Feasible nearby) {
    return precode(new CascadedChannel(problem.channels()), b, nearby);
  }

  /** Solves the precoder problem with the channel that these sums give. */
  public PrecoderResult precode(
      ProductSums sums, ComplexVector b, PrecoderResult.@Nullable Feasible nearby) {
    Channels channels = problem.channels();
    return Precoder.solve(
        channels.toUnitNoise(sums.products(b).add(channels.direct())),
        problem.sinrTargets(),
        nearby);
  }

  /**
   * Precodes the best point anew in double precision, without which it would not quite meet the
   * targets.
   */
  public void precodeBestExactly() {
    BestPoint rounded = best;
    if (rounded != null) {
      best =
          precode(rounded.b(), rounded.precoderResult()) instanceof PrecoderResult.Feasible exact
              ? new BestPoint(exact, exact.powerW(), rounded.b(), rounded.iteration())
              : null;
    }
  }

  /** Returns the coefficients of the best recorded point that meets the targets. */
  public Optional<ComplexVector> best() {
    return Optional.ofNullable(best).map(BestPoint::b);
  }

  /** Discards the best point, for a stage whose constraints the earlier points do not meet. */
  public void discardBest() {
    best = null;
  }

  /**
   * Records an iteration that has an achievable point but no relaxed one. Its α is fitted to that
   * point.
   */
  public void record(SolverStage stage, Point point) {
    record(stage, point, null, beams().weightsOf(point.b()), null);
  }

  /**
   * Records an iteration, and keeps it if it is the best so far.
   *
   * @param relaxed the point under the global constraint, which is the candidate for the best point
   *     if projection is off
   */
  public void record(
      SolverStage stage,
      Point achievable,
      @Nullable Point relaxed,
      BeamWeights weights,
      @Nullable DualTrace dual) {
    Point candidate = relaxed != null && settings.relaxed() ? relaxed : achievable;
    Iteration iteration =
        new Iteration(
            iterations.size() + 1,
            stage,
            achievable.precoderResult().powerW(),
            relaxed == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(relaxed.precoderResult().powerW()),
            weights,
            new PhaseSnapshot(achievable.b()),
            candidate.precoderResult() instanceof PrecoderResult.Feasible feasible
                ? feasible.userPowerW()
                : new double[0],
            Optional.ofNullable(dual));
    iterations.add(iteration);
    if (candidate.precoderResult() instanceof PrecoderResult.Feasible feasible
        && (best == null || candidate.scoreW() <= best.scoreW())) {
      best = new BestPoint(feasible, candidate.scoreW(), candidate.b(), iteration);
    }
    monitor.iterated(iteration);
    if (stage == SolverStage.TILE) {
      progress(
          "running up to " + settings.iterations() + " iterations",
          Math.min(1, (double) iterations.size() / settings.iterations()));
    }
  }

  private boolean meetsTargets(FeasibleSolution solution) {
    return IntStream.range(0, problem.users())
        .allMatch(i -> solution.sinr()[i] >= problem.sinrTargets()[i] * (1 - SINR_TOLERANCE));
  }
}
