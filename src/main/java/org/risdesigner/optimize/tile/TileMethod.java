package org.risdesigner.optimize.tile;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.channel.Tiling;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.optimize.BeamWeights;
import org.risdesigner.optimize.DualTrace;
import org.risdesigner.optimize.Optimizer;
import org.risdesigner.optimize.Precoder;
import org.risdesigner.optimize.PrecoderResult;
import org.risdesigner.optimize.SolverRun;
import org.risdesigner.optimize.SolverStage;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.Termination;
import org.risdesigner.optimize.TileBeams;

/**
 * Algorithm 1 of Palmucci et al.: alternates the optimal precoder (PO) with the tiles' beam weights
 * (TO2).
 *
 * <p>It iterates on the relaxed weights, whose power never rises. Each iteration is also projected
 * onto the unit circle and precoded there, which is the power that real panels achieve. The
 * projection is not fed back, since that would lose the monotone fall. An iteration aims to raise a
 * user's amplitude only by (1+Γ)/Γ, so high targets need many.
 */
public final class TileMethod implements Optimizer {
  private static final int MAX_STARTS = 8;
  private static final int MAX_HALVINGS = 8;

  @Override
  public Termination optimize(SolverRun run) {
    TileBeams beams = run.beams();
    return new Alternation(
            run, beams, new TileChannel(run.problem().channels(), beams, run::checkpoint))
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

  private record Alternation(SolverRun run, TileBeams beams, TileChannel cascade) {
    Termination fromRandomStart() {
      RandomStream random = run.random("start");
      for (int attempt = 1; ; attempt++) {
        ComplexVector x = randomStart(random, beams.blocks());
        PrecoderResult precoderResult = Precoder.solve(cascade.channel(x), targets());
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
      TileStep last = null;
      if (beams.blocks().total() == 0) {
        return Termination.DIRECT_LINK_ALONE;
      }
      for (int done = 1; done < run.settings().iterations(); done++) {
        run.checkpoint();
        // Tile configuration: the MMSE receivers for this precoder, then TO2.
        TileProblem problem =
            cascade.tileProblem(state.x(), state.precoderResult().beams(), targets());
        Optional<TileStep> step =
            TileStep.solve(problem, state.x(), last, run.settings().dual(), run::checkpoint);
        if (step.isEmpty()) {
          return new Termination(
              SolverStatus.NUMERICAL_FAILURE, Termination.Reason.ROUNDING_IN_TILE_STEP);
        }
        // Precoding: PO at the new weights.
        Optional<State> next = descend(state, step.get().x());
        if (next.isEmpty()) {
          return new Termination(SolverStatus.CONVERGED);
        }
        double change = change(state.precoderResult().beams(), next.get().precoderResult().beams());
        state = next.get();
        last = step.get();
        record(state, last.trace());
        if (change <= run.settings().tolerance()) {
          return new Termination(SolverStatus.CONVERGED);
        }
      }
      return new Termination(SolverStatus.ITERATION_LIMIT);
    }

    /**
     * An exact tile step cannot raise the power. One that is only nearly exact can, and is then
     * shortened.
     */
    private Optional<State> descend(State from, ComplexVector proposed) {
      ComplexVector x = proposed;
      for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
        if (Precoder.solve(cascade.channel(x), targets(), from.precoderResult())
                instanceof PrecoderResult.Feasible feasible
            && feasible.powerW() <= from.precoderResult().powerW()) {
          return Optional.of(new State(x, feasible));
        }
        x = x.copy().add(1, from.x()).scale(0.5);
      }
      return Optional.empty();
    }

    private void record(State state, @Nullable DualTrace dual) {
      ComplexVector relaxed = beams.reflection(state.x());
      ComplexVector projected = run.elements().project(relaxed.copy());
      run.record(
          SolverStage.TILE,
          new SolverRun.Point(projected, run.precode(projected, state.precoderResult())),
          new SolverRun.Point(relaxed, state.precoderResult()),
          new BeamWeights(beams.alpha(state.x())),
          dual);
    }

    private double[] targets() {
      return run.problem().sinrTargets();
    }

    /** The paper's Δ. The precoder fixes each beam's phase, so a mere rotation does not count. */
    private static double change(ComplexMatrix before, ComplexMatrix after) {
      return IntStream.range(0, before.rows())
          .mapToDouble(
              i ->
                  Math.sqrt(
                      after.row(i).copy().add(-1, before.row(i)).norm2() / before.row(i).norm2()))
          .sum();
    }
  }
}
