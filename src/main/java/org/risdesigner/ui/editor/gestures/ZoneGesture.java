package org.risdesigner.ui.editor.gestures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.risdesigner.coverage.FloorAreas;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Zone;
import org.risdesigner.ui.editor.drawing.RoomCanvas;
import org.risdesigner.ui.editor.edits.NewItems;
import org.risdesigner.ui.editor.state.EditorState;
import org.risdesigner.ui.editor.state.Tool;

/**
 * Makes a zone: a click fills a room, a drag spans a rectangle, and a chain of clicks gives a
 * polygon.
 */
public final class ZoneGesture implements Gesture {
  private static final double CLOSING_PIXELS = 9;

  private final EditorState editor;
  private final Pointer start;
  private final boolean byCorners;
  private final List<Vec2> corners = new ArrayList<>();
  private Vec2 now;

  /** Starts at a mouse press. */
  public ZoneGesture(EditorState editor, Pointer start) {
    this.editor = editor;
    this.start = start;
    byCorners = start.shift() || editor.tool().get() == Tool.ZONE_CORNERS;
    now = snapped(start);
    corners.add(now);
    if (byCorners) {
      editor.services().notifications().inform(Tool.ZONE_CORNERS.hint());
    }
  }

  private Vec2 snapped(Pointer pointer) {
    return WallGesture.snap(editor.document(), pointer, null).point();
  }

  @Override
  public void move(Pointer pointer) {
    now = snapped(pointer);
  }

  @Override
  public boolean release(Pointer pointer) {
    move(pointer);
    if (byCorners) {
      if (corners.size() < 3
          || !(isNear(pointer, corners.get(0))
              || isNear(pointer, corners.get(corners.size() - 1)))) {
        if (!isNear(pointer, corners.get(corners.size() - 1))) {
          corners.add(now);
        }
        return true;
      }
      add(corners);
    } else if (pointer.pixel().distance(start.pixel()) >= EditGesture.SLOP_PIXELS) {
      add(Zone.rectangle(corners.get(0), now));
    } else {
      FloorAreas areas = new FloorAreas(editor.document().committed());
      Vec2 spot = pointer.at(0);
      editor
          .services()
          .background()
          .compute(
              () -> areas.roomAround(spot), this::add, editor.services().notifications()::failure);
    }
    return false;
  }

  private static boolean isNear(Pointer pointer, Vec2 corner) {
    return pointer.projection().toScreen(corner.at(0)).distance(pointer.pixel()) < CLOSING_PIXELS;
  }

  private void add(List<Vec2> polygon) {
    editor.document().add("Add zone", scenario -> List.of(NewItems.zone(scenario, polygon)));
    editor.tool().set(Tool.SELECT);
  }

  @Override
  public void paint(RoomCanvas canvas) {
    List<Vec2> shape =
        byCorners
            ? Stream.concat(corners.stream(), Stream.of(now)).toList()
            : Zone.rectangle(corners.get(0), now);
    canvas.polygon(
        RoomCanvas.at(shape, 0),
        RoomCanvas.withOpacity(canvas.theme().accent(), 0.12),
        canvas.theme().accent(),
        1.5);
  }
}
