package org.risdesigner.ui.editor.gestures;

import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Wall;
import org.risdesigner.scenario.Zone;
import org.risdesigner.ui.editor.drawing.RoomCanvas;
import org.risdesigner.ui.editor.edits.MoveEdits;
import org.risdesigner.ui.editor.edits.WallEdits;
import org.risdesigner.ui.editor.state.Document;

/**
 * Selects what lies wholly inside a rectangle on the screen. With Shift, it adds to the selection.
 */
public final class MarqueeGesture implements Gesture {
  private final Document document;
  private final Point2D start;
  private final Set<String> initialSelection;
  private final Set<String> keptSelection;
  private Rectangle2D area = Rectangle2D.EMPTY;

  /** Starts the gesture at a press on empty space. */
  public MarqueeGesture(Document document, Pointer start) {
    this.document = document;
    this.start = start.pixel();
    initialSelection = document.selection();
    keptSelection = start.shift() ? initialSelection : Set.of();
  }

  @Override
  public void move(Pointer pointer) {
    Point2D now = pointer.pixel();
    area =
        new Rectangle2D(
            Math.min(start.getX(), now.getX()),
            Math.min(start.getY(), now.getY()),
            Math.abs(now.getX() - start.getX()),
            Math.abs(now.getY() - start.getY()));
    Scenario scenario = document.scenario();
    Stream<String> inside =
        scenario.items().all().stream()
            .filter(
                item ->
                    extent(scenario, item)
                        .allMatch(point -> area.contains(pointer.projection().toScreen(point))))
            .map(Item::id);
    document.select(Stream.concat(keptSelection.stream(), inside).toList());
  }

  private static Stream<Vec3> extent(Scenario scenario, Item item) {
    if (item instanceof Device device) {
      return Stream.of(device.position());
    }
    if (item instanceof Zone zone) {
      return zone.polygon().stream().map(corner -> corner.at(0));
    }
    Stream<Vec2> points =
        item instanceof Wall wall
            ? WallEdits.endsOf(wall)
            : item instanceof Obstacle box
                ? box.corners().stream()
                : Stream.of(MoveEdits.anchor(scenario, item));
    return points.map(point -> point.at(0));
  }

  @Override
  public boolean release(Pointer pointer) {
    move(pointer);
    return false;
  }

  @Override
  public void cancel() {
    document.select(initialSelection);
  }

  @Override
  public void paint(RoomCanvas canvas) {
    GraphicsContext graphics = canvas.graphics();
    graphics.setFill(RoomCanvas.withOpacity(canvas.theme().accent(), 0.1));
    graphics.fillRect(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight());
    graphics.setStroke(canvas.theme().accent());
    graphics.setLineWidth(1);
    graphics.strokeRect(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight());
  }
}
