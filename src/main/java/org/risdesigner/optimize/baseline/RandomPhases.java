package org.risdesigner.optimize.baseline;

import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.Ending;
import org.risdesigner.optimize.Optimizer;
import org.risdesigner.optimize.Precoding;
import org.risdesigner.optimize.Problem;
import org.risdesigner.optimize.Run;
import org.risdesigner.optimize.Stage;
import org.risdesigner.optimize.Status;

/** One draw of independent, uniform phases, with the optimal precoder for it. */
public final class RandomPhases implements Optimizer {
  @Override
  public Ending optimize(Run run) {
    Problem problem = run.problem();
    ComplexVector b = run.random("phases").phasors(problem.channels().elements());
    Precoding precoding = run.precode(b, null);
    if (precoding instanceof Precoding.Infeasible infeasible) {
      return new Ending(Status.INFEASIBLE, infeasible.reason(problem));
    }
    run.record(Stage.TILE, new Run.Point(b, precoding));
    return new Ending(Status.CONVERGED);
  }
}
