package org.risdesigner.ui.editor.gestures;

import java.util.OptionalDouble;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.editor.drawing.RoomCanvas;
import org.risdesigner.ui.editor.edits.NewItems;
import org.risdesigner.ui.editor.edits.WallSnap;
import org.risdesigner.ui.editor.state.Document;

/**
 * Draws a chain of walls, a click for each corner. Every wall is committed as it is drawn, so that
 * none is lost, yet the chain is one undo step.
 */
public final class WallGesture implements Gesture {
  private final Document document;
  private final Vec2 chainStart;
  private final Point2D pressPixel;

  /** The start of the wall in progress. */
  private Vec2 anchor;

  private WallSnap snappedPointer;
  private String typedLength = "";
  private int wallCount;

  /** Starts a chain. */
  public WallGesture(Document document, Pointer start) {
    this.document = document;
    snappedPointer = snap(document, start, null);
    chainStart = snappedPointer.point();
    anchor = chainStart;
    pressPixel = start.pixel();
  }

  /** Returns where a click would land. */
  public static WallSnap snap(Document document, Pointer pointer, @Nullable Vec2 anchor) {
    return pointer.snap(anchor, document.committed().items().walls(), document.committed().room());
  }

  /** Marks where a click would land. */
  public static void mark(RoomCanvas canvas, WallSnap snap) {
    Color accent = canvas.theme().accent();
    canvas.dot(
        canvas.projection().toScreen(snap.point().at(0)),
        snap.joined() ? 7 : 3.5,
        RoomCanvas.withOpacity(accent, 0.35),
        accent);
  }

  @Override
  public void move(Pointer pointer) {
    snappedPointer = snap(document, pointer, anchor);
  }

  @Override
  public boolean release(Pointer pointer) {
    if (wallCount == 0 && pointer.pixel().distance(pressPixel) < EditGesture.SLOP_PIXELS) {
      return true;
    }
    // The second click of a double click lands on the corner that the first has made.
    if (pointer.projection().toScreen(anchor.at(0)).distance(pointer.pixel())
            < EditGesture.SLOP_PIXELS + 4
        || pointer.clicks() > 1) {
      return false;
    }
    move(pointer);
    addWall();
    return wallCount < 2 || anchor.distanceTo(chainStart) > Wall.SHORTEST_M;
  }

  @Override
  public boolean key(KeyEvent event) {
    if (event.getEventType().equals(KeyEvent.KEY_TYPED)) {
      typedLength += event.getCharacter().matches("[0-9.,]") ? event.getCharacter() : "";
      return true;
    }
    if (event.getCode() == KeyCode.BACK_SPACE) {
      typedLength = typedLength.substring(0, Math.max(0, typedLength.length() - 1));
      return true;
    }
    if (event.getCode() == KeyCode.ENTER && !typedLength.isEmpty()) {
      addWall();
      return true;
    }
    return false;
  }

  /** Returns the end of the wall in progress: at the mouse, or the typed length towards it. */
  private Vec2 end() {
    OptionalDouble length = NumberText.parse(typedLength);
    Vec2 towards =
        snappedPointer.point().distanceTo(anchor) < 1e-9
            ? new Vec2(1, 0)
            : new Segment(anchor, snappedPointer.point()).direction();
    return length.isPresent()
        ? anchor.plus(towards.times(length.getAsDouble())).roundTo(1e-6)
        : snappedPointer.point();
  }

  private void addWall() {
    Segment line = new Segment(anchor, end());
    typedLength = "";
    if (line.length() >= Wall.SHORTEST_M) {
      Scenario before = document.committed();
      document.edit("Draw walls", this, scenario -> scenario.with(NewItems.wall(scenario, line)));
      if (!document.committed().equals(before)) {
        anchor = line.to();
        wallCount++;
      }
    }
  }

  @Override
  public void paint(RoomCanvas canvas) {
    Segment line = new Segment(anchor, end());
    canvas.line(
        anchor.at(0), line.to().at(0), RoomCanvas.withOpacity(canvas.theme().accent(), 0.8), 4);
    mark(canvas, typedLength.isEmpty() ? snappedPointer : new WallSnap(line.to(), false));
    if (line.length() > 0 || !typedLength.isEmpty()) {
      String angle =
          NumberText.plain(Rounding.toStep(line.to().minus(anchor).azimuthDeg(), 0.1) % 360) + "°";
      canvas.measure(
          typedLength.isEmpty()
              ? RoomCanvas.metres(line.length()) + " · " + angle
              : typedLength + " m · press Enter",
          line.middle().at(0));
    }
  }
}
