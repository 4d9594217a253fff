package org.risdesigner.ui.results;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;

/** Decides which iteration of a run is on screen. The solver never waits for the playback. */
public final class Playback {
  private static final double MIN_ITERATIONS_PER_SECOND = 8;

  /** The longest time that a playback takes, however many iterations there are. */
  private static final double MAX_PLAYBACK_SECONDS = 2.5;

  private final ReadOnlyObjectWrapper<Optional<DisplayedRun>> shown =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
  private Supplier<Optional<DisplayedRun>> source = Optional::empty;

  /** The iteration on screen, counted from 1. */
  private double position;

  private long lastNanos;
  private final AnimationTimer timer =
      new AnimationTimer() {
        @Override
        public void handle(long nanos) {
          advance(lastNanos == 0 ? 0 : (nanos - lastNanos) / 1e9);
          lastNanos = nanos;
        }
      };

  public ObservableValue<Optional<DisplayedRun>> shownProperty() {
    return shown.getReadOnlyProperty();
  }

  public Optional<DisplayedRun> shown() {
    return shown.get();
  }

  public ReadOnlyBooleanProperty playingProperty() {
    return playing.getReadOnlyProperty();
  }

  /**
   * Plays a run in progress from its start. The playback waits for iterations that have not arrived
   * yet.
   */
  void follow(Supplier<Optional<DisplayedRun>> run) {
    source = run;
    replay();
  }

  /** Replaces the run in progress with its finished version, and goes on playing. */
  void finish(DisplayedRun finished) {
    source = () -> Optional.of(finished);
    advance(0);
  }

  /** Replaces the run with a version that has more data, and stays at the iteration on screen. */
  void amend(DisplayedRun updated) {
    source = () -> Optional.of(updated);
    shown.set(shown.get().map(now -> updated.at(now.snapshot().drawn(), now.snapshot().current())));
  }

  /** Shows a finished run at once, or none. */
  void jumpTo(Optional<DisplayedRun> run) {
    source = () -> run;
    playing.set(false);
    timer.stop();
    shown.set(run);
  }

  /** Plays the run again from its first iteration. */
  public void replay() {
    position = 1;
    lastNanos = 0;
    playing.set(true);
    timer.start();
  }

  /** Skips to the solution or, while the run goes on, to its newest iteration. */
  public void skip() {
    position = Integer.MAX_VALUE;
    playing.set(true);
    advance(0);
  }

  /** Stops playing and shows one iteration, counted from 1. */
  public void seek(int number) {
    position = number;
    playing.set(false);
    advance(0);
  }

  private void advance(double seconds) {
    source
        .get()
        .ifPresent(
            run -> {
              int count = run.snapshot().iterations().size();
              if (playing.get()) {
                position +=
                    seconds * Math.max(MIN_ITERATIONS_PER_SECOND, count / MAX_PLAYBACK_SECONDS);
              }
              position = Math.min(position, count);
              DisplayedRun next =
                  run.at(playing.get() ? (int) position : count, (int) position - 1);
              if (run.jobResult().isPresent() && playing.get() && position >= count) {
                next = run;
                playing.set(false);
              }
              if (run.jobResult().isPresent() && !playing.get()) {
                timer.stop();
              }
              if (!shown.get().equals(Optional.of(next))) {
                shown.set(Optional.of(next));
              }
            });
  }
}
