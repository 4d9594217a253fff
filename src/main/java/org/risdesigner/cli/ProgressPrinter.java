package org.risdesigner.cli;

import java.io.PrintWriter;
import org.risdesigner.optimize.Iteration;
import org.risdesigner.optimize.SolverMonitor;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.text.NumberText;

/** Prints the progress of a long run, at most once every two seconds. */
final class ProgressPrinter implements SolverMonitor {
  private static final long MIN_INTERVAL_NANOS = 2_000_000_000L;

  private final PrintWriter err;
  private long lastPrintNanos = System.nanoTime();
  private String lastLine = "";

  ProgressPrinter(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void iterated(Iteration iteration) {
    if (Double.isFinite(iteration.powerW())) {
      print(
          "iteration "
              + iteration.number()
              + ": "
              + NumberText.fixed(Decibels.dbm(iteration.powerW()), 2)
              + " dBm");
    }
  }

  @Override
  public void tracing(double share) {
    print("tracing paths: " + Math.round(100 * share) + "%");
  }

  @Override
  public void drawing(double share) {
    print("moving the users: " + Math.round(100 * share) + "%");
  }

  /** Prints a line, unless the previous line is too recent or has the same text. */
  synchronized void print(String line) {
    if (System.nanoTime() - lastPrintNanos > MIN_INTERVAL_NANOS && !line.equals(lastLine)) {
      lastPrintNanos = System.nanoTime();
      lastLine = line;
      err.println(line);
      err.flush();
    }
  }
}
