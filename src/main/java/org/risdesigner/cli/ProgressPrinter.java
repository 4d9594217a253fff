package org.risdesigner.cli;

import java.io.PrintWriter;
import org.risdesigner.optimize.Iteration;
import org.risdesigner.optimize.IterationListener;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.task.ProgressTracker;
import org.risdesigner.text.NumberText;

/** Prints the progress of long work, at most once every two seconds. */
final class ProgressPrinter extends ProgressTracker implements IterationListener {
  private static final long MIN_INTERVAL_NANOS = 2_000_000_000L;

  private final PrintWriter err;
  private long lastPrintNanos = System.nanoTime();
  private String lastLine = "";
  private volatile String lead = "";

  ProgressPrinter(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void iterated(Iteration iteration) {
    if (Double.isFinite(iteration.powerW())) {
      lead(
          "iteration "
              + iteration.number()
              + ": "
              + NumberText.fixed(Decibels.dbm(iteration.powerW()), 2)
              + " dBm");
    }
  }

  @Override
  public synchronized void report(String activity, double share) {
    super.report(activity, share);
    if (isDue()) {
      print(lead + status().text());
    }
  }

  /** Begins the later lines with these words, which may be none, in place of the last iteration. */
  void lead(String words) {
    lead = words.isEmpty() ? "" : words + "; ";
  }

  /** Prints a line, unless the previous line is too recent or has the same text. */
  synchronized void print(String line) {
    if (isDue() && !line.equals(lastLine)) {
      lastPrintNanos = System.nanoTime();
      lastLine = line;
      err.println(line);
      err.flush();
    }
  }

  private boolean isDue() {
    return System.nanoTime() - lastPrintNanos > MIN_INTERVAL_NANOS;
  }
}
