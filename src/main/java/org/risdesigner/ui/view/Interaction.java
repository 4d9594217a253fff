package org.risdesigner.ui.view;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.ui.document.Document;
import org.risdesigner.ui.edit.Snap;
import org.risdesigner.ui.gesture.CameraGesture;
import org.risdesigner.ui.gesture.Gesture;
import org.risdesigner.ui.gesture.Handle;
import org.risdesigner.ui.gesture.Pointer;
import org.risdesigner.ui.gesture.SpanDialogs;
import org.risdesigner.ui.gesture.SpanGesture;
import org.risdesigner.ui.gesture.WallGesture;
import org.risdesigner.ui.scene.Sketch;
import org.risdesigner.ui.scene.Tool;
import org.risdesigner.ui.scene.Workspace;

/** Turns the mouse over a view into gestures, one at a time. */
final class Interaction {
  private final RoomView view;
  private final Workspace workspace;
  private final Document document;
  private final Viewpoint viewpoint;
  private @Nullable Gesture gesture;

  /** A pan, which may go on while a chain of walls waits. */
  private @Nullable Gesture pan;

  /** The last measurement, which stays until the next or until the tool is put away. */
  private @Nullable Gesture measured;

  private @Nullable Snap hover;
  private @Nullable Point2D mouse;
  private boolean spaceDown;
  private boolean busy;

  Interaction(RoomView view, Workspace workspace, Viewpoint viewpoint) {
    this.view = view;
    this.workspace = workspace;
    this.document = workspace.document();
    this.viewpoint = viewpoint;
    view.setOnMousePressed(this::pressed);
    view.setOnMouseMoved(this::moved);
    view.setOnMouseDragged(this::moved);
    view.setOnMouseReleased(this::released);
    view.setOnMouseExited(event -> exited());
    view.setOnScroll(event -> zoom(event.getX(), event.getY(), Math.exp(event.getDeltaY() / 250)));
    view.setOnZoom(event -> zoom(event.getX(), event.getY(), event.getZoomFactor()));
    view.setOnKeyPressed(this::keyPressed);
    view.setOnKeyTyped(this::offer);
    view.setOnKeyReleased(event -> spaceDown &= event.getCode() != KeyCode.SPACE);
    view.focusedProperty().addListener((property, before, now) -> spaceDown = false);
    view.setOnContextMenuRequested(
        event -> {
          if (event.isKeyboardTrigger()) {
            workspace.contextMenu().show(view, event.getScreenX(), event.getScreenY());
          }
        });
    workspace.tool().addListener((property, before, now) -> abandon());
    // An undo or any other edit from outside pulls the ground from under a gesture.
    document
        .historyProperty()
        .addListener(
            (property, before, now) -> {
              if (!busy) {
                gesture = null;
              }
            });
  }

  void paint(Sketch sketch) {
    if (workspace.tool().get() == Tool.SELECT) {
      handles().forEach(handle -> handle.paint(sketch));
    }
    Stream.of(gesture == null ? measured : gesture)
        .filter(Objects::nonNull)
        .forEach(shown -> shown.paint(sketch));
    if (hover != null && gesture == null) {
      WallGesture.mark(sketch, hover);
    }
    Point2D pixel = mouse;
    if (pixel != null && gesture == null) {
      workspace
          .map()
          .get()
          .flatMap(layer -> layer.wordsAt(view.projection().toFloor(pixel, 0)))
          .ifPresent(
              value ->
                  sketch.tag(
                      value, pixel.add(0, -16), sketch.theme().text(), sketch.theme().floor()));
    }
  }

  private List<Handle> handles() {
    return Handle.of(document, view.projection(), viewpoint.spatial());
  }

  private Pointer pointer(MouseEvent event) {
    return Pointer.of(event, new Point2D(event.getX(), event.getY()), view.projection());
  }

  private void pressed(MouseEvent event) {
    view.requestFocus();
    workspace.contextMenu().hide();
    Pointer pointer = pointer(event);
    if (event.getButton() != MouseButton.PRIMARY || spaceDown) {
      boolean menu = event.getButton() == MouseButton.SECONDARY;
      pan =
          new CameraGesture(
              pointer,
              pixels -> {
                viewpoint.pan(pixels);
                view.viewpointMoved();
              },
              menu ? () -> rightClicked(pointer) : () -> {});
    } else if (gesture == null) {
      gesture = begin(pointer);
    }
    view.repaint();
  }

