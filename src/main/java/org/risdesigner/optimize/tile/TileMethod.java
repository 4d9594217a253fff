package org.risdesigner.optimize.tile;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.channel.Channels;
import org.risdesigner.channel.Tiling;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.optimize.BeamWeights;
import org.risdesigner.optimize.DualTrace;
import org.risdesigner.optimize.Optimizer;
import org.risdesigner.optimize.SolverRun;
import org.risdesigner.optimize.SolverStage;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.Termination;
import org.risdesigner.optimize.TileBeams;
import org.risdesigner.optimize.precoder.Precoder;
import org.risdesigner.optimize.precoder.PrecoderResult;
import org.risdesigner.optimize.problem.Effort;
import org.risdesigner.optimize.problem.OperatingPoint;
import org.risdesigner.optimize.problem.PowerProblem;

/**
 * Algorithm 1 of Palmucci et al.: alternates the precoder problem with the tile problem, which
 * chooses the tiles' beam weights.
 *
 * <p>It iterates on the relaxed weights, whose power never rises. Each iteration is also projected
 * onto the unit circle and precoded there, which is the power that real panels achieve. The
 * projection is not fed back, since the power would then no longer fall monotonically. An iteration
 * aims to raise a user's amplitude only by (1+Γ)/Γ, so high targets need many iterations.
 */
public final class TileMethod implements Optimizer {
  private static final int MAX_STARTS = 8;
  private static final int MAX_HALVINGS = 8;

  /**
   * The most multiply-adds that the tile steps of a mere start may take together, which is about a
   * second. A descent over all phases gains more in that time than further tile steps do.
   */
  public static final double MAX_START_OPERATIONS = 2e9;

  /** A quick start takes at most this many iterations. */
  private static final int QUICK_ITERATIONS = 6;

  private final boolean isStart;
  private final int maxIterations;

  /** Creates the method as the paper has it. */
  public TileMethod() {
    this(false, Integer.MAX_VALUE);
  }

  private TileMethod(boolean isStart, int maxIterations) {
    this.maxIterations = maxIterations;
    this.isStart = isStart;
  }

  /**
   * Returns the method as the start of a refinement. It finds the achievable powers in single
   * precision, and takes fewer iterations where they are very costly.
   */
  public static TileMethod asStart(Effort effort) {
    return new TileMethod(true, effort == Effort.QUICK ? QUICK_ITERATIONS : Integer.MAX_VALUE);
  }

  /** Estimates the multiply-adds of one tile step, if every tile has a beam for each user. */
  public static double operationsPerIteration(int users, Tiling tiling) {
    return TileStep.operations(
        users,
        Tiling.ofSizes(
            IntStream.range(0, tiling.count())
                .map(k -> Math.min(users, tiling.size(k)))
                .toArray()));
  }

  @Override
  public Termination optimize(SolverRun run) {
    TileBeams beams = run.beams();
    Channels channels = run.problem().channels();
    int iterations = Math.min(maxIterations, run.settings().iterations());
    if (isStart) {
      iterations =
          (int)
              Math.min(
                  iterations,
                  1 + MAX_START_OPERATIONS / TileStep.operations(channels.users(), beams.blocks()));
    }
    return new Alternation(
            run,
            beams,
            iterations > 1
                ? Optional.of(new TileChannel(channels, beams, run.progress()))
                : Optional.empty(),
            isStart ? run.fastProblem() : run.problem(),
            iterations)
        .fromRandomStart();
  }

  /** Draws coordinates uniformly from each tile's unit sphere. */
  static ComplexVector randomStart(RandomStream random, Tiling blocks) {
    ComplexVector x = random.complexNormal(blocks.total());
    for (int k = 0; k < blocks.count(); k++) {
      x.scale(1 / Math.sqrt(x.norm2(blocks.from(k), blocks.to(k))), blocks.from(k), blocks.to(k));
    }
    return x;
  }

  /** Relaxed coordinates with their optimal precoder. */
  private record State(ComplexVector x, PrecoderResult.Feasible precoderResult) {}

