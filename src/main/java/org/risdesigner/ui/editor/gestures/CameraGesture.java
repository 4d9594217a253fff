package org.risdesigner.ui.editor.gestures;

import java.util.function.Consumer;
import javafx.geometry.Point2D;

/** Pans or orbits the view. Without a drag it is a click. */
public final class CameraGesture implements Gesture {
  private final Consumer<Point2D> dragBy;
  private final Runnable click;
  private final Point2D start;
  private Point2D last;
  private boolean dragged;

  /**
   * Starts the gesture at a mouse press.
   *
   * @param dragBy moves the view by the given offset in pixels
   */
  public CameraGesture(Pointer start, Consumer<Point2D> dragBy, Runnable click) {
    this.dragBy = dragBy;
    this.click = click;
    this.start = start.pixel();
    last = start.pixel();
  }

  @Override
  public void move(Pointer pointer) {
    dragged |= pointer.pixel().distance(start) >= EditGesture.SLOP_PIXELS;
    if (dragged) {
      dragBy.accept(pointer.pixel().subtract(last));
      last = pointer.pixel();
    }
  }

  @Override
  public boolean release(Pointer pointer) {
    if (!dragged) {
      click.run();
    }
    return false;
  }

  @Override
  public void cancel() {
    dragBy.accept(start.subtract(last));
  }
}
