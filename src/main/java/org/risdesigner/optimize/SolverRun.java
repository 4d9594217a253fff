package org.risdesigner.optimize;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.optimize.cell.ElementModel;
import org.risdesigner.optimize.precoder.BandPrecoder;
import org.risdesigner.optimize.precoder.LeastPower;
import org.risdesigner.optimize.precoder.PowerSplit;
import org.risdesigner.optimize.problem.ChannelSet;
import org.risdesigner.optimize.problem.OperatingPoint;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.Method;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.task.Progress;

/**
 * One run in progress: gives a method its inputs, records its iterations, keeps its best point and
 * checks it.
 */
public final class SolverRun {
  /** The fraction by which a recomputed SINR may fall short of its target, which is 4e-6 dB. */
  private static final double SINR_TOLERANCE = 1e-6;

  /** Other turns must save this share of the power. */
  private static final double MIN_REPLANNING_GAIN = 4e-3;

  private static final String WITHOUT_PANELS = "finding the beams without panels";

  private record BestPoint(OperatingPoint point, Iteration iteration) {}

  private PowerProblem problem;
  private final OptimizerSettings settings;
  private final ElementModel elements;
  private final long seed;
  private final Progress progress;
  private final IterationListener listener;
  private final List<Iteration> iterations = new ArrayList<>();
  private @Nullable BestPoint best;
  private @Nullable TileBeams beams;
  private @Nullable List<ChannelSet> fastSets;
  private Optional<BandPrecoder> withoutPanels = Optional.empty();

  /**
   * The problem by which iterations are judged while a method works on a simpler one, if it does.
   */
  private @Nullable PowerProblem judge;

  private @Nullable OperatingPoint lastJudged;

  private SolverRun(
      PowerProblem problem,
      OptimizerSettings settings,
      ElementModel elements,
      long seed,
      Progress progress,
      IterationListener listener) {
    this.problem = problem.withLossInChannels().withProgress(progress.withGrace());
    this.settings = settings;
    this.elements = elements;
    this.seed = seed;
    this.progress = progress;
    this.listener = listener;
  }

