package org.risdesigner.cli;

import java.io.PrintWriter;
import java.util.function.BooleanSupplier;
import org.risdesigner.optimize.Iteration;
import org.risdesigner.optimize.SolverMonitor;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.text.NumberText;
import org.risdesigner.text.ProgressText;

/** Prints the progress of a long run, at most once every two seconds. */
final class ProgressPrinter implements SolverMonitor {
  private static final long MIN_INTERVAL_NANOS = 2_000_000_000L;

  private final PrintWriter err;
  private final BooleanSupplier cancelled;
  private final ProgressText text = new ProgressText();
  private long lastPrintNanos = System.nanoTime();
  private String lastLine = "";
  private volatile String lead = "";

  ProgressPrinter(PrintWriter err) {
    this(err, () -> false);
  }

  ProgressPrinter(PrintWriter err, BooleanSupplier cancelled) {
    this.err = err;
    this.cancelled = cancelled;
  }

  @Override
  public void iterated(Iteration iteration) {
    if (Double.isFinite(iteration.powerW())) {
      lead =
          "iteration "
              + iteration.number()
              + ": "
              + NumberText.fixed(Decibels.dbm(iteration.powerW()), 2)
              + " dBm; ";
    }
  }

  @Override
  public void progressed(String activity, double share) {
    print(lead + text.of(activity, share));
  }

  @Override
  public boolean cancelled() {
    return cancelled.getAsBoolean();
  }

  /** Begins the later lines with these words, which may be none, in place of the last iteration. */
  void lead(String words) {
    lead = words.isEmpty() ? "" : words + "; ";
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
