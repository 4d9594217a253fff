package org.risdesigner.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.risdesigner.diagnostics.Finding;
import org.risdesigner.scenario.FloorPlan;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Zone;
import org.risdesigner.ui.common.OncePerFrame;
import org.risdesigner.ui.common.Theme;
import org.risdesigner.ui.editor.drawing.LabelPainter;
import org.risdesigner.ui.editor.drawing.Projection;
import org.risdesigner.ui.editor.drawing.RoomCanvas;
import org.risdesigner.ui.editor.drawing.VerdictLayer;
import org.risdesigner.ui.editor.drawing.ZonePainter;
import org.risdesigner.ui.editor.edits.ItemKind;
import org.risdesigner.ui.editor.gestures.Gesture;
import org.risdesigner.ui.editor.gestures.PlaceGesture;
import org.risdesigner.ui.editor.gestures.Pointer;
import org.risdesigner.ui.editor.state.Document;
import org.risdesigner.ui.editor.state.EditorState;
import org.risdesigner.ui.editor.state.Tool;

/** A picture of the room on a canvas that is never larger than the view. */
public final class RoomPane extends Region {
  private static final double EXPORT_PIXELS = 3200;
  private static final double REVEALED_PIXELS = 70;
  private static final int MAX_NAMED_DROPPED_USERS = 6;

  private final EditorState editor;
  private final RoomView roomView;
  private final Canvas surface = new Canvas();
  private final OncePerFrame redraw = new OncePerFrame(this::draw);
  private final InputHandler input;
  private final FindingMarks marks = new FindingMarks(this);

  /** Until the user pans or zooms, the room is kept in view as the view is resized. */
  private boolean fitted = true;

  /** Builds a view. */
  public RoomPane(String id, EditorState editor, RoomView roomView) {
    this.editor = editor;
    this.roomView = roomView;
    setId(id);
    getStyleClass().add("room-view");
    getChildren().addAll(roomView.underlay());
    getChildren().add(surface);

    setFocusTraversable(true);
    setMinSize(120, 100);
    setPrefSize(400, 300);
    Document document = editor.document();
    redraw.on(
        document.scenarioProperty(),
        document.selectionProperty(),
        editor.beams(),
        editor.paths(),
        editor.map(),
        editor.advice(),
        editor.survey(),
        editor.verdict(),
        editor.findings(),
        editor.tool(),
        editor.services().theme(),
        sceneProperty());
    document.onLoad(this::fit);
    // A new drawing, or one at a new scale, may lie anywhere.
    document
        .historyProperty()
        .map(
            history ->
                Optional.ofNullable(history.current().room().floorPlan())
                    .map(FloorPlan::metresPerPixel))
        .subscribe((before, now) -> Platform.runLater(this::fit));
    input = new InputHandler(this, editor, roomView, marks);
  }

  @Override
  protected void layoutChildren() {
    if (surface.getWidth() != getWidth() || surface.getHeight() != getHeight()) {
      surface.setWidth(getWidth());
      surface.setHeight(getHeight());
      roomView.resize(getWidth(), getHeight());
      if (fitted) {
        roomView.fit(editor.document().scenario());
      }
      draw();
    }
  }

  public Projection projection() {
    return roomView.projection();
  }

  /** Returns the marks of the findings, as they were last drawn. */
  public List<LabelPainter.Mark> marks() {
    return marks.all();
  }

  /** Brings all that is drawn into view. */
  public void fit() {
    fitted = true;
    roomView.fit(editor.document().scenario());
    redraw.start();
  }

  /** Zooms about the view's middle. */
  public void zoom(double factor) {
    roomView.zoom(new Point2D(getWidth() / 2, getHeight() / 2), factor);
    viewMoved();
  }

  /**
   * Brings a spot into view, and zooms in until something of this size there is large enough to
   * see.
   */
  public void reveal(Vec2 spot, double sizeM) {
    Point2D pixel = projection().toScreen(spot.at(0));
    double zoom = REVEALED_PIXELS * projection().metresPerPixel(spot.at(0)) / sizeM;
    if (getScene() != null && (zoom > 1 || !getLayoutBounds().contains(pixel))) {
      roomView.pan(new Point2D(getWidth() / 2, getHeight() / 2).subtract(pixel));
      zoom(Math.max(1, zoom));
    }
  }

  /** Draws again in the next frame. */
  public void repaint() {
    redraw.start();
  }

