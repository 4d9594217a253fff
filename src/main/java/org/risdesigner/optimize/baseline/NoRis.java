package org.risdesigner.optimize.baseline;

import org.risdesigner.channel.Channels;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.Ending;
import org.risdesigner.optimize.Optimizer;
import org.risdesigner.optimize.Precoding;
import org.risdesigner.optimize.Problem;
import org.risdesigner.optimize.Run;
import org.risdesigner.optimize.Stage;
import org.risdesigner.optimize.Status;
import org.risdesigner.optimize.Weights;

/** The direct link alone: every element absorbs, b = 0. */
public final class NoRis implements Optimizer {
  @Override
  public Ending optimize(Run run) {
    Problem problem = run.problem();
    Precoding precoding = problem.precodeWithoutPanels();
    if (precoding instanceof Precoding.Infeasible infeasible) {
      return new Ending(Status.INFEASIBLE, infeasible.reason(problem));
    }
    Channels channels = problem.channels();
    run.record(
        Stage.TILE,
        new Run.Point(new ComplexVector(channels.elements()), precoding),
        null,
        new Weights(new ComplexMatrix(channels.tiling().count(), problem.users())),
        null);
    return new Ending(Status.CONVERGED);
  }
}
