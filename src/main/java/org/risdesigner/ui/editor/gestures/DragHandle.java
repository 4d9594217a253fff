package org.risdesigner.ui.editor.gestures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.ArcType;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.scenario.Zone;
import org.risdesigner.ui.editor.drawing.Projection;
import org.risdesigner.ui.editor.drawing.RoomCanvas;
import org.risdesigner.ui.editor.edits.MoveEdits;
import org.risdesigner.ui.editor.edits.WallEdits;
import org.risdesigner.ui.editor.state.Document;

/**
 * A handle that starts a gesture when it is dragged.
 *
 * @param root the point of the item to which a line connects the handle
 * @param symbol what the handle does, which is drawn inside it
 */
public record DragHandle(
    Point2D pixel, Point2D root, Symbol symbol, Function<Pointer, Gesture> gesture) {
  private static final double HANDLE_DISTANCE_PIXELS = 42;

  /** The kinds of handle. */
  public enum Symbol {
    MOVE,
    ROTATE,
    LIFT,
    ROOM
  }

  /**
   * Returns the handles of the one selected item or, with nothing selected, of the room.
   *
   * @param showsHeights whether heights can be seen, and so changed
   */
  public static List<DragHandle> of(Document document, Projection view, boolean showsHeights) {
    List<Item> selected = document.selectedItems();
    List<DragHandle> handles = new ArrayList<>();
    if (selected.isEmpty()) {
      Point2D corner = view.toScreen(document.scenario().room().size().floor().at(0));
      handles.add(
          new DragHandle(
              corner.add(11, -11),
              corner,
              Symbol.ROOM,
              start -> new ResizeRoomGesture(document, start)));
    }
    if (selected.size() != 1) {
      return handles;
    }
    Item item = selected.get(0);
    if (item instanceof Wall wall) {
      WallEdits.endsOf(wall)
          .forEach(
              end ->
                  handles.add(
                      moveHandle(
                          view, end, start -> new WallEndGesture(document, wall, end, start))));
    }
    if (item instanceof Obstacle box) {
      IntStream.range(0, 4)
          .forEach(
              c ->
                  handles.add(
                      moveHandle(
                          view,
                          box.corners().get(c),
                          start -> new ResizeObstacleGesture(document, box, c, start))));
      handles.add(rotationHandle(document, view, box, box.centre().at(0), box.size().x() / 2));
    }
    if (item instanceof Zone zone) {
      IntStream.range(0, zone.polygon().size())
          .forEach(
              c ->
                  handles.add(
                      moveHandle(
                          view,
                          zone.polygon().get(c),
                          start -> new ZoneCornerGesture(document, zone, c, start))));
    }
    if (item instanceof ArrayDevice device) {
      handles.add(rotationHandle(document, view, device, device.position(), 0));
    }
    if (showsHeights && item instanceof Device device) {
      Point2D root = view.toScreen(device.position());
      handles.add(
          new DragHandle(
              root.add(0, -HANDLE_DISTANCE_PIXELS),
              root,
              Symbol.LIFT,
              start -> new LiftGesture(document, device, start)));
    }
    return handles;
  }

  private static DragHandle moveHandle(
      Projection view, Vec2 point, Function<Pointer, Gesture> gesture) {
    Point2D pixel = view.toScreen(point.at(0));
    return new DragHandle(pixel, pixel, Symbol.MOVE, gesture);
  }

  private static DragHandle rotationHandle(
      Document document, Projection view, Item item, Vec3 centre, double radiusM) {
    Vec2 ahead = Vec2.heading(MoveEdits.azimuthDeg(item).orElseThrow());
    Vec3 tip =
        centre.plus(
            ahead.times(radiusM + HANDLE_DISTANCE_PIXELS * view.metresPerPixel(centre)).at(0));
    return new DragHandle(
        view.toScreen(tip),
        view.toScreen(centre),
        Symbol.ROTATE,
        start -> new RotateGesture(document, item, centre, start));
  }

  public boolean isUnder(Point2D mouse) {
    return pixel.distance(mouse) <= (symbol == Symbol.MOVE ? 7 : 10);
  }

  /** Draws the handle. */
  public void paint(RoomCanvas canvas) {
    GraphicsContext graphics = canvas.graphics();
    Color colour = symbol == Symbol.ROOM ? canvas.theme().muted() : canvas.theme().accent();
    graphics.setStroke(colour);
    graphics.setLineWidth(1);
    graphics.strokeLine(root.getX(), root.getY(), pixel.getX(), pixel.getY());
    canvas.dot(pixel, symbol == Symbol.MOVE ? 4.5 : 8, canvas.theme().floor(), colour);
    graphics.save();
    graphics.translate(pixel.getX(), pixel.getY());
    graphics.setLineWidth(1.2);
    if (symbol == Symbol.ROTATE) {
      graphics.strokeArc(-4, -4, 8, 8, 40, 280, ArcType.OPEN);
      graphics.strokePolyline(new double[] {0.5, 3.5, 3.5}, new double[] {-2, -2, -5}, 3);
    } else if (symbol != Symbol.MOVE) {
      graphics.rotate(symbol == Symbol.ROOM ? 45 : 0);
      graphics.strokeLine(0, -5, 0, 5);
      graphics.strokePolyline(new double[] {-2.5, 0, 2.5}, new double[] {-2.5, -5, -2.5}, 3);
      graphics.strokePolyline(new double[] {-2.5, 0, 2.5}, new double[] {2.5, 5, 2.5}, 3);
    }
    graphics.restore();
  }
}
