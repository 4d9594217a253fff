package org.risdesigner.optimize.catalog;

import java.util.List;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.Optimizer;
import org.risdesigner.optimize.RateGoal;
import org.risdesigner.optimize.SolverRun;
import org.risdesigner.optimize.SolverStage;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.Termination;
import org.risdesigner.optimize.cell.CellModel;
import org.risdesigner.optimize.cell.ElementModel;
import org.risdesigner.optimize.problem.OperatingPoint;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.Method;
import org.risdesigner.scenario.OptimizerSettings;

/**
 * Stands in for every method where no panel carries anything. The precoders are then the whole
 * answer, and finding them once is enough.
 */
final class DirectLinkAlone implements Optimizer {
  /**
   * The paper's problem is solved at once by any method, and cells with states must still be given
   * one.
   */
  static boolean suits(PowerProblem problem, OptimizerSettings settings) {
    return !problem.isNarrowband()
        && (problem.channels().elements() == 0
            || !new ElementModel(problem.cells(), settings).any(CellModel::isDiscrete))
        && problem.hasOnlyDirectLinks();
  }

  @Override
  public Termination optimize(SolverRun run) {
    PowerProblem stated = run.problem();
    boolean usesPanels = run.settings().method().has(Method.Trait.USES_PANELS);
    ComplexVector none = new ComplexVector(stated.channels().elements());
    ComplexVector b = usesPanels ? run.elements().project(none) : none;
    if (run.settings().goal() == OptimizerSettings.Goal.RATE) {
      RateGoal.spendBudget(run, stated, b);
    } else {
      run.withoutPanels()
          .ifPresent(
              found ->
                  run.record(
                      SolverStage.TILE, new OperatingPoint(b, List.of(found), found.costW())));
    }
    return run.best().isEmpty()
        ? Termination.infeasibleAt(b, stated)
        : usesPanels ? Termination.DIRECT_LINK_ALONE : new Termination(SolverStatus.CONVERGED);
  }
}
