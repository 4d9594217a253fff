package org.risdesigner.ui.files;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.embed.swing.SwingFXUtils;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.text.TextAlignment;
import org.risdesigner.diagnostics.Finding;
import org.risdesigner.io.drawing.Drawing;
import org.risdesigner.io.drawing.DrawingImport;
import org.risdesigner.io.drawing.DrawingPainter;
import org.risdesigner.io.drawing.ImportSettings;
import org.risdesigner.scenario.Extent;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;
import org.risdesigner.scenario.Zone;
import org.risdesigner.ui.common.Theme;
import org.risdesigner.ui.common.WindowServices;

/**
 * Shows a drawing with the walls that were found in it. A drag crops it, or marks a length that the
 * user knows.
 */
final class DrawingPreview extends Region {
  private static final int PICTURE_PIXELS = 1400;
  private static final double MARGIN_PIXELS = 10;
  private static final double SNAP_PIXELS = 9;
  private static final double MIN_DRAG_PIXELS = 12;

  /** What a drag does. */
  enum Drag {
    CROP,
    MEASURE
  }

  /**
   * What is drawn.
   *
   * @param found empty if the settings give no room
   * @param message the summary of the room, or why there is none
   */
  record Content(
      Extent view,
      Image picture,
      List<Segment> lines,
      Optional<DrawingImport> found,
      String message) {
    /** Works it out. Do not call this on the UI thread. */
    static Content of(Drawing drawing, ImportSettings settings) {
      Extent all = settings.crop().orElseGet(() -> Extent.around(drawing.visibleLines()));
      Extent view = all.grown(all.longerSide() / 100);
      List<Segment> lines = view.clip(drawing.visibleLines());
      Image picture =
          SwingFXUtils.toFXImage(new DrawingPainter(view, PICTURE_PIXELS).paint(lines, 1.3f), null);
      try {
        DrawingImport found = DrawingImport.of(drawing, settings);
        return new Content(view, picture, lines, Optional.of(found), found.summary());
      } catch (InvalidInputException e) {
        return new Content(view, picture, lines, Optional.empty(), e.inlineMessage());
      }
    }
  }

  private final WindowServices services;
  private final Canvas canvas = new Canvas();
  private final ObjectProperty<Drag> drag = new SimpleObjectProperty<>(Drag.CROP);
  private Optional<Content> content = Optional.empty();
  private Optional<Segment> marked = Optional.empty();
  private String markedText = "";
  private Point2D pressed = Point2D.ZERO;

  /** Builds the preview. Both consumers receive the drawing's own coordinates. */
  DrawingPreview(WindowServices services, Consumer<Extent> cropped, Consumer<Segment> measured) {
    this.services = services;
    setId("drawing-preview");
    getChildren().add(canvas);
    setCursor(Cursor.CROSSHAIR);
    setOnMousePressed(event -> pressed = new Point2D(event.getX(), event.getY()));
    setOnMouseDragged(event -> paintDrag(new Point2D(event.getX(), event.getY())));
    setOnMouseReleased(
        event ->
            content.ifPresent(
                shown -> {
                  Point2D released = new Point2D(event.getX(), event.getY());
                  Segment line = new Segment(toDrawing(shown, pressed), toDrawing(shown, released));
                  double reach = SNAP_PIXELS / scale(shown);
                  paint();
                  if (drag.get() == Drag.CROP
                      && Math.min(
                              Math.abs(released.getX() - pressed.getX()),
                              Math.abs(released.getY() - pressed.getY()))
                          > MIN_DRAG_PIXELS) {
                    cropped.accept(Extent.around(List.of(line)));
                  } else if (drag.get() == Drag.MEASURE
                      && released.distance(pressed) > 2 * SNAP_PIXELS) {
                    services
                        .background()
                        .compute(
                            () ->
                                new Segment(
                                    snapped(shown, line.from(), reach),
                                    snapped(shown, line.to(), reach)),
                            measured,
                            services.notifications()::failure);
                  }
                }));
  }

  ObjectProperty<Drag> dragProperty() {
    return drag;
  }

  void show(Content next) {
    content = Optional.of(next);
    paint();
  }

  /** Marks the line of known length. */
  void mark(Segment line, String length) {
    marked = Optional.of(line);
    markedText = length;
    paint();
  }

  @Override
  protected void layoutChildren() {
    canvas.setWidth(getWidth());
    canvas.setHeight(getHeight());
    paint();
  }

