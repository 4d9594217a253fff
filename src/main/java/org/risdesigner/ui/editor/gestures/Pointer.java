package org.risdesigner.ui.editor.gestures;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;
import org.risdesigner.ui.editor.drawing.Projection;
import org.risdesigner.ui.editor.edits.PointerPrecision;
import org.risdesigner.ui.editor.edits.WallSnap;

/**
 * The position of the mouse over a view, with its modifier keys and click count.
 *
 * @param snappingOff whether the user holds the key that suspends snapping
 */
public record Pointer(
    Point2D pixel, Projection projection, boolean snappingOff, boolean shift, int clicks) {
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

  /** Returns the precision of the mouse at the point under it at height {@code z}. */
  public PointerPrecision precision(double z) {
    return new PointerPrecision(projection.metresPerPixel(at(z).at(z)), snappingOff);
  }

  WallSnap snap(@Nullable Vec2 anchor, List<Wall> walls, Room room) {
    return WallSnap.of(at(0), anchor, walls, room, precision(0));
  }
}
