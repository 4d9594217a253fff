package org.risdesigner.optimize.baseline;

import java.util.Optional;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.Optimizer;
import org.risdesigner.optimize.SolverRun;
import org.risdesigner.optimize.SolverStage;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.Termination;
import org.risdesigner.optimize.problem.OperatingPoint;
import org.risdesigner.optimize.problem.PowerProblem;

/** One draw of independent, uniform phases, with the optimal precoder for it. */
public final class RandomPhasesMethod implements Optimizer {
  @Override
  public Termination optimize(SolverRun run) {
    PowerProblem problem = run.problem();
    ComplexVector b = run.elements().random(run.random("phases"), problem.channels().elements());
    Optional<OperatingPoint> point = problem.at(b, null);
    if (point.isEmpty()) {
      return Termination.infeasibleAt(b, problem);
    }
    run.record(SolverStage.TILE, point.get());
    return new Termination(SolverStatus.CONVERGED);
  }
}
