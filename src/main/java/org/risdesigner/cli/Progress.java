package org.risdesigner.cli;

import java.io.PrintWriter;
import org.risdesigner.optimize.Iteration;
import org.risdesigner.optimize.Monitor;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Numbers;

/** Reports on a run that takes long enough to wonder about, at most once every two seconds. */
final class Progress implements Monitor {
  private static final long PAUSE_NANOS = 2_000_000_000L;

  private final PrintWriter err;
  private long last = System.nanoTime();
  private String said = "";

  Progress(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void iterated(Iteration iteration) {
    if (Double.isFinite(iteration.powerW())) {
      say(
          "iteration "
              + iteration.number()
              + ": "
              + Numbers.fixed(Decibels.dbm(iteration.powerW()), 2)
              + " dBm");
    }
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
