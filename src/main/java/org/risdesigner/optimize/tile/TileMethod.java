package org.risdesigner.optimize.tile;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.channel.Tiling;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.optimize.DualTrace;
import org.risdesigner.optimize.Ending;
import org.risdesigner.optimize.Optimizer;
import org.risdesigner.optimize.Precoder;
import org.risdesigner.optimize.Precoding;
import org.risdesigner.optimize.Run;
import org.risdesigner.optimize.Stage;
import org.risdesigner.optimize.Status;
import org.risdesigner.optimize.TileBeams;
import org.risdesigner.optimize.Weights;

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
  private static final int MOST_STARTS = 8;
  private static final int MOST_HALVINGS = 8;

  @Override
  public Ending optimize(Run run) {
    TileBeams beams = run.beams();
    return new Alternation(
            run, beams, new Cascade(run.problem().channels(), beams, run::checkpoint))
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
  private record State(ComplexVector x, Precoding.Feasible precoding) {}

  private record Alternation(Run run, TileBeams beams, Cascade cascade) {
    Ending fromRandomStart() {
      RandomStream random = run.random("start");
      for (int attempt = 1; ; attempt++) {
        ComplexVector x = randomStart(random, beams.blocks());
        Precoding precoding = Precoder.solve(cascade.channel(x), targets());
        if (precoding instanceof Precoding.Feasible feasible) {
          Ending ending = alternate(new State(x, feasible));
          return run.best().isPresent()
              ? ending
              : new Ending(
                  Status.INFEASIBLE,
                  "The targets can be met only by elements that amplify. Lower the targets, or use"
                      + " more tiles.");
        }
        if (attempt == MOST_STARTS && precoding instanceof Precoding.Infeasible infeasible) {
          return new Ending(Status.INFEASIBLE, infeasible.reason(run.problem()));
        }
      }
    }

    private Ending alternate(State start) {
      State state = start;
      record(state, null);
      TileStep last = null;
      if (beams.blocks().total() == 0) {
        return Ending.DIRECT_LINK_ALONE;
      }
      for (int done = 1; done < run.settings().iterations(); done++) {
        run.checkpoint();
        // Tile configuration: the MMSE receivers for this precoder, then TO2.
        TileProblem problem = cascade.tileProblem(state.x(), state.precoding().beams(), targets());
        Optional<TileStep> step =
            TileStep.solve(problem, state.x(), last, run.settings().dual(), run::checkpoint);
        if (step.isEmpty()) {
          return new Ending(
              Status.NUMERICAL_FAILURE,
              "Rounding errors ended the tile step early. This is the best point before that.");
        }
        // Precoding: PO at the new weights.
        Optional<State> next = descend(state, step.get().x());
        if (next.isEmpty()) {
          return new Ending(Status.CONVERGED);
        }
        double change = change(state.precoding().beams(), next.get().precoding().beams());
        state = next.get();
        last = step.get();
        record(state, last.trace());
        if (change <= run.settings().tolerance()) {
          return new Ending(Status.CONVERGED);
        }
      }
      return new Ending(Status.ITERATION_LIMIT);
    }

    /**
     * An exact tile step cannot raise the power. One that is only nearly exact can, and is then
     * shortened.
     */
    private Optional<State> descend(State from, ComplexVector proposed) {
      ComplexVector x = proposed;
      for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
        if (Precoder.solve(cascade.channel(x), targets(), from.precoding())
                instanceof Precoding.Feasible feasible
            && feasible.powerW() <= from.precoding().powerW()) {
          return Optional.of(new State(x, feasible));
        }
        x = x.copy().add(1, from.x()).scale(0.5);
      }
      return Optional.empty();
    }

    private void record(State state, @Nullable DualTrace dual) {
      ComplexVector relaxed = beams.reflection(state.x());
      ComplexVector projected = relaxed.copy();
      Kernels.toUnitModulus(projected, 1);
      run.record(
          Stage.TILE,
          new Run.Point(projected, run.precode(projected, state.precoding())),
          new Run.Point(relaxed, state.precoding()),
          new Weights(beams.alpha(state.x())),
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
