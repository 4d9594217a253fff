package org.risdesigner.cli;

import java.io.PrintWriter;
import org.risdesigner.optimize.Iteration;
import org.risdesigner.optimize.SolverMonitor;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.text.NumberText;

/** Reports on a run that takes long enough to wonder about, at most once every two seconds. */
final class ProgressPrinter implements SolverMonitor {
  private static final long PAUSE_NANOS = 2_000_000_000L;

  private final PrintWriter err;
  private long last = System.nanoTime();
  private String said = "";

  ProgressPrinter(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void iterated(Iteration iteration) {
    if (Double.isFinite(iteration.powerW())) {
      say(
          "iteration "
              + iteration.number()
              + ": "
              + NumberText.fixed(Decibels.dbm(iteration.powerW()), 2)
              + " dBm");
    }
  }

  @Override
  public void tracing(double share) {
    say("tracing paths: " + Math.round(100 * share) + "%");
  }

  /** Prints a line, unless the last is too recent or the same. */
  synchronized void say(String line) {
    if (System.nanoTime() - last > PAUSE_NANOS && !line.equals(said)) {
      last = System.nanoTime();
      said = line;
      err.println(line);
      err.flush();
    }
  }
}
