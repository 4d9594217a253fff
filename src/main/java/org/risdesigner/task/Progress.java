package org.risdesigner.task;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Receives how far long work has come, and tells that work when to stop. Any thread may call its
 * methods.
 */
@FunctionalInterface
public interface Progress {
  /** Ignores all reports, and never cancels. */
  Progress NONE = () -> false;

  /** Tells whether the work should stop. */
  boolean cancelled();

  /** Throws {@link CancellationException} if the work should stop. Long work calls this often. */
  default void checkpoint() {
    if (cancelled()) {
      throw new CancellationException();
    }
  }

  /**
   * Receives the share that is done of one activity, from 0 to 1.
   *
   * @param activity a few words, such as "tracing paths"
   */
  default void report(String activity, double share) {}

  /** Returns a progress that is cancelled with this one, and whose reports go nowhere. */
  default Progress quiet() {
    return () -> cancelled();
  }

  /**
   * Returns the progress of one step of an activity. Whatever the step reports counts as the part
   * of that activity between two shares.
   */
  default Progress part(String activity, double from, double to) {
    Progress whole = this;
    return new Progress() {
      @Override
      public boolean cancelled() {
        return whole.cancelled();
      }

      @Override
      public void report(String step, double share) {
        whole.report(activity, from + (to - from) * share);
      }
    };
  }

  /**
   * Returns a progress that is cancelled a quarter of a second after this one. Work that makes a
   * result of the best point so far thus ends if it is short, and is given up if it is not.
   */
  default Progress withGrace() {
    Progress whole = this;
    AtomicLong deadline = new AtomicLong();
    return new Progress() {
      @Override
      public boolean cancelled() {
        return whole.cancelled()
            && System.nanoTime()
                    - deadline.updateAndGet(
                        nanos -> nanos == 0 ? System.nanoTime() + 250_000_000 : nanos)
                > 0;
      }

      @Override
      public void report(String activity, double share) {
        whole.report(activity, share);
      }
    };
  }
}
