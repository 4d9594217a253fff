package org.risdesigner.optimize.baseline;

import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.Optimizer;
import org.risdesigner.optimize.PowerProblem;
import org.risdesigner.optimize.PrecoderResult;
import org.risdesigner.optimize.SolverRun;
import org.risdesigner.optimize.SolverStage;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.Termination;

/** One draw of independent, uniform phases, with the optimal precoder for it. */
public final class RandomPhasesMethod implements Optimizer {
  @Override
  public Termination optimize(SolverRun run) {
    PowerProblem problem = run.problem();
    ComplexVector b = run.elements().random(run.random("phases"), problem.channels().elements());
    PrecoderResult precoderResult = run.precode(b, null);
    if (precoderResult instanceof PrecoderResult.Infeasible infeasible) {
      return Termination.infeasible(infeasible, problem);
    }
    run.record(SolverStage.TILE, new SolverRun.Point(b, precoderResult));
    return new Termination(SolverStatus.CONVERGED);
  }
}
