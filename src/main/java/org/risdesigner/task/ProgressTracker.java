package org.risdesigner.task;

import java.util.OptionalDouble;
import java.util.function.LongSupplier;
import org.risdesigner.text.NumberText;

/** Keeps the latest report of some work, estimates the time left, and can cancel the work. */
public class ProgressTracker implements Progress {
  /** The pace is unknown until the work has been watched for this long. */
  private static final double MIN_WATCHED_SECONDS = 0.5;

  /**
   * The first steps are slow while Java compiles. So until work has been watched for this long, it
   * must have gained {@link #MIN_EARLY_GAIN} to be given a time.
   */
  private static final double WARM_UP_SECONDS = 10;

  private static final double MIN_EARLY_GAIN = 0.05;

  /** A share that falls by more than this belongs to new work, and not to a late thread. */
  private static final double RESTART = 0.2;

  /** Threads finish their steps at about the same times, so a pace needs this many reports. */
  private static final int MIN_REPORTS = 16;

  /** How far an activity has come. The time left is empty until its pace is known. */
  public record Status(String activity, double share, OptionalDouble secondsLeft) {
    /** The status before the first report. */
    public static final Status WAITING = new Status("", 0, OptionalDouble.empty());

    /** Returns, for example, "40%, about 6 seconds left". */
    public String amount() {
      return NumberText.percent(share)
          + (secondsLeft.isPresent()
              ? ", about " + NumberText.duration(secondsLeft.getAsDouble()) + " left"
              : "");
    }

    /** Returns, for example, "mapping: 40%, about 6 seconds left". */
    public String text() {
      return activity + ": " + amount();
    }
  }

  private record Report(long nanos, double share) {}

  private final LongSupplier clock;
  private volatile boolean cancelled;
  private Status status = Status.WAITING;
  private int reports;
  private long firstNanos;

  /**
   * The report from which the pace is measured, and the one that takes its place once the number of
   * reports has doubled. So the start, which the JIT compiler slows down, is soon forgotten.
   */
  private Report paceStart = new Report(0, 0);

  private Report nextPaceStart = paceStart;

  /** Creates a tracker that follows the system's clock. */
  public ProgressTracker() {
    this(System::nanoTime);
  }

  ProgressTracker(LongSupplier clock) {
    this.clock = clock;
  }

  /** Asks the work to stop. */
  public void cancel() {
    cancelled = true;
  }

  @Override
  public boolean cancelled() {
    return cancelled;
  }

  @Override
  public synchronized void report(String activity, double share) {
    boolean isNew = !activity.equals(status.activity()) || share < status.share() - RESTART;
    Report now = new Report(clock.getAsLong(), isNew ? share : Math.max(share, status.share()));
    firstNanos = status.equals(Status.WAITING) ? now.nanos() : firstNanos;
    reports = isNew ? 0 : reports + 1;
    if (isNew) {
      paceStart = now;
      nextPaceStart = now;
    } else if (reports >= MIN_REPORTS && Integer.bitCount(reports) == 1) {
      paceStart = nextPaceStart;
      nextPaceStart = now;
    }
    double seconds = (now.nanos() - paceStart.nanos()) / 1e9;
    double gained = now.share() - paceStart.share();
    boolean paceKnown =
        seconds >= MIN_WATCHED_SECONDS
            && gained > (now.nanos() - firstNanos < WARM_UP_SECONDS * 1e9 ? MIN_EARLY_GAIN : 0);
    status =
        new Status(
            activity,
            now.share(),
            paceKnown && now.share() < 1
                ? OptionalDouble.of(seconds * (1 - now.share()) / gained)
                : OptionalDouble.empty());
  }

  public synchronized Status status() {
    return status;
  }
}
