package org.risdesigner.ui.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.ui.editor.drawing.LabelPainter;
import org.risdesigner.ui.editor.drawing.RoomCanvas;
import org.risdesigner.ui.editor.edits.WallSnap;
import org.risdesigner.ui.editor.gestures.CameraGesture;
import org.risdesigner.ui.editor.gestures.DragHandle;
import org.risdesigner.ui.editor.gestures.Gesture;
import org.risdesigner.ui.editor.gestures.Pointer;
import org.risdesigner.ui.editor.gestures.SpanDialogs;
import org.risdesigner.ui.editor.gestures.SpanGesture;
import org.risdesigner.ui.editor.gestures.WallGesture;
import org.risdesigner.ui.editor.gestures.ZoneGesture;
import org.risdesigner.ui.editor.state.Document;
import org.risdesigner.ui.editor.state.EditorState;
import org.risdesigner.ui.editor.state.Tool;

/** Turns the mouse and key events of a view into gestures, one at a time. */
final class InputHandler {
  private final RoomPane view;
  private final EditorState editor;
  private final Document document;
  private final RoomView roomView;
  private final FindingMarks marks;
  private @Nullable Gesture gesture;

  /** The pan in progress, which may interrupt the drawing of a chain of walls. */
  private @Nullable Gesture pan;

  /**
   * The last measurement, which stays visible until the next one or until another tool is chosen.
   */
  private @Nullable Gesture lastMeasurement;

  private @Nullable WallSnap hover;
  private @Nullable Point2D mouse;
  private boolean spaceDown;
  private boolean inGestureStep;

  InputHandler(RoomPane view, EditorState editor, RoomView roomView, FindingMarks marks) {
    this.view = view;
    this.marks = marks;
    this.editor = editor;
    this.document = editor.document();
    this.roomView = roomView;
    view.setOnMousePressed(this::pressed);
    view.setOnMouseMoved(this::moved);
    view.setOnMouseDragged(this::moved);
    view.setOnMouseReleased(this::released);
    view.setOnMouseExited(event -> exited());
    view.setOnScroll(event -> zoom(event.getX(), event.getY(), Math.exp(event.getDeltaY() / 250)));
    view.setOnZoom(event -> zoom(event.getX(), event.getY(), event.getZoomFactor()));
    view.setOnKeyPressed(this::keyPressed);
    view.setOnKeyTyped(this::passKeyToGesture);
    view.setOnKeyReleased(event -> spaceDown &= event.getCode() != KeyCode.SPACE);
    view.focusedProperty().addListener((property, before, now) -> spaceDown = false);
    view.setOnContextMenuRequested(
        event -> {
          if (event.isKeyboardTrigger()) {
            editor.contextMenu().show(view, event.getScreenX(), event.getScreenY());
          }
        });
    editor.map().subscribe(this::showCursor);
    editor.tool().addListener((property, before, now) -> abandon());
    // An undo or any other edit from outside ends the gesture, since it changes the scenario on
    // which the gesture began.
    document
        .historyProperty()
        .addListener(
            (property, before, now) -> {
              if (!inGestureStep) {
                gesture = null;
              }
            });
  }

  /** Draws the gesture, and the map's value over the pointer unless other text covers that area. */
  void paint(RoomCanvas canvas, List<Rectangle2D> covered) {
    if (editor.tool().get() == Tool.SELECT) {
      handles().forEach(handle -> handle.paint(canvas));
    }
    Stream.of(gesture == null ? lastMeasurement : gesture)
        .filter(Objects::nonNull)
        .forEach(shown -> shown.paint(canvas));
    if (hover != null && gesture == null) {
      WallGesture.mark(canvas, hover);
    }
    Point2D pixel = mouse;
    if (pixel != null && gesture == null && editor.tool().get() == Tool.SELECT) {
      editor
          .drawnMap()
          .flatMap(layer -> layer.textAt(view.projection().toFloor(pixel, 0)))
          .filter(
              value ->
                  covered.stream()
                      .noneMatch(
                          LabelPainter.around(pixel.add(0, -16), RoomCanvas.sizeOf(value))
                              ::intersects))
          .ifPresent(
              value ->
                  canvas.tag(
                      value, pixel.add(0, -16), canvas.theme().text(), canvas.theme().floor()));
    }
  }

  /** Returns the areas of the drag handles, which no label may cover. */
  List<Rectangle2D> handleAreas() {
    return handles().stream()
        .map(handle -> LabelPainter.around(handle.pixel(), new Dimension2D(20, 20)))
        .toList();
  }

  private List<DragHandle> handles() {
    return DragHandle.of(document, view.projection(), roomView.showsHeights());
  }

  private Pointer pointer(MouseEvent event) {
    return Pointer.of(event, new Point2D(event.getX(), event.getY()), view.projection());
  }

  private void pressed(MouseEvent event) {
    view.requestFocus();
    editor.contextMenu().hide();
    Pointer pointer = pointer(event);
    if (event.getButton() != MouseButton.PRIMARY || spaceDown) {
      boolean menu = event.getButton() == MouseButton.SECONDARY;
      pan =
          new CameraGesture(
              pointer,
              pixels -> {
                roomView.pan(pixels);
                view.viewMoved();
              },
              menu ? () -> rightClicked(pointer) : () -> {});
    } else if (gesture == null) {
      markUnder(pointer).ifPresentOrElse(marks::open, () -> gesture = begin(pointer));
    }
    view.repaint();
  }

  private Optional<LabelPainter.Mark> markUnder(Pointer pointer) {
    return marks.under(pointer.pixel()).filter(mark -> editor.tool().get() == Tool.SELECT);
  }

