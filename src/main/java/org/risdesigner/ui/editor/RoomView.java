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

  /** Hears the view's size in pixels. */
  void resize(double width, double height);

  /** Brings a scenario wholly into view. */
  void fit(Scenario scenario);

  /** Zooms about a pixel. */
  void zoom(Point2D pixel, double factor);

  /** Slides the picture by so many pixels. */
  void pan(Point2D pixels);

  /** Does what the arrow keys do when nothing is selected. */
  default void orbitOrPan(Point2D pixels) {
    pan(pixels);
  }

  /** Returns the direction on the floor that an arrow key means. */
  Vec2 heading(Point2D arrow);

  /** Finds the item at a pixel. */
  Optional<Hit> pick(Scenario scenario, Point2D pixel);

  /** Finds the spot that the mouse means for a new item. */
  Vec3 spotFor(Scenario scenario, Pointer pointer, ItemKind kind);

  /**
   * Starts what a press of the left button does with the select tool, away from any grip.
   *
   * @param moved hears that the gesture has changed the viewpoint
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

  /** Returns where the frame will hide what lies under it. */
  default List<Rectangle2D> frame(RoomCanvas canvas) {
    return List.of();
  }

  /** Draws what lies over labels and gestures. */
  default void paintFrame(RoomCanvas canvas) {}
}
