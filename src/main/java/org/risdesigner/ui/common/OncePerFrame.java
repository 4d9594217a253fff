package org.risdesigner.ui.common;

import javafx.animation.AnimationTimer;
import javafx.beans.value.ObservableValue;

/** Runs a drawing at most once a frame, however often it is asked for. */
public final class OncePerFrame extends AnimationTimer {
  private final Runnable drawing;

  public OncePerFrame(Runnable drawing) {
    this.drawing = drawing;
  }

  /** Draws again whenever one of these changes. */
  public OncePerFrame on(ObservableValue<?>... sources) {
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
