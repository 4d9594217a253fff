package org.risdesigner.optimize.rival;

import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.optimize.Ending;
import org.risdesigner.optimize.Optimizer;
import org.risdesigner.optimize.Precoding;
import org.risdesigner.optimize.Run;
import org.risdesigner.optimize.Stage;
import org.risdesigner.optimize.Status;

/**
 * What both rival methods do: from a first point, take convex steps until the power hardly falls.
 */
abstract class Descent implements Optimizer {
  private static final int MOST_STARTS = 8;

  /** Coefficients with a precoder that meets the targets. */
  record State(ComplexVector b, Precoding.Feasible precoding) {}

  /** Returns the coefficients to try first. */
  abstract ComplexVector start(Run run);

  /** Iterates from a feasible point, which is already recorded. */
  abstract Ending iterate(Run run, State first);

  @Override
  public final Ending optimize(Run run) {
    RandomStream random = run.random("restart");
    ComplexVector b = start(run);
    for (int attempt = 1; ; attempt++) {
      Precoding precoding = run.precode(b, null);
      if (precoding instanceof Precoding.Feasible feasible) {
        run.record(Stage.TILE, new Run.Point(b, feasible));
        return run.beams().blocks().total() == 0
            ? Ending.DIRECT_LINK_ALONE
            : iterate(run, new State(b, feasible));
      }
      if (attempt == MOST_STARTS && precoding instanceof Precoding.Infeasible infeasible) {
        return new Ending(Status.INFEASIBLE, infeasible.reason(run.problem()));
      }
      b = random.phasors(b.length());
    }
  }
}
