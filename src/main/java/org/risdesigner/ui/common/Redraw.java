package org.risdesigner.ui.common;

import javafx.animation.AnimationTimer;
import javafx.beans.value.ObservableValue;

/** Runs a drawing at most once a frame, however often it is asked for. */
public final class Redraw extends AnimationTimer {
  private final Runnable drawing;

  public Redraw(Runnable drawing) {
    this.drawing = drawing;
  }

  /** Draws again whenever one of these changes. */
  public Redraw on(ObservableValue<?>... sources) {
    for (ObservableValue<?> source : sources) {
      source.addListener((property, before, now) -> start());
    }
    return this;
  }

  @Override
  public void handle(long now) {
    stop();
    drawing.run();
  }
}