  private Gesture begin(Pointer pointer) {
    return switch (editor.tool().get()) {
      case SELECT ->
          handles().stream()
              .filter(handle -> handle.isUnder(pointer.pixel()))
              .findFirst()
              .map(handle -> handle.gesture().apply(pointer))
              .orElseGet(
                  () ->
                      roomView.press(
                          pointer,
                          roomView.pick(document.scenario(), pointer.pixel()),
                          view::viewMoved));
      case WALL -> new WallGesture(document, pointer);
      case ZONE, ZONE_CORNERS -> new ZoneGesture(editor, pointer);
      case PLACE -> view.placing(editor.placing().get());
      case MEASURE ->
          new SpanGesture(
              pointer,
              at -> SpanGesture.landmark(document.scenario(), at),
              false,
              span -> {
                lastMeasurement = span;
                editor
                    .services()
                    .notifications()
                    .inform("Distance along the floor: " + RoomCanvas.metres(span.span().length()));
              });
      case SCATTER ->
          new SpanGesture(
              pointer,
              at -> at.at(0).roundTo(at.precision(0).gridM()),
              true,
              span -> finishWith(SpanDialogs::scatter, span));
      case SCALE ->
          new SpanGesture(
              pointer, at -> at.at(0), false, span -> finishWith(SpanDialogs::scale, span));
    };
  }

  private void finishWith(BiConsumer<EditorState, Segment> dialog, SpanGesture span) {
    editor.tool().set(Tool.SELECT);
    dialog.accept(editor, span.span());
  }

  private void moved(MouseEvent event) {
    Pointer pointer = pointer(event);
    Tool tool = editor.tool().get();
    mouse = pointer.pixel();
    showCursor();
    editor.drawnMap().ifPresent(layer -> view.repaint());
    if (gesture == null && tool == Tool.PLACE) {
      gesture = begin(pointer);
    }
    Gesture active = pan == null ? gesture : pan;
    if (active != null) {
      active.move(pointer);
    } else if (tool == Tool.SELECT) {
      boolean overHandle = handles().stream().anyMatch(handle -> handle.isUnder(pointer.pixel()));
      view.setCursor(
          overHandle
                  || markUnder(pointer).isPresent()
                  || roomView.pick(document.scenario(), pointer.pixel()).isPresent()
              ? Cursor.HAND
              : Cursor.DEFAULT);
      return;
    }
    hover = tool == Tool.WALL ? WallGesture.snap(document, pointer, null) : null;
    view.repaint();
  }

  /** Writes the pointer's position and the map's value there into the status bar. */
  private void showCursor() {
    if (mouse != null) {
      Vec2 at = view.projection().toFloor(mouse, 0);
      editor
          .cursor()
          .set(
              editor
                      .drawnMap()
                      .flatMap(layer -> layer.textAt(at))
                      .map(words -> words + "   ")
                      .orElse("")
                  + "x "
                  + RoomCanvas.metres(at.x())
                  + "   y "
                  + RoomCanvas.metres(at.y()));
    }
  }

  private void released(MouseEvent event) {
    Gesture active = pan == null ? gesture : pan;
    boolean panned = pan != null;
    pan = null;
    if (active != null && !runGestureStep(() -> active.release(pointer(event))) && !panned) {
      gesture = null;
    }
    view.repaint();
  }

  private boolean runGestureStep(BooleanSupplier step) {
    inGestureStep = true;
    try {
      return step.getAsBoolean();
    } finally {
      inGestureStep = false;
    }
  }

  private void exited() {
    mouse = null;
    hover = null;
    editor.cursor().set("");
    if (editor.tool().get() == Tool.PLACE) {
      abandon();
    }
    view.repaint();
  }

  private void rightClicked(Pointer pointer) {
    if (gesture != null || editor.tool().get() != Tool.SELECT) {
      escape();
      return;
    }
    Optional<String> id =
        roomView.pick(document.scenario(), pointer.pixel()).map(hit -> hit.item().id());
    if (id.filter(document.selection()::contains).isEmpty()) {
      document.select(id.stream().toList());
    }
    Point2D screen = view.localToScreen(pointer.pixel());
    editor.contextMenu().show(view, screen.getX(), screen.getY());
  }

  private void zoom(double x, double y, double factor) {
    roomView.zoom(new Point2D(x, y), factor);
    view.viewMoved();
  }

  private void abandon() {
    if (gesture != null && !inGestureStep) {
      gesture.cancel();
    }
    gesture = null;
    lastMeasurement = null;
    hover = null;
    view.setCursor(editor.tool().get() == Tool.SELECT ? Cursor.DEFAULT : Cursor.CROSSHAIR);
    view.repaint();
  }

  /** Backs out by one level: the gesture, then the tool, then the selection. */
  private void escape() {
    if (gesture != null && editor.tool().get() != Tool.PLACE) {
      abandon();
    } else if (editor.tool().get() != Tool.SELECT) {
      editor.tool().set(Tool.SELECT);
    } else {
      document.select(Set.of());
    }
  }

  private boolean passKeyToGesture(KeyEvent event) {
    Gesture active = gesture;
    boolean used = active != null && runGestureStep(() -> active.key(event));
    if (used) {
      event.consume();
      view.repaint();
    }
    return used;
  }

  private void keyPressed(KeyEvent event) {
    if (passKeyToGesture(event) || event.isShortcutDown()) {
      return;
    }
    if (event.getCode() == KeyCode.ESCAPE
        || (event.getCode() == KeyCode.ENTER && gesture instanceof WallGesture)) {
      escape();
    } else if (event.getCode() == KeyCode.SPACE) {
      spaceDown = true;
    } else if (gesture != null || !ArrowKeys.handle(event, document, roomView, view::viewMoved)) {
      return;
    }
    event.consume();
  }
}
