package org.risdesigner.ui.editor.gestures;

import javafx.scene.input.KeyEvent;
import org.risdesigner.ui.editor.drawing.RoomCanvas;

/**
 * A mouse interaction that starts with a press, follows the mouse, and ends on release or is
 * cancelled.
 */
public interface Gesture {
  /** Follows the mouse. */
  void move(Pointer pointer);

  /** Handles a release of the mouse button, and returns whether the gesture continues. */
  boolean release(Pointer pointer);

  /** Handles a key event, and returns whether the gesture consumed it. */
  default boolean key(KeyEvent event) {
    return false;
  }

  /** Undoes any change that has not been committed. */
  default void cancel() {}

  /** Draws the gesture's guides, such as outlines and measurements. */
  default void paint(RoomCanvas canvas) {}
}
