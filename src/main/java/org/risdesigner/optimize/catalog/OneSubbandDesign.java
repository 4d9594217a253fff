package org.risdesigner.optimize.catalog;

import java.util.Optional;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.Optimizer;
import org.risdesigner.optimize.RateGoal;
import org.risdesigner.optimize.SolverStage;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.Termination;
import org.risdesigner.optimize.precoder.SumRate;
import org.risdesigner.optimize.problem.OperatingPoint;
import org.risdesigner.optimize.problem.PowerProblem;

/**
 * Lets a method that knows only the paper's problem work on another: it designs the phases for the
 * least power in the middle subband, and each iteration is judged by the true problem.
 */
final class OneSubbandDesign {
  /** Targets that one subband cannot carry are lowered in these steps, at most this often. */
  private static final double LOWERING_DB = 3;

  private static final int MAX_LOWERINGS = 12;

  private OneSubbandDesign() {}

  /**
   * Returns the method for any problem.
   *
   * @param isStart whether a refinement follows, so that the iterations may be judged roughly
   */
  static Optimizer of(Optimizer method, boolean isStart) {
    return run -> {
      PowerProblem whole = run.problem();
      if (whole.isNarrowband()) {
        return method.optimize(run);
      }
      PowerProblem judged = isStart ? run.fastProblem().withSpreadHeld() : whole;
      ComplexVector random =
          run.elements().random(run.random("design"), whole.channels().elements());
      Optional<OperatingPoint> unsteered = judged.at(random, null);
      if (unsteered.isEmpty()) {
        return Termination.infeasibleAt(random, whole);
      }
      Termination termination =
          run.onSimplerProblem(
              method,
              servable(whole, random),
              isStart && unsteered.get().band().schedule().isSplit()
                  ? judged.spreadLike(unsteered.get().band())
                  : judged);
      if (run.best().isPresent()) {
        return termination;
      }
      run.record(SolverStage.TILE, unsteered.get());
      return new Termination(SolverStatus.CONVERGED);
    };
  }

  /** Returns the middle subband's problem, with targets that it can meet. */
  private static PowerProblem servable(PowerProblem whole, ComplexVector b) {
    PowerProblem middle = whole.middleSubbandAlone();
    if (whole.precoding() instanceof SumRate) {
      PowerProblem equal = middle.withSinrTargets(ComplexVector.ones(whole.users()).re());
      double headroomDb = RateGoal.headroomDb(equal, b);
      return Double.isFinite(headroomDb) ? equal.raisedBy(headroomDb) : equal;
    }
    for (int step = 0; step < MAX_LOWERINGS && middle.at(b, null).isEmpty(); step++) {
      middle = middle.raisedBy(-LOWERING_DB);
    }
    return middle;
  }
}
