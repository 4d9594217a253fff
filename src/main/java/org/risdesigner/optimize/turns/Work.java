package org.risdesigner.optimize.turns;

import org.risdesigner.task.Progress;

/**
 * Counts the multiplications of a search. Its limits are stated in them, and not in seconds, so
 * that the plan does not depend on how fast the machine is.
 */
final class Work {
  /** A small step takes as long as this many multiplications, just to set itself up. */
  private static final double STEP = 300;

  private static final double REPORT_EVERY = 1e8;

  /** The count at which the progress shows one half. */
  private static final double USUAL = 1e9;

  private final Progress progress;
  private double done;
  private double reported;

  Work(Progress progress) {
    this.progress = progress;
  }

  /** Counts one step, and ends the search if it is cancelled. */
  void add(double multiplications) {
    progress.checkpoint();
    done += STEP + multiplications;
    if (done > reported + REPORT_EVERY) {
      reported = done;
      progress.report("sharing the band among the users", done / (done + USUAL));
    }
  }

  double done() {
    return done;
  }
}
