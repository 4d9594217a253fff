package org.risdesigner.ui.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.risdesigner.channel.Finding;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.ui.common.Redraw;
import org.risdesigner.ui.common.Theme;
import org.risdesigner.ui.document.Document;
import org.risdesigner.ui.edit.Kind;
import org.risdesigner.ui.gesture.Gesture;
import org.risdesigner.ui.gesture.PlaceGesture;
import org.risdesigner.ui.gesture.Pointer;
import org.risdesigner.ui.scene.LabelPainter;
import org.risdesigner.ui.scene.Projection;
import org.risdesigner.ui.scene.Sketch;
import org.risdesigner.ui.scene.Tool;
import org.risdesigner.ui.scene.Workspace;

/** A picture of the room on a canvas that is never larger than the view. */
public final class RoomView extends Region {
  private static final double EXPORT_PIXELS = 3200;

  private final Workspace workspace;
  private final Viewpoint viewpoint;
  private final Canvas canvas = new Canvas();
  private final Redraw redraw = new Redraw(this::draw);
  private final Interaction interaction;

  /** Until the user pans or zooms, the room is kept in view as the view is resized. */
  private boolean fitted = true;

  /** Builds a view. */
  public RoomView(String id, Workspace workspace, Viewpoint viewpoint) {
    this.workspace = workspace;
    this.viewpoint = viewpoint;
    setId(id);
    getStyleClass().add("room-view");
    getChildren().addAll(viewpoint.underlay());
    getChildren().add(canvas);
    setFocusTraversable(true);
    setMinSize(120, 100);
    setPrefSize(400, 300);
    Document document = workspace.document();
    redraw.on(
        document.scenarioProperty(),
        document.selectionProperty(),
        workspace.beams(),
        workspace.map(),
        workspace.advice(),
        workspace.findings(),
        workspace.tool(),
        workspace.shell().theme(),
        sceneProperty());
    document.onLoad(this::fit);
    interaction = new Interaction(this, workspace, viewpoint);
  }

  @Override
  protected void layoutChildren() {
    if (canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
      canvas.setWidth(getWidth());
      canvas.setHeight(getHeight());
      viewpoint.resize(getWidth(), getHeight());
      if (fitted) {
        viewpoint.fit(workspace.document().scenario());
      }
      draw();
    }
  }

  public Projection projection() {
    return viewpoint.projection();
  }

  /** Brings the whole room into view. */
  public void fit() {
    fitted = true;
    viewpoint.fit(workspace.document().scenario());
    redraw.start();
  }

  /** Zooms about the view's middle. */
  public void zoom(double factor) {
    viewpoint.zoom(new Point2D(getWidth() / 2, getHeight() / 2), factor);
    viewpointMoved();
  }

  /** Draws again in the next frame. */
  public void repaint() {
    redraw.start();
  }

  void viewpointMoved() {
    fitted = false;
    redraw.start();
  }

  /** Returns the pointer for a mouse event of any node, if the mouse is over this view. */
  public Optional<Pointer> pointerOver(MouseEvent event) {
    return Optional.ofNullable(
            getScene() == null ? null : screenToLocal(event.getScreenX(), event.getScreenY()))
        .filter(getLayoutBounds()::contains)
        .map(pixel -> Pointer.of(event, pixel, projection()));
  }

  /** Starts placing a new item in this view. */
  public Gesture placing(Kind kind) {
    return new PlaceGesture(
        workspace,
        kind,
        (pointer, wanted) -> viewpoint.spotFor(workspace.document().committed(), pointer, wanted));
  }

  /** Draws the view afresh for a file: larger, and without selection or grips. */
  public Image picture() {
    double scale = EXPORT_PIXELS / Math.max(getWidth(), getHeight());
    Canvas large = new Canvas(Math.floor(getWidth() * scale), Math.floor(getHeight() * scale));
    large.getGraphicsContext2D().scale(scale, scale);
    Sketch sketch =
        new Sketch(
            large.getGraphicsContext2D(), projection(), Theme.LIGHT, getWidth(), getHeight());
    paintRoom(sketch, Set.of(), true);
    viewpoint.paintFrame(sketch);
    return large.snapshot(null, null);
  }

  private void draw() {
    if (getScene() == null || getWidth() < 1 || getHeight() < 1) {
      return;
    }
    GraphicsContext graphics = canvas.getGraphicsContext2D();
    // Clearing the whole canvas also drops the commands that the renderer has not caught up with.
    graphics.clearRect(0, 0, getWidth(), getHeight());
    Sketch sketch = new Sketch(graphics, projection(), workspace.theme(), getWidth(), getHeight());
    paintRoom(sketch, workspace.document().selection(), false);
    interaction.paint(sketch);
    viewpoint.paintFrame(sketch);
    if (workspace.document().scenario().items().all().isEmpty()
        && workspace.tool().get() == Tool.SELECT) {
      sketch.tag(
          "Drag a base station, a RIS panel and users here from the palette",
          new Point2D(getWidth() / 2, getHeight() / 2),
          sketch.theme().muted(),
          sketch.theme().floor());
      sketch.tag(
          "This frame is only the room's edge: draw walls with the Wall tool",
          new Point2D(getWidth() / 2, getHeight() / 2 + 18),
          sketch.theme().muted(),
          sketch.theme().floor());
    }
  }

  private void paintRoom(Sketch sketch, Set<String> selection, boolean standalone) {
    Scenario scenario = workspace.document().scenario();
    viewpoint.paint(sketch, scenario, selection, standalone);
    List<Rectangle2D> covered = new ArrayList<>(viewpoint.frame(sketch));
    workspace.advice().get().ifPresent(layer -> covered.addAll(layer.paint(sketch, scenario)));
    workspace.map().get().ifPresent(layer -> covered.add(layer.paintLegend(sketch)));
    // A mere note would hide the colours that the advice gives the walls.
    boolean advising = workspace.advice().get().isPresent();
    List<Finding> findings =
        workspace.findings().get().stream()
            .filter(finding -> !advising || finding.severity() != Finding.Severity.NOTE)
            .toList();
    LabelPainter.paint(sketch, scenario, findings, selection, covered);
  }
}
