package org.risdesigner.ui.editor.gestures;

import javafx.scene.input.KeyEvent;
import org.risdesigner.ui.editor.drawing.RoomCanvas;

/** Starts with a press of the mouse, follows it, and ends on release or is cancelled. */
public interface Gesture {
  /** Follows the mouse. */
  void move(Pointer pointer);

  /** Hears a release, and tells whether the gesture goes on after it. */
  boolean release(Pointer pointer);

  /** Hears a key, and tells whether it used it. */
  default boolean key(KeyEvent event) {
    return false;
  }

  /** Takes back what has not been committed. */
  default void cancel() {}

  /** Draws what guides the user. */
  default void paint(RoomCanvas canvas) {}
}
