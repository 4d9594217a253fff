package org.risdesigner.ui.editor.plan2d;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Rounding;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.common.Theme;
import org.risdesigner.ui.editor.drawing.RoomCanvas;
import org.risdesigner.ui.editor.edits.PointerPrecision;

/** The grid on the floor and the rulers along the plan's top and left. */
final class Rulers {
  static final double THICKNESS = 18;

  private Rulers() {}

  /** Draws the room's floor with its grid. */
  static void floor(RoomCanvas canvas, Room room) {
    Rectangle2D visibleArea = visibleArea(canvas);
    double step = precision(canvas).stepOf(16);
    double left = Math.max(0, visibleArea.getMinX());
    double right = Math.min(room.size().x(), visibleArea.getMaxX());
    double low = Math.max(0, visibleArea.getMinY());
    double high = Math.min(room.size().y(), visibleArea.getMaxY());
    if (left < right && low < high) {
      // Where there is no graphics card, a rectangle is drawn many times faster than a line.
      Point2D from = canvas.projection().toScreen(new Vec3(left, high, 0));
      Point2D size = canvas.projection().toScreen(new Vec3(right, low, 0)).subtract(from);
      GraphicsContext graphics = canvas.graphics();
      graphics.setFill(canvas.theme().floor());
      graphics.fillRect(from.getX(), from.getY(), size.getX(), size.getY());
      graphics.setFill(canvas.theme().grid());
      multiples(left, right, step)
          .map(x -> canvas.projection().toScreen(new Vec3(x, 0, 0)).getX())
          .forEach(x -> graphics.fillRect(Math.floor(x), from.getY(), 1, size.getY()));
      multiples(low, high, step)
          .map(y -> canvas.projection().toScreen(new Vec3(0, y, 0)).getY())
          .forEach(y -> graphics.fillRect(from.getX(), Math.floor(y), size.getX(), 1));
    }
  }

  /** Returns the areas that the two rulers cover, in pixels. */
  static List<Rectangle2D> strips(RoomCanvas canvas) {
    return List.of(
        new Rectangle2D(0, 0, canvas.width(), THICKNESS),
        new Rectangle2D(0, 0, THICKNESS, canvas.height()));
  }

  static void paint(RoomCanvas canvas) {
    GraphicsContext graphics = canvas.graphics();
    Theme theme = canvas.theme();
    Rectangle2D visibleArea = visibleArea(canvas);
    double step = precision(canvas).stepOf(46);
    graphics.setFill(theme.floor());
    strips(canvas).forEach(strip -> graphics.fillRect(0, 0, strip.getWidth(), strip.getHeight()));
    graphics.setStroke(theme.muted());
    graphics.setLineWidth(1);
    multiples(visibleArea.getMinX(), visibleArea.getMaxX(), step)
        .forEach(x -> tick(canvas, x, canvas.projection().toScreen(new Vec3(x, 0, 0)).getX(), 1));
    graphics.save();
    graphics.rotate(-90);
    multiples(visibleArea.getMinY(), visibleArea.getMaxY(), step)
        .forEach(y -> tick(canvas, y, canvas.projection().toScreen(new Vec3(0, y, 0)).getY(), -1));
    graphics.restore();
    canvas.text("m", THICKNESS / 2, 7, theme.muted());
  }

  private static void tick(RoomCanvas canvas, double metres, double pixel, int sign) {
    if (pixel > THICKNESS + 10) {
      double at = sign * (Math.floor(pixel) + 0.5);
      canvas.graphics().strokeLine(at, THICKNESS - 4, at, THICKNESS);
      canvas.text(NumberText.plain(Rounding.toStep(metres, 0.001)), at, 7, canvas.theme().muted());
    }
  }

  private static PointerPrecision precision(RoomCanvas canvas) {
    return new PointerPrecision(canvas.projection().metresPerPixel(Vec2.ZERO.at(0)), false);
  }

  /** Returns the part of the floor that is in view, in metres. */
  static Rectangle2D visibleArea(RoomCanvas canvas) {
    Vec2 corner = canvas.projection().toFloor(new Point2D(0, canvas.height()), 0);
    return new Rectangle2D(
        corner.x(),
        corner.y(),
        precision(canvas).of(canvas.width()),
        precision(canvas).of(canvas.height()));
  }

  private static DoubleStream multiples(double from, double to, double step) {
    return LongStream.rangeClosed((long) Math.ceil(from / step), (long) Math.floor(to / step))
        .mapToDouble(n -> n * step);
  }
}
