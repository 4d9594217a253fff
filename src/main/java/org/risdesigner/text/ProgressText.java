package org.risdesigner.text;

import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Says how far some work has come and, once its pace is known, how long it will still take. */
public final class ProgressText {
  /** The pace is unknown until the work has been watched for this long. */
  private static final double MIN_WATCHED_SECONDS = 0.5;

  /**
   * A share that falls by more than this belongs to new work, and not to a thread that reports
   * late.
   */
  private static final double RESTART = 0.2;

  private final LongSupplier nanos;
  private @Nullable String activity;
  private long firstNanos;
  private double firstShare;
  private double share;

  /** Creates a text that follows the system's clock. */
  public ProgressText() {
    this(System::nanoTime);
  }

  ProgressText(LongSupplier nanos) {
    this.nanos = nanos;
  }

  /** Returns, for example, "mapping: 40%, about 6 seconds left". Any thread may call this. */
  public synchronized String of(String nextActivity, double nextShare) {
    long now = nanos.getAsLong();
    if (!nextActivity.equals(activity) || nextShare < share - RESTART) {
      activity = nextActivity;
      firstNanos = now;
      firstShare = nextShare;
      share = nextShare;
    }
    share = Math.max(share, nextShare);
    double seconds = (now - firstNanos) / 1e9;
    return (nextActivity.isEmpty() ? "" : nextActivity + ": ")
        + NumberText.percent(share)
        + (seconds >= MIN_WATCHED_SECONDS && share > firstShare && share < 1
            ? ", about "
                + NumberText.duration(seconds * (1 - share) / (share - firstShare))
                + " left"
            : "");
  }
}