  void viewMoved() {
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
  public Gesture placing(ItemKind kind) {
    return new PlaceGesture(
        editor,
        kind,
        (pointer, wanted) -> roomView.spotFor(editor.document().committed(), pointer, wanted));
  }

  /** Draws the view afresh for a file: larger, and without selection or drag handles. */
  public Image picture() {
    return picture(EXPORT_PIXELS);
  }

  /**
   * Draws the view with this many pixels along its longer side, even while it is not in the window.
   */
  public Image picture(double pixels) {
    if (getScene() == null) {
      resize(900, 520);
      layoutChildren();
    }
    double scale = pixels / Math.max(getWidth(), getHeight());
    Canvas large = new Canvas(Math.floor(getWidth() * scale), Math.floor(getHeight() * scale));
    large.getGraphicsContext2D().scale(scale, scale);
    RoomCanvas canvas =
        new RoomCanvas(
            large.getGraphicsContext2D(), projection(), Theme.LIGHT, getWidth(), getHeight());
    paintRoom(canvas, Set.of(), true, new ArrayList<>());
    roomView.paintFrame(canvas);
    return large.snapshot(null, null);
  }

  private void draw() {
    if (getScene() == null || getWidth() < 1 || getHeight() < 1) {
      return;
    }
    GraphicsContext graphics = surface.getGraphicsContext2D();
    // Clearing the whole canvas also drops the commands that the renderer has not caught up with.
    graphics.clearRect(0, 0, getWidth(), getHeight());
    RoomCanvas canvas =
        new RoomCanvas(graphics, projection(), editor.theme(), getWidth(), getHeight());
    List<Rectangle2D> covered = new ArrayList<>(input.handleAreas());
    marks.set(paintRoom(canvas, editor.document().selection(), false, covered));
    input.paint(canvas, covered);
    roomView.paintFrame(canvas);
    if (editor.document().scenario().items().all().isEmpty()
        && editor.tool().get() == Tool.SELECT) {
      canvas.tag(
          "Drag a base station, a RIS panel and users here from the palette",
          new Point2D(getWidth() / 2, getHeight() / 2),
          canvas.theme().muted(),
          canvas.theme().floor());
      canvas.tag(
          "This frame is only the room's edge: draw walls with the Wall tool",
          new Point2D(getWidth() / 2, getHeight() / 2 + 18),
          canvas.theme().muted(),
          canvas.theme().floor());
    }
  }

  /**
   * Returns the scenario to draw. One with only zones gets the users of the drop that Optimize
   * solves, whenever a result or a finding names them.
   */
  private Scenario withDropShown() {
    Scenario scenario = editor.document().scenario();
    List<Zone> zones = scenario.items().zones();

    return scenario.items().users().isEmpty()
            && !zones.isEmpty()
            && ((editor.beams().get().isOfResult() && !editor.beams().get().stale())
                || editor.findings().get().stream()
                    .anyMatch(
                        finding ->
                            !finding.itemId().isEmpty()
                                && scenario.items().find(finding.itemId()).isEmpty()))
        ? scenario.withUsersToServe().with(zones)
        : scenario;
  }

  /**
   * Draws the room, and returns the marks of its findings. The areas that text covers are added to
   * a list.
   */
  private List<LabelPainter.Mark> paintRoom(
      RoomCanvas canvas, Set<String> selection, boolean standalone, List<Rectangle2D> covered) {
    Scenario scenario = withDropShown();
    roomView.paint(canvas, scenario, selection, standalone);
    VerdictLayer verdict = editor.verdict().get();
    verdict.paint(canvas, scenario, selection);
    covered.addAll(roomView.frame(canvas));
    editor.advice().get().ifPresent(layer -> covered.addAll(layer.paint(canvas, scenario)));
    Optional<Rectangle2D> mapScale = editor.drawnMap().map(layer -> layer.paintLegend(canvas));
    mapScale.ifPresent(covered::add);
    editor
        .survey()
        .get()
        .ifPresent(
            layer ->
                covered.add(
                    layer.paint(
                        canvas, mapScale.map(Rectangle2D::getMinY).orElse(canvas.height()))));
    new ZonePainter(canvas, scenario, selection).paintLabels(covered, verdict);
    // A mark cannot be clicked in an exported picture. While advice is shown, notes would hide its
    // colours on the walls.
    boolean advising = editor.advice().get().isPresent();
    List<Finding> findings =
        editor.findings().get().stream()
            .filter(
                finding ->
                    !standalone && (!advising || finding.severity() != Finding.Severity.NOTE))
            .toList();
    return new LabelPainter(canvas, withoutCrowd(scenario, findings), covered)
        .paint(findings, selection, editor.drawnMap(), verdict);
  }

  /**
   * The names of many dropped users would hide the plan, so only those with a warning keep theirs.
   */
  private Scenario withoutCrowd(Scenario drawn, List<Finding> findings) {
    List<User> users = drawn.items().users();
    return users.size() > MAX_NAMED_DROPPED_USERS
            && editor.document().scenario().items().users().isEmpty()
        ? drawn.withUsers(
            users.stream()
                .filter(
                    user ->
                        findings.stream()
                            .anyMatch(
                                finding ->
                                    finding.itemId().equals(user.id())
                                        && finding.severity() != Finding.Severity.NOTE))
                .toList())
        : drawn;
  }
}
