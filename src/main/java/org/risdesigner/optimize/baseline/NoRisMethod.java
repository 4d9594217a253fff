package org.risdesigner.optimize.baseline;

import java.util.List;
import java.util.Optional;
import org.risdesigner.channel.Channels;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.BeamWeights;
import org.risdesigner.optimize.Optimizer;
import org.risdesigner.optimize.SolverRun;
import org.risdesigner.optimize.SolverStage;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.Termination;
import org.risdesigner.optimize.precoder.BandPrecoder;
import org.risdesigner.optimize.problem.OperatingPoint;
import org.risdesigner.optimize.problem.PowerProblem;

/** The direct link alone: every element absorbs, b = 0. */
public final class NoRisMethod implements Optimizer {
  @Override
  public Termination optimize(SolverRun run) {
    PowerProblem problem = run.problem();
    Channels channels = problem.channels();
    ComplexVector nothing = new ComplexVector(channels.elements());
    Optional<BandPrecoder> precoders = run.withoutPanels();
    if (precoders.isEmpty()) {
      return Termination.infeasibleAt(nothing, problem);
    }
    run.record(
        SolverStage.TILE,
        new OperatingPoint(nothing, List.of(precoders.get()), precoders.get().costW()),
        new BeamWeights(new ComplexMatrix(channels.tiling().count(), problem.users())));
    return new Termination(SolverStatus.CONVERGED);
  }
}
