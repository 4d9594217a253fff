package org.risdesigner.ui.files;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.embed.swing.SwingFXUtils;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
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
import org.risdesigner.scenario.Obstacle;
import org.risdesigner.scenario.Opening;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Wall;
import org.risdesigner.scenario.Zone;
import org.risdesigner.ui.common.CoalescingTask;
import org.risdesigner.ui.common.Theme;
import org.risdesigner.ui.common.WindowServices;

/**
 * Shows a drawing with the walls that were found in it. A drag crops it, or marks a length that the
 * user knows. The wheel zooms, the other buttons pan, and a click leaves a wall out.
 */
final class DrawingPreview extends Region {
  private static final int PICTURE_PIXELS = 1400;
  private static final double MAX_ZOOM = 200;

  /** The wheel's travel in pixels that doubles the scale. */
  private static final double DOUBLING_PIXELS = 120;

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
        return new Content(
            view,
            picture,
            lines,
            Optional.of(found),
            Stream.of(Stream.of(found.summary()), found.guesses().stream(), found.notes().stream())
                .flatMap(texts -> texts)
                .collect(Collectors.joining(" ")));
      } catch (InvalidInputException e) {
        return new Content(view, picture, lines, Optional.empty(), e.inlineMessage());
      }
    }
  }

  /** A sharp picture of the part of the drawing that was in view. */
  private record Detail(Extent region, Image picture) {}

  private final WindowServices services;
  private final Canvas canvas = new Canvas();
  private final ObjectProperty<Drag> drag = new SimpleObjectProperty<>(Drag.CROP);
  private final CoalescingTask<Map.Entry<Content, DrawingViewport>, Detail> details;
  private Optional<Content> content = Optional.empty();

  /** Both are empty while the whole drawing is in view. */
  private Optional<DrawingViewport> zoomed = Optional.empty();

  private Optional<Detail> detail = Optional.empty();
  private Optional<Segment> marked = Optional.empty();
  private String markedText = "";
  private Vec2 pressed = Vec2.ZERO;

  /**
   * Builds the preview. The consumers receive the drawing's own coordinates.
   *
   * @param toggled receives the centre line of a wall or column that is to be left out, or taken
   *     back
   */
  DrawingPreview(
      WindowServices services,
      Consumer<Extent> cropped,
      Consumer<Segment> measured,
      Consumer<Segment> toggled) {
    this.services = services;
    details =
        new CoalescingTask<>(
            services.background(),
            request -> detailOf(request.getKey(), request.getValue()),
            (request, sharp) -> {
              detail = zoomed.map(view -> sharp);
              paint();
            },
            services.notifications()::failure);
    setId("drawing-preview");
    getChildren().add(canvas);
    setCursor(Cursor.CROSSHAIR);
    setOnScroll(event -> content.ifPresent(shown -> zoom(shown, event)));
    setOnMousePressed(
        event -> content.ifPresent(shown -> pressed = view(shown).toDrawing(pixel(event))));
    setOnMouseDragged(
        event ->
            content.ifPresent(
                shown -> {
                  if (event.isPrimaryButtonDown()) {
                    paintDrag(shown, pixel(event));
                  } else {
                    moveTo(
                        shown,
                        zoomed.map(view -> view.holding(pressed, pixel(event), view.scale())));
                  }
                }));
    setOnMouseReleased(
        event -> {
          if (content.isEmpty() || event.getButton() != MouseButton.PRIMARY) {
            return;
          }
          Content shown = content.get();
          Segment line = new Segment(pressed, view(shown).toDrawing(pixel(event)));
          Vec2 pixels = Extent.around(List.of(line)).size().times(view(shown).scale());
          double reach = SNAP_PIXELS / view(shown).scale();
          paint();
          if (line.length() < reach / 2) {
            shown.found().flatMap(found -> found.partAt(pressed, reach)).ifPresent(toggled);
          } else if (drag.get() == Drag.CROP
              && Math.min(pixels.x(), pixels.y()) > MIN_DRAG_PIXELS) {
            cropped.accept(Extent.around(List.of(line)));
          } else if (drag.get() == Drag.MEASURE && line.length() > 2 * reach) {
            services
                .background()
                .compute(
                    () ->
                        new Segment(
                            snapped(shown, line.from(), reach), snapped(shown, line.to(), reach)),
                    measured,
                    services.notifications()::failure);
          }
        });
  }

  private static Point2D pixel(MouseEvent event) {
    return new Point2D(event.getX(), event.getY());
  }

  private static Detail detailOf(Content shown, DrawingViewport view) {
    return new Detail(
        view.region(),
        SwingFXUtils.toFXImage(
            new DrawingPainter(view.region(), PICTURE_PIXELS).paint(shown.lines(), 2), null));
  }

  private DrawingViewport view(Content shown) {
    return zoomed.orElseGet(() -> whole(shown));
  }

  private DrawingViewport whole(Content shown) {
    return DrawingViewport.fitting(shown.view(), new Vec2(getWidth(), getHeight()));
  }

  /** Zooms about the pointer. Zooming out ends at the whole drawing. */
  private void zoom(Content shown, ScrollEvent event) {
    Point2D pointer = new Point2D(event.getX(), event.getY());
    DrawingViewport view = view(shown);
    double least = whole(shown).scale();
    double scale =
        Math.min(MAX_ZOOM * least, view.scale() * Math.pow(2, event.getDeltaY() / DOUBLING_PIXELS));
    moveTo(
        shown,
        Optional.of(view.holding(view.toDrawing(pointer), pointer, scale))
            .filter(next -> scale > 1.001 * least));
  }

  private void moveTo(Content shown, Optional<DrawingViewport> view) {
    zoomed = view;
    detail = detail.filter(sharp -> view.isPresent());
    view.ifPresent(next -> details.request(Map.entry(shown, next)));
    paint();
  }

  ObjectProperty<Drag> dragProperty() {
    return drag;
  }

  void show(Content next) {
    boolean sameRegion = content.map(Content::view).equals(Optional.of(next.view()));
    content = Optional.of(next);
    moveTo(next, zoomed.filter(view -> sameRegion));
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
    zoomed =
        zoomed.map(
            view ->
                new DrawingViewport(
                    view.centre(), view.scale(), new Vec2(getWidth(), getHeight())));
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

  private void paint() {
    GraphicsContext graphics = canvas.getGraphicsContext2D();
    Theme theme = services.theme().get();
    graphics.setFill(theme.floor());
    graphics.fillRect(0, 0, getWidth(), getHeight());
    graphics.setLineCap(StrokeLineCap.BUTT);
    content.ifPresent(
        shown -> {
          Detail picture = detail.orElseGet(() -> new Detail(shown.view(), shown.picture()));
          Extent region = picture.region();
          Point2D corner = view(shown).toScreen(new Vec2(region.low().x(), region.high().y()));
          Vec2 size = region.size().times(view(shown).scale());
          graphics.setGlobalAlpha(0.7);
          graphics.drawImage(picture.picture(), corner.getX(), corner.getY(), size.x(), size.y());
          graphics.setGlobalAlpha(1);
          shown.found().ifPresent(found -> paintWalls(shown, found));
          marked.ifPresent(
              line -> {
                stroke(shown, line, theme.of(Finding.Severity.ERROR), 2.5);
                Point2D middle = view(shown).toScreen(line.middle());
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
    double pixelsPerMetre = view(shown).scale() / found.settings().metresPerUnit();
    for (Wall wall : found.building().walls()) {
      stroke(
          shown,
          found.inDrawing(wall.line()),
          wall.slab().material() == ItuMaterial.CONCRETE
              ? theme.text()
              : theme.of(wall.slab().material()),
          Math.max(2.5, wall.slab().thicknessM() * pixelsPerMetre));
    }
    for (Obstacle column : found.building().obstacles()) {
      stroke(
          shown,
          found.inDrawing(column.axis()),
          theme.text(),
          Math.max(2.5, column.size().y() * pixelsPerMetre));
    }
    for (Opening opening : found.building().openings()) {
      Wall wall = found.building().wallOf(opening);
      Segment line = found.inDrawing(opening.lineIn(wall));
      double width = Math.max(3.5, wall.slab().thicknessM() * pixelsPerMetre + 1);
      if (opening.guessed()) {
        stroke(shown, line, theme.of(Finding.Severity.WARNING), width + 3);
      }
      stroke(
          shown, line, opening.open() ? theme.floor() : theme.of(opening.slab().material()), width);
    }
    canvas.getGraphicsContext2D().setLineDashes(4, 4);
    found.settings().leftOut().forEach(line -> stroke(shown, line, theme.accent(), 2));
    canvas.getGraphicsContext2D().setLineDashes();
  }

  private void stroke(Content shown, Segment line, Color colour, double width) {
    Point2D from = view(shown).toScreen(line.from());
    Point2D to = view(shown).toScreen(line.to());
    canvas.getGraphicsContext2D().setStroke(colour);
    canvas.getGraphicsContext2D().setLineWidth(width);
    canvas.getGraphicsContext2D().strokeLine(from.getX(), from.getY(), to.getX(), to.getY());
  }

  private void paintDrag(Content shown, Point2D now) {
    paint();
    Segment line = new Segment(pressed, view(shown).toDrawing(now));
    (drag.get() == Drag.CROP
            ? Segment.around(Zone.rectangle(line.from(), line.to()))
            : List.of(line))
        .forEach(side -> stroke(shown, side, services.theme().get().accent(), 1.5));
  }
}