  /** Runs a method. It returns a result however the method ends, even if it is cancelled. */
  public static SolverResult execute(
      Optimizer method,
      PowerProblem problem,
      OptimizerSettings settings,
      long seed,
      Progress progress,
      IterationListener listener) {
    long started = System.nanoTime();
    SolverRun run =
        new SolverRun(
            problem,
            settings,
            new ElementModel(problem.cells(), settings),
            seed,
            progress,
            listener);
    Termination termination =
        run.untilCancelled(
            same -> {
              run.solveWithoutPanels();
              return method.optimize(run);
            });
    Optional<FeasibleSolution> solution =
        Optional.ofNullable(run.best)
            .map(best -> FeasibleSolution.of(problem, best.point(), best.iteration()));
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
        run.withoutPanels.stream().mapToDouble(BandPrecoder::powerW).findAny(),
        List.copyOf(run.iterations),
        Duration.ofNanos(System.nanoTime() - started));
  }

  /** Returns the problem with the cells' loss in its channels. */
  public PowerProblem problem() {
    return problem;
  }

  /** Goes on with other targets or further channel sets, and discards the best point. */
  public void restate(PowerProblem next) {
    fastSets = next.sets().equals(problem.sets()) ? fastSets : null;
    problem = next;
    discardBest();
    solveWithoutPanels();
  }

  private void solveWithoutPanels() {
    if (problem.precoding() instanceof LeastPower) {
      progress.report(WITHOUT_PANELS, 0);
      withoutPanels = problem.precodeWithoutPanels();
      withoutPanels.ifPresent(found -> listener.withoutPanels(found.powerW()));
    }
  }

  /** Returns the precoders for the direct link alone, if that can meet the targets. */
  public Optional<BandPrecoder> withoutPanels() {
    progress.report(WITHOUT_PANELS, 0);
    return problem.precoding() instanceof LeastPower
        ? withoutPanels
        : problem.precodeWithoutPanels();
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

  /**
   * Runs a method on a simpler problem that has the same elements. Each of its iterations is
   * recorded with what its coefficients achieve in {@code judged}.
   */
  public Termination onSimplerProblem(Optimizer method, PowerProblem simpler, PowerProblem judged) {
    PowerProblem whole = problem;
    List<ChannelSet> wholeFastSets = fastSets;
    problem = simpler;
    fastSets = null;
    judge = judged;
    lastJudged = null;
    try {
      return method.optimize(this);
    } finally {
      problem = whole;
      fastSets = wholeFastSets;
      judge = null;
    }
  }

  /**
   * Runs a method from the same seed on a variant of this run's problem, and returns its best
   * point. Nothing is recorded here.
   */
  public Optional<OperatingPoint> bestOfVariant(Optimizer method, PowerProblem variant) {
    SolverRun other =
        new SolverRun(variant, settings, elements, seed, progress.quiet(), IterationListener.NONE);
    other.beams = beams;
    method.optimize(other);
    return other.bestPoint();
  }

  /** Returns the stage of the last iteration. */
  public SolverStage lastStage() {
    return iterations.isEmpty() ? SolverStage.TILE : iterations.get(iterations.size() - 1).stage();
  }

  /**
   * Records a split as a further iteration of the last stage, and makes it the best point whatever
   * came before.
   */
  public void recordAlone(ComplexVector b, PowerSplit split) {
    discardBest();
    record(
        lastStage(), new OperatingPoint(b, List.of(split.precoders()), split.precoders().costW()));
  }

  /** Returns the progress, at whose checkpoints a cancelled method ends. */
  public Progress progress() {
    return progress;
  }

  /** Returns the tiles' beams, which are built once for all stages. */
  public TileBeams beams() {
    if (beams == null) {
      progress.report("building the tiles' beams", 0);
      beams = new TileBeams(problem.channels(), progress);
    }
    return beams;
  }

  /**
   * Returns the problem with its sums in single precision where that is faster. They are built once
   * for all stages.
   */
  public PowerProblem fastProblem() {
    if (fastSets == null) {
      fastSets = problem.sets().stream().map(ChannelSet::fastest).toList();
    }
    return problem.withSets(fastSets);
  }

  /**
   * Precodes the best point anew in double precision, without which it would not quite meet the
   * targets.
   */
  public void precodeBestExactly() {
    BestPoint rounded = best;
    if (rounded != null) {
      best =
          problem
              .at(rounded.point().b(), rounded.point())
              .map(exact -> new BestPoint(exact, rounded.iteration()))
              .orElse(null);
    }
  }

  /**
   * Plans the turns anew at the best point's coefficients, since a descent keeps the slots that it
   * started with. If that saves power, it records the point and returns it.
   */
  public Optional<OperatingPoint> replanBest(PowerProblem inPrecision) {
    Optional<OperatingPoint> better =
        bestPoint()
            .filter(point -> inPrecision.allowsTurns())
            .flatMap(
                point ->
                    inPrecision
                        .spreadLike(point.band())
                        .at(point.b(), null)
                        .filter(next -> next.costW() < (1 - MIN_REPLANNING_GAIN) * point.costW()));
    better.ifPresent(point -> record(lastStage(), point));
    return better;
  }

  /** Returns the coefficients of the best recorded point that meets the targets. */
  public Optional<ComplexVector> best() {
    return bestPoint().map(OperatingPoint::b);
  }

  /** Returns the best recorded point that meets the targets. */
  public Optional<OperatingPoint> bestPoint() {
    return Optional.ofNullable(best).map(BestPoint::point);
  }

  /** Discards the best point, for a stage whose constraints the earlier points do not meet. */
  public void discardBest() {
    best = null;
  }

  /** Records an iteration that has no relaxed point. Its α is fitted to the point. */
  public void record(SolverStage stage, OperatingPoint point) {
    record(stage, point, beams().weightsOf(point.b()));
  }

  /** Records an iteration that has no relaxed point, and whose α is known. */
  public void record(SolverStage stage, OperatingPoint point, BeamWeights weights) {
    record(stage, point.b(), Optional.of(point), null, weights, null);
  }

  /** Records an iteration at these coefficients, whether or not they can meet the targets. */
  public void record(SolverStage stage, ComplexVector b) {
    record(stage, b, problem.at(b, null), null, beams().weightsOf(b), null);
  }

  /**
   * Records an iteration, and keeps it if it is the best so far.
   *
   * @param achievable the point at the coefficients {@code b}, unless they cannot meet the targets
   * @param relaxed the point under the global constraint, which is the candidate for the best point
   *     if projection is off
   */
  public void record(
      SolverStage stage,
      ComplexVector b,
      Optional<OperatingPoint> achievable,
      @Nullable OperatingPoint relaxed,
      BeamWeights weights,
      @Nullable DualTrace dual) {
    boolean amplifies = relaxed != null && settings.relaxed();
    if (judge == null) {
      add(stage, b, achievable, relaxed, weights, dual);
      return;
    }
    Optional<OperatingPoint> judged =
        judge.at(amplifies ? Objects.requireNonNull(relaxed).b() : b, lastJudged);
    lastJudged = judged.orElse(null);
    add(stage, b, judged, amplifies ? lastJudged : null, weights, dual);
  }

  private void add(
      SolverStage stage,
      ComplexVector b,
      Optional<OperatingPoint> achievable,
      @Nullable OperatingPoint relaxed,
      BeamWeights weights,
      @Nullable DualTrace dual) {
    Optional<OperatingPoint> candidate =
        relaxed != null && settings.relaxed() ? Optional.of(relaxed) : achievable;
    Iteration iteration =
        new Iteration(
            iterations.size() + 1,
            stage,
            achievable.map(point -> point.band().powerW()).orElse(Double.POSITIVE_INFINITY),
            relaxed == null ? OptionalDouble.empty() : OptionalDouble.of(relaxed.costW()),
            weights,
            new PhaseSnapshot(b),
            candidate.map(point -> point.band().userPowerW()).orElse(new double[0]),
            candidate.map(point -> point.band().sinr()).orElse(new double[0]),
            candidate
                .map(
                    point ->
                        Objects.requireNonNullElse(judge, problem).stations().servers(point.band()))
                .orElse(new int[0]),
            Optional.ofNullable(dual));
    iterations.add(iteration);
    if (candidate.isPresent()
        && (best == null || candidate.get().costW() <= best.point().costW())) {
      best = new BestPoint(candidate.get(), iteration);
    }
    listener.iterated(iteration);
    if (stage == SolverStage.TILE
        && b.length() > 0
        && settings.method().has(Method.Trait.STEERS_PANELS)) {
      progress.report(
          "running up to " + settings.iterations() + " iterations",
          Math.min(1, (double) iterations.size() / settings.iterations()));
    }
  }

  /** The sum rate has no targets, so its solution must give the SINRs that were computed for it. */
  private boolean meetsTargets(FeasibleSolution solution) {
    double[] needed =
        problem.precoding() instanceof LeastPower
            ? problem.sinrTargets()
            : bestPoint().orElseThrow().band().sinr();
    return IntStream.range(0, problem.users())
        .allMatch(i -> solution.sinr()[i] >= needed[i] * (1 - SINR_TOLERANCE));
  }
}
