package org.risdesigner.ui.view;

import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.risdesigner.ui.document.Document;
import org.risdesigner.ui.edit.Moves;

/**
 * What the arrow and page keys do in a view. Consecutive nudges of the same items are one undo
 * step.
 */
final class Nudges {
  private static final double STEER_PIXELS = 40;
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

  private Nudges() {}

  /** Acts on a key, and tells whether it was one of these. */
  static boolean handle(
      KeyEvent event, Document document, Viewpoint viewpoint, Runnable viewpointMoved) {
    Set<String> ids = document.selection();
    double metres = event.isShiftDown() ? 1 : event.isAltDown() ? 0.01 : 0.1;
    Point2D arrow = ARROWS.get(event.getCode());
    if (arrow != null && ids.isEmpty()) {
      Point2D pixels = arrow.multiply(-STEER_PIXELS);
      if (event.isShiftDown()) {
        viewpoint.pan(pixels);
      } else {
        viewpoint.steer(pixels);
      }
      viewpointMoved.run();
    } else if (arrow != null) {
      document.edit(
          document.naming("Nudge"),
          List.of("nudge", ids),
          scenario -> Moves.shift(scenario, ids, viewpoint.heading(arrow).times(metres)));
    } else if (event.getCode() == KeyCode.PAGE_UP || event.getCode() == KeyCode.PAGE_DOWN) {
      double up = event.getCode() == KeyCode.PAGE_UP ? metres : -metres;
      document.edit(
          document.naming("Change the height of"),
          List.of("lift", ids),
          scenario -> Moves.lift(scenario, ids, up));
    } else {
      return false;
    }
    return true;
  }
}