  private Gesture begin(Pointer pointer) {
    return switch (workspace.tool().get()) {
      case SELECT ->
          handles().stream()
              .filter(handle -> handle.isUnder(pointer.pixel()))
              .findFirst()
              .map(handle -> handle.gesture().apply(pointer))
              .orElseGet(
                  () ->
                      viewpoint.press(
                          pointer,
                          viewpoint.pick(document.scenario(), pointer.pixel()),
                          view::viewpointMoved));
      case WALL -> new WallGesture(document, pointer);
      case PLACE -> view.placing(workspace.placing().get());
      case MEASURE ->
          new SpanGesture(
              pointer,
              at -> SpanGesture.landmark(document.scenario(), at),
              false,
              span -> {
                measured = span;
                workspace
                    .shell()
                    .notices()
                    .inform("Distance along the floor: " + Sketch.metres(span.span().length()));
              });
      case SCATTER ->
          new SpanGesture(
              pointer,
              at -> at.at(0).roundTo(at.reach(0).gridM()),
              true,
              span -> finishWith(SpanDialogs::scatter, span));
      case SCALE ->
          new SpanGesture(
              pointer, at -> at.at(0), false, span -> finishWith(SpanDialogs::scale, span));
    };
  }

  private void finishWith(BiConsumer<Workspace, Segment> dialog, SpanGesture span) {
    workspace.tool().set(Tool.SELECT);
    dialog.accept(workspace, span.span());
  }

  private void moved(MouseEvent event) {
    Pointer pointer = pointer(event);
    Tool tool = workspace.tool().get();
    Vec2 at = pointer.at(0);
    mouse = pointer.pixel();
    Optional<String> value = workspace.map().get().flatMap(layer -> layer.wordsAt(at));
    workspace
        .cursor()
        .set(
            value.map(words -> words + "   ").orElse("")
                + "x "
                + Sketch.metres(at.x())
                + "   y "
                + Sketch.metres(at.y()));
    workspace.map().get().ifPresent(layer -> view.repaint());
    if (gesture == null && tool == Tool.PLACE) {
      gesture = begin(pointer);
    }
    Gesture active = pan == null ? gesture : pan;
    if (active != null) {
      active.move(pointer);
    } else if (tool == Tool.SELECT) {
      boolean grip = handles().stream().anyMatch(handle -> handle.isUnder(pointer.pixel()));
      view.setCursor(
          grip || viewpoint.pick(document.scenario(), pointer.pixel()).isPresent()
              ? Cursor.HAND
              : Cursor.DEFAULT);
      return;
    }
    hover = tool == Tool.WALL ? WallGesture.snap(document, pointer, null) : null;
    view.repaint();
  }

  private void released(MouseEvent event) {
    Gesture active = pan == null ? gesture : pan;
    boolean panned = pan != null;
    pan = null;
    if (active != null && !guarded(() -> active.release(pointer(event))) && !panned) {
      gesture = null;
    }
    view.repaint();
  }

  private boolean guarded(BooleanSupplier step) {
    busy = true;
    try {
      return step.getAsBoolean();
    } finally {
      busy = false;
    }
  }

  private void exited() {
    mouse = null;
    hover = null;
    workspace.cursor().set("");
    if (workspace.tool().get() == Tool.PLACE) {
      abandon();
    }
    view.repaint();
  }

  private void rightClicked(Pointer pointer) {
    if (gesture != null || workspace.tool().get() != Tool.SELECT) {
      escape();
      return;
    }
    Optional<String> id =
        viewpoint.pick(document.scenario(), pointer.pixel()).map(hit -> hit.item().id());
    if (id.filter(document.selection()::contains).isEmpty()) {
      document.select(id.stream().toList());
    }
    Point2D screen = view.localToScreen(pointer.pixel());
    workspace.contextMenu().show(view, screen.getX(), screen.getY());
  }

  private void zoom(double x, double y, double factor) {
    viewpoint.zoom(new Point2D(x, y), factor);
    view.viewpointMoved();
  }

  private void abandon() {
    if (gesture != null && !busy) {
      gesture.cancel();
    }
    gesture = null;
    measured = null;
    hover = null;
    view.setCursor(workspace.tool().get() == Tool.SELECT ? Cursor.DEFAULT : Cursor.CROSSHAIR);
    view.repaint();
  }

  /** Backs out by one level: the gesture, then the tool, then the selection. */
  private void escape() {
    if (gesture != null && workspace.tool().get() != Tool.PLACE) {
      abandon();
    } else if (workspace.tool().get() != Tool.SELECT) {
      workspace.tool().set(Tool.SELECT);
    } else {
      document.select(Set.of());
    }
  }

  private boolean offer(KeyEvent event) {
    Gesture active = gesture;
    boolean used = active != null && guarded(() -> active.key(event));
    if (used) {
      event.consume();
      view.repaint();
    }
    return used;
  }

  private void keyPressed(KeyEvent event) {
    if (offer(event) || event.isShortcutDown()) {
      return;
    }
    if (event.getCode() == KeyCode.ESCAPE
        || (event.getCode() == KeyCode.ENTER && gesture instanceof WallGesture)) {
      escape();
    } else if (event.getCode() == KeyCode.SPACE) {
      spaceDown = true;
    } else if (gesture != null
        || !Nudges.handle(event, document, viewpoint, view::viewpointMoved)) {
      return;
    }
    event.consume();
  }
}
