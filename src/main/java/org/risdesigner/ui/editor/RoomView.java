package org.risdesigner.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.ui.editor.drawing.Projection;
import org.risdesigner.ui.editor.drawing.RoomCanvas;
import org.risdesigner.ui.editor.edits.ItemKind;
import org.risdesigner.ui.editor.gestures.Gesture;
import org.risdesigner.ui.editor.gestures.Pointer;

/** What differs between the plan and the 3D view: how the room is seen, drawn and picked. */
public interface RoomView {
  /**
   * An item under the mouse.
   *
   * @param heightM the height at which it was hit
   */
  record Hit(Item item, double heightM) {}

  /** Tells whether heights can be seen. */
  boolean showsHeights();

  /** Returns the present mapping to pixels. */
  Projection projection();

  /** Sets the view's size in pixels. */
  void resize(double width, double height);

  /** Brings a scenario wholly into view. */
  void fit(Scenario scenario);

  /** Zooms about a pixel. */
  void zoom(Point2D pixel, double factor);

  /** Moves the picture by an offset in pixels. */
  void pan(Point2D pixels);

  /** Does what the arrow keys do when nothing is selected. */
  default void orbitOrPan(Point2D pixels) {
    pan(pixels);
  }

  /** Returns the direction on the floor that an arrow key means. */
  Vec2 heading(Point2D arrow);

  /** Finds the item at a pixel. */
  Optional<Hit> pick(Scenario scenario, Point2D pixel);

  /** Returns the point in the room at which a new item under the mouse would be placed. */
  Vec3 spotFor(Scenario scenario, Pointer pointer, ItemKind kind);

  /**
   * Starts the gesture for a press of the left button with the select tool, away from any drag
   * handle.
   *
   * @param moved runs when the gesture has changed the viewpoint
   */
  Gesture press(Pointer pointer, Optional<Hit> hit, Runnable moved);

  /** Returns the nodes that lie under the canvas. */
  List<Node> underlay();

  /**
   * Draws the room.
   *
   * @param standalone whether the canvas must hold the whole picture, as for export
   */
  void paint(RoomCanvas canvas, Scenario scenario, Set<String> selection, boolean standalone);

  /** Returns the areas that the view's frame, such as the plan's rulers, covers. */
  default List<Rectangle2D> frame(RoomCanvas canvas) {
    return List.of();
  }

  /** Draws the view's frame, on top of labels and gestures. */
  default void paintFrame(RoomCanvas canvas) {}
}