  /**
   * One run of the alternation.
   *
   * @param tileChannel empty if no tile step is taken, since it is costly to build
   * @param projectedProblem the problem in the precision that the achievable powers need
   */
  private record Alternation(
      SolverRun run,
      TileBeams beams,
      Optional<TileChannel> tileChannel,
      PowerProblem projectedProblem,
      int iterations) {
    Termination fromRandomStart() {
      RandomStream random = run.random("start");
      for (int attempt = 1; ; attempt++) {
        ComplexVector x = randomStart(random, beams.blocks());
        PrecoderResult precoderResult = precode(x, null);
        if (precoderResult instanceof PrecoderResult.Feasible feasible) {
          Termination termination = alternate(new State(x, feasible));
          return run.best().isPresent()
              ? termination
              : new Termination(SolverStatus.INFEASIBLE, Termination.Reason.NEEDS_AMPLIFICATION);
        }
        if (attempt == MAX_STARTS
            && precoderResult instanceof PrecoderResult.Infeasible infeasible) {
          return Termination.infeasible(infeasible, run.problem());
        }
      }
    }

    private Termination alternate(State start) {
      State state = start;
      record(state, null);
      TileStep previousStep = null;
      if (beams.blocks().total() == 0) {
        return Termination.DIRECT_LINK_ALONE;
      }
      for (int iteration = 1; iteration < iterations; iteration++) {
        run.progress().checkpoint();
        // Tile configuration: find this precoder's MMSE receivers, then solve the tile problem.
        TileProblem problem =
            tileChannel
                .orElseThrow()
                .tileProblem(state.x(), state.precoderResult().beams(), targets());
        Optional<TileStep> step =
            TileStep.solve(problem, state.x(), previousStep, run.settings().dual(), run.progress());
        if (step.isEmpty()) {
          return new Termination(
              SolverStatus.NUMERICAL_FAILURE, Termination.Reason.ROUNDING_IN_TILE_STEP);
        }
        // Precoding: solve the precoder problem at the new weights.
        Optional<State> next = backtrack(state, step.get().x());
        if (next.isEmpty()) {
          return new Termination(SolverStatus.CONVERGED);
        }
        double change =
            relativeChange(state.precoderResult().beams(), next.get().precoderResult().beams());
        state = next.get();
        previousStep = step.get();
        record(state, previousStep.trace());
        if (change <= run.settings().tolerance()) {
          return new Termination(SolverStatus.CONVERGED);
        }
      }
      return new Termination(SolverStatus.ITERATION_LIMIT);
    }

    /**
     * Moves to the proposed coordinates, halving the step while it raises the power. An exact tile
     * step cannot raise the power, but one that is only nearly exact can.
     */
    private Optional<State> backtrack(State from, ComplexVector proposed) {
      ComplexVector x = proposed;
      for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
        if (precode(x, from.precoderResult()) instanceof PrecoderResult.Feasible feasible
            && feasible.powerW() <= from.precoderResult().powerW()) {
          return Optional.of(new State(x, feasible));
        }
        x = x.copy().add(1, from.x()).scale(0.5);
      }
      return Optional.empty();
    }

    private PrecoderResult precode(ComplexVector x, PrecoderResult.@Nullable Feasible nearby) {
      return tileChannel
          .map(affine -> Precoder.solve(affine.channel(x), targets(), nearby))
          .orElseGet(() -> run.problem().precode(beams.reflection(x), nearby));
    }

    private void record(State state, @Nullable DualTrace dual) {
      ComplexVector relaxed = beams.reflection(state.x());
      ComplexVector projected = run.elements().project(relaxed.copy());
      OperatingPoint relaxedPoint = new OperatingPoint(relaxed, state.precoderResult());
      run.record(
          SolverStage.TILE,
          projected,
          projectedProblem.at(projected, relaxedPoint),
          relaxedPoint,
          new BeamWeights(beams.alpha(state.x())),
          dual);
    }

    private double[] targets() {
      return run.problem().sinrTargets();
    }

    /**
     * Returns the paper's Δ, the relative change of the precoder. The solver fixes each beam's
     * phase, so a mere rotation of a beam does not count.
     */
    private static double relativeChange(ComplexMatrix before, ComplexMatrix after) {
      return IntStream.range(0, before.rows())
          .mapToDouble(
              i ->
                  Math.sqrt(
                      after.row(i).copy().add(-1, before.row(i)).norm2() / before.row(i).norm2()))
          .sum();
    }
  }
}
