package org.risdesigner;

import java.util.ArrayList;
import java.util.List;
import org.risdesigner.optimize.Iteration;
import org.risdesigner.optimize.SolverMonitor;

/** Keeps the iterations of a run, and cancels it after so many. */
public record CancelAfter(int count, List<Iteration> heard) implements SolverMonitor {
  public CancelAfter(int count) {
    this(count, new ArrayList<>());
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
