package org.risdesigner.ui.gesture;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;
import org.risdesigner.ui.edit.Reach;
import org.risdesigner.ui.edit.Snap;
import org.risdesigner.ui.scene.Projection;

/**
 * The mouse over a view.
 *
 * @param free whether the user holds the key that suspends snapping
 */
public record Pointer(
    Point2D pixel, Projection projection, boolean free, boolean shift, int clicks) {
  /** Reads an event that a view received. */
  public static Pointer of(MouseEvent event, Point2D pixel, Projection projection) {
    return new Pointer(
        pixel,
        projection,
        event.isAltDown() || event.isShortcutDown(),
        event.isShiftDown(),
        event.getClickCount());
  }

  /** Returns the point under the mouse at a height. */
  public Vec2 at(double z) {
    return projection.toFloor(pixel, z);
  }

  /** Returns how coarse the mouse is there. */
  public Reach reach(double z) {
    return new Reach(projection.metresPerPixel(at(z).at(z)), free);
  }

  Snap snap(@Nullable Vec2 anchor, List<Wall> walls, Room room) {
    return Snap.of(at(0), anchor, walls, room, reach(0));
  }
}
