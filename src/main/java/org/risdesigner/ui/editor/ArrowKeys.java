package org.risdesigner.ui.editor;

import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.risdesigner.ui.editor.edits.MoveEdits;
import org.risdesigner.ui.editor.state.Document;

/**
 * What the arrow and page keys do in a view. Consecutive nudges of the same items are one undo
 * step.
 */
final class ArrowKeys {
  private static final double CAMERA_STEP_PIXELS = 40;
  private static final Map<KeyCode, Point2D> ARROWS =
      Map.of(
          KeyCode.LEFT,
          new Point2D(-1, 0),
          KeyCode.RIGHT,
          new Point2D(1, 0),
          KeyCode.UP,
          new Point2D(0, -1),
          KeyCode.DOWN,
          new Point2D(0, 1));

  private ArrowKeys() {}

  /** Acts on a key, and tells whether it was an arrow or page key. */
  static boolean handle(KeyEvent event, Document document, RoomView roomView, Runnable viewMoved) {
    Set<String> ids = document.selection();
    double metres = event.isShiftDown() ? 1 : event.isAltDown() ? 0.01 : 0.1;
    Point2D arrow = ARROWS.get(event.getCode());
    if (arrow != null && ids.isEmpty()) {
      Point2D pixels = arrow.multiply(-CAMERA_STEP_PIXELS);
      if (event.isShiftDown()) {
        roomView.pan(pixels);
      } else {
        roomView.orbitOrPan(pixels);
      }
      viewMoved.run();
    } else if (arrow != null) {
      document.edit(
          document.undoName("Nudge"),
          List.of("nudge", ids),
          scenario -> MoveEdits.shift(scenario, ids, roomView.heading(arrow).times(metres)));
    } else if (event.getCode() == KeyCode.PAGE_UP || event.getCode() == KeyCode.PAGE_DOWN) {
      double up = event.getCode() == KeyCode.PAGE_UP ? metres : -metres;
      document.edit(
          document.undoName("Change the height of"),
          List.of("lift", ids),
          scenario -> MoveEdits.lift(scenario, ids, up));
    } else {
      return false;
    }
    return true;
  }
}