  /** Returns the nearest end of a line if one is within reach, and else the point itself. */
  private static Vec2 snapped(Content shown, Vec2 point, double reach) {
    return shown.lines().stream()
        .flatMap(line -> Stream.of(line.from(), line.to()))
        .filter(end -> end.distanceTo(point) < reach)
        .min(Comparator.comparingDouble(point::distanceTo))
        .orElse(point);
  }

  private double scale(Content shown) {
    return Math.min(
        (getWidth() - 2 * MARGIN_PIXELS) / shown.view().size().x(),
        (getHeight() - 2 * MARGIN_PIXELS) / shown.view().size().y());
  }

  private Point2D toScreen(Content shown, Vec2 point) {
    Vec2 offset =
        point.minus(shown.view().low().plus(shown.view().size().times(0.5))).times(scale(shown));
    return new Point2D(getWidth() / 2 + offset.x(), getHeight() / 2 - offset.y());
  }

  private Vec2 toDrawing(Content shown, Point2D pixel) {
    return shown
        .view()
        .low()
        .plus(shown.view().size().times(0.5))
        .plus(
            new Vec2(pixel.getX() - getWidth() / 2, getHeight() / 2 - pixel.getY())
                .times(1 / scale(shown)));
  }

  private void paint() {
    GraphicsContext graphics = canvas.getGraphicsContext2D();
    Theme theme = services.theme().get();
    graphics.setFill(theme.floor());
    graphics.fillRect(0, 0, getWidth(), getHeight());
    graphics.setLineCap(StrokeLineCap.BUTT);
    content.ifPresent(
        shown -> {
          Point2D corner =
              toScreen(shown, new Vec2(shown.view().low().x(), shown.view().high().y()));
          graphics.setGlobalAlpha(0.7);
          graphics.drawImage(
              shown.picture(),
              corner.getX(),
              corner.getY(),
              shown.view().size().x() * scale(shown),
              shown.view().size().y() * scale(shown));
          graphics.setGlobalAlpha(1);
          shown.found().ifPresent(found -> paintWalls(shown, found));
          marked.ifPresent(
              line -> {
                stroke(shown, line, theme.of(Finding.Severity.ERROR), 2.5);
                Point2D middle = toScreen(shown, line.middle());
                double x = Math.max(2, Math.min(getWidth() - 72, middle.getX() - 35));
                double y = Math.max(2, Math.min(getHeight() - 20, middle.getY() - 9));
                graphics.setFill(theme.of(Finding.Severity.ERROR));
                graphics.fillRect(x, y, 70, 18);
                graphics.setFill(theme.floor());
                graphics.setTextAlign(TextAlignment.CENTER);
                graphics.fillText(markedText, x + 35, y + 14, 66);
              });
        });
  }

  private void paintWalls(Content shown, DrawingImport found) {
    Theme theme = services.theme().get();
    double pixelsPerMetre = scale(shown) / found.settings().metresPerUnit();
    for (Wall wall : found.building().walls()) {
      stroke(
          shown,
          found.inDrawing(wall.line()),
          wall.slab().material() == ItuMaterial.CONCRETE
              ? theme.text()
              : theme.of(wall.slab().material()),
          Math.max(2.5, wall.slab().thicknessM() * pixelsPerMetre));
    }
    for (Opening opening : found.building().openings()) {
      Wall wall = found.building().wallOf(opening);
      stroke(
          shown,
          found.inDrawing(opening.lineIn(wall)),
          theme.of(opening.slab().material()),
          Math.max(3.5, wall.slab().thicknessM() * pixelsPerMetre + 1));
    }
  }

  private void stroke(Content shown, Segment line, Color colour, double width) {
    Point2D from = toScreen(shown, line.from());
    Point2D to = toScreen(shown, line.to());
    canvas.getGraphicsContext2D().setStroke(colour);
    canvas.getGraphicsContext2D().setLineWidth(width);
    canvas.getGraphicsContext2D().strokeLine(from.getX(), from.getY(), to.getX(), to.getY());
  }

  private void paintDrag(Point2D now) {
    paint();
    content.ifPresent(
        shown -> {
          Segment line = new Segment(toDrawing(shown, pressed), toDrawing(shown, now));
          (drag.get() == Drag.CROP
                  ? Segment.around(Zone.rectangle(line.from(), line.to()))
                  : List.of(line))
              .forEach(side -> stroke(shown, side, services.theme().get().accent(), 1.5));
        });
  }
}
