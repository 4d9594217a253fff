package org.risdesigner.ui.gesture;

import java.util.OptionalDouble;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.Numbers;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;
import org.risdesigner.ui.document.Document;
import org.risdesigner.ui.edit.Additions;
import org.risdesigner.ui.edit.Snap;
import org.risdesigner.ui.scene.Sketch;

/**
 * Draws a chain of walls, a click for each corner. Every wall is committed as it is drawn, so that
 * none is lost, yet the chain is one undo step.
 */
public final class WallGesture implements Gesture {
  private final Document document;
  private final Vec2 first;
  private final Point2D pressed;
  private Vec2 anchor;
  private Snap tip;
  private String typed = "";
  private int walls;

  /** Starts a chain. */
  public WallGesture(Document document, Pointer start) {
    this.document = document;
    tip = snap(document, start, null);
    first = tip.point();
    anchor = first;
    pressed = start.pixel();
  }

  /** Returns where a click would land. */
  public static Snap snap(Document document, Pointer pointer, @Nullable Vec2 anchor) {
    return pointer.snap(anchor, document.committed().items().walls(), document.committed().room());
  }

  /** Marks where a click would land. */
  public static void mark(Sketch sketch, Snap snap) {
    Color accent = sketch.theme().accent();
    sketch.dot(
        sketch.projection().toScreen(snap.point().at(0)),
        snap.joined() ? 7 : 3.5,
        Sketch.veiled(accent, 0.35),
        accent);
  }

  @Override
  public void move(Pointer pointer) {
    tip = snap(document, pointer, anchor);
  }

  @Override
  public boolean release(Pointer pointer) {
    if (walls == 0 && pointer.pixel().distance(pressed) < EditGesture.SLOP_PIXELS) {
      return true;
    }
    // The second click of a double click lands on the corner that the first has made.
    if (pointer.projection().toScreen(anchor.at(0)).distance(pointer.pixel())
            < EditGesture.SLOP_PIXELS + 4
        || pointer.clicks() > 1) {
      return false;
    }
    move(pointer);
    extend();
    return walls < 2 || anchor.distanceTo(first) > Wall.SHORTEST_M;
  }

  @Override
  public boolean key(KeyEvent event) {
    if (event.getEventType().equals(KeyEvent.KEY_TYPED)) {
      typed += event.getCharacter().matches("[0-9.,]") ? event.getCharacter() : "";
      return true;
    }
    if (event.getCode() == KeyCode.BACK_SPACE) {
      typed = typed.substring(0, Math.max(0, typed.length() - 1));
      return true;
    }
    if (event.getCode() == KeyCode.ENTER && !typed.isEmpty()) {
      extend();
      return true;
    }
    return false;
  }

  /** Returns the end of the wall in progress: at the mouse, or the typed length towards it. */
  private Vec2 end() {
    OptionalDouble length = Numbers.parse(typed);
    Vec2 towards =
        tip.point().distanceTo(anchor) < 1e-9
            ? new Vec2(1, 0)
            : new Segment(anchor, tip.point()).direction();
    return length.isPresent()
        ? anchor.plus(towards.times(length.getAsDouble())).roundTo(1e-6)
        : tip.point();
  }

  private void extend() {
    Segment line = new Segment(anchor, end());
    typed = "";
    if (line.length() >= Wall.SHORTEST_M) {
      Scenario before = document.committed();
      document.edit("Draw walls", this, scenario -> scenario.with(Additions.wall(scenario, line)));
      if (!document.committed().equals(before)) {
        anchor = line.to();
        walls++;
      }
    }
  }

  @Override
  public void paint(Sketch sketch) {
    Segment line = new Segment(anchor, end());
    sketch.line(anchor.at(0), line.to().at(0), Sketch.veiled(sketch.theme().accent(), 0.8), 4);
    mark(sketch, typed.isEmpty() ? tip : new Snap(line.to(), false));
    if (line.length() > 0 || !typed.isEmpty()) {
      String angle =
          Numbers.plain(Numbers.roundTo(line.to().minus(anchor).azimuthDeg(), 0.1) % 360) + "°";
      sketch.measure(
          typed.isEmpty()
              ? Sketch.metres(line.length()) + " · " + angle
              : typed + " m · press Enter",
          line.middle().at(0));
    }
  }
}
