package org.risdesigner.optimize;

import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;

/**
 * A callback that is notified of each iteration of a run, and can cancel the run. Its methods are
 * called on the solver's thread.
 */
public interface SolverMonitor {
  /** A monitor that ignores all progress and never cancels. */
  SolverMonitor NONE = new SolverMonitor() {};

  /** The activity of finding the links' paths, before the method starts. */
  String TRACING = "tracing paths";

  /** The activity of drawing the channels of users who have strayed. */
  String MOVING = "moving the users";

  /**
   * Returns a monitor that ignores all progress, and cancels the run once {@code checkpoint} throws
   * {@link CancellationException}.
   */
  static SolverMonitor checking(Runnable checkpoint) {
    return new SolverMonitor() {
      @Override
      public void checkpoint() {
        checkpoint.run();
      }
    };
  }

  /**
   * Receives the power without panels, before the first iteration, if the targets can be met that
   * way.
   */
  default void withoutPanels(double powerW) {}

  /** Receives an iteration as soon as it is complete. */
  default void iterated(Iteration iteration) {}

  /** Tells whether the run should stop. */
  default boolean cancelled() {
    return false;
  }

  /** Throws {@link CancellationException} if the run should stop. */
  default void checkpoint() {
    if (cancelled()) {
      throw new CancellationException();
    }
  }

  /**
   * Receives the share that is done of one part of the work. Any thread may call this.
   *
   * @param activity a few words on that part, such as {@link #TRACING}
   */
  default void progressed(String activity, double share) {}

  /** Returns a receiver for the share that is done of one part of the work. */
  default DoubleConsumer progressOf(String activity) {
    return share -> progressed(activity, share);
  }
}
