package org.risdesigner;

import java.util.ArrayList;
import java.util.List;
import org.risdesigner.optimize.Iteration;
import org.risdesigner.optimize.IterationListener;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.catalog.MethodCatalog;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.task.Progress;

/** Keeps the iterations of a run, and cancels it after so many. */
public record CancelAfter(int count, List<Iteration> heard) implements Progress, IterationListener {
  public CancelAfter(int count) {
    this(count, new ArrayList<>());
  }

  /** Solves a problem, until this cancels it. */
  public SolverResult solve(PowerProblem problem, OptimizerSettings settings, long seed) {
    return MethodCatalog.solve(problem, settings, seed, this, this);
  }

  @Override
  public void iterated(Iteration iteration) {
    heard.add(iteration);
  }

  @Override
  public boolean cancelled() {
    return heard.size() >= count;
  }
}
