package org.risdesigner.optimize.baseline;

import org.risdesigner.channel.Channels;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.BeamWeights;
import org.risdesigner.optimize.Optimizer;
import org.risdesigner.optimize.PowerProblem;
import org.risdesigner.optimize.PrecoderResult;
import org.risdesigner.optimize.SolverRun;
import org.risdesigner.optimize.SolverStage;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.Termination;

/** The direct link alone: every element absorbs, b = 0. */
public final class NoRisMethod implements Optimizer {
  @Override
  public Termination optimize(SolverRun run) {
    PowerProblem problem = run.problem();
    PrecoderResult precoderResult = problem.precodeWithoutPanels();
    if (precoderResult instanceof PrecoderResult.Infeasible infeasible) {
      return Termination.infeasible(infeasible, problem);
    }
    Channels channels = problem.channels();
    run.record(
        SolverStage.TILE,
        new SolverRun.Point(new ComplexVector(channels.elements()), precoderResult),
        null,
        new BeamWeights(new ComplexMatrix(channels.tiling().count(), problem.users())),
        null);
    return new Termination(SolverStatus.CONVERGED);
  }
}
