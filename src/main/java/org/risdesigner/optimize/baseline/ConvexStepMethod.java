package org.risdesigner.optimize.baseline;

import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.optimize.Optimizer;
import org.risdesigner.optimize.SolverRun;
import org.risdesigner.optimize.SolverStage;
import org.risdesigner.optimize.Termination;
import org.risdesigner.optimize.precoder.PrecoderResult;
import org.risdesigner.optimize.problem.OperatingPoint;

/**
 * The base class of the SDR and SCA baselines. Both find a feasible starting point, and then solve
 * convex subproblems until the power hardly falls.
 */
abstract class ConvexStepMethod implements Optimizer {
  private static final int MAX_STARTS = 8;

  /** Returns the coefficients to try first. */
  abstract ComplexVector start(SolverRun run);

  /** Iterates from a feasible point, which is already recorded. */
  abstract Termination iterate(SolverRun run, OperatingPoint first);

  @Override
  public final Termination optimize(SolverRun run) {
    RandomStream random = run.random("restart");
    ComplexVector b = start(run);
    for (int attempt = 1; ; attempt++) {
      PrecoderResult precoderResult = run.problem().precode(b, null);
      if (precoderResult instanceof PrecoderResult.Feasible feasible) {
        OperatingPoint first = new OperatingPoint(b, feasible);
        run.record(SolverStage.TILE, first);
        return run.beams().blocks().total() == 0
            ? Termination.DIRECT_LINK_ALONE
            : iterate(run, first);
      }
      if (attempt == MAX_STARTS && precoderResult instanceof PrecoderResult.Infeasible infeasible) {
        return Termination.infeasible(infeasible, run.problem());
      }
      b = run.elements().random(random, b.length());
    }
  }
}
