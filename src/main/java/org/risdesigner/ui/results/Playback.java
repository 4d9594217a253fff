package org.risdesigner.ui.results;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;

/** Decides which iteration of a run is on screen. The solver never waits for it. */
public final class Playback {
  private static final double SLOWEST_PER_SECOND = 8;

  /** However many iterations there are, they play in about this time. */
  private static final double LONGEST_SECONDS = 2.5;

  private final ReadOnlyObjectWrapper<Optional<DisplayedRun>> shown =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
  private Supplier<Optional<DisplayedRun>> source = Optional::empty;

  /** The iteration on screen, counted from 1. */
  private double position;

  private long lastNanos;
  private final AnimationTimer frames =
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

  /** Plays a run from its start, as fast as its iterations arrive if that is slower. */
  void follow(Supplier<Optional<DisplayedRun>> run) {
    source = run;
    replay();
  }

  /** Takes the finished run in place of the one being followed, and goes on playing. */
  void finish(DisplayedRun finished) {
    source = () -> Optional.of(finished);
    advance(0);
  }

  /** Takes the same run with more known about it, and stays at the iteration on screen. */
  void amend(DisplayedRun richer) {
    source = () -> Optional.of(richer);
    shown.set(shown.get().map(now -> richer.at(now.snapshot().drawn(), now.snapshot().current())));
  }

  /** Shows a finished run at once, or none. */
  void jumpTo(Optional<DisplayedRun> run) {
    source = () -> run;
    playing.set(false);
    frames.stop();
    shown.set(run);
  }

  /** Plays the run again from its first iteration. */
  public void replay() {
    position = 1;
    lastNanos = 0;
    playing.set(true);
    frames.start();
  }

  /** Skips to the answer or, while the run goes on, to its newest iteration. */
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
                position += seconds * Math.max(SLOWEST_PER_SECOND, count / LONGEST_SECONDS);
              }
              position = Math.min(position, count);
              DisplayedRun next =
                  run.at(playing.get() ? (int) position : count, (int) position - 1);
              if (run.jobResult().isPresent() && playing.get() && position >= count) {
                next = run;
                playing.set(false);
              }
              if (run.jobResult().isPresent() && !playing.get()) {
                frames.stop();
              }
              if (!shown.get().equals(Optional.of(next))) {
                shown.set(Optional.of(next));
              }
            });
  }
}
