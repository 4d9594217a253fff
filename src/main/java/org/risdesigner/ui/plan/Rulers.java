package org.risdesigner.ui.plan;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import org.risdesigner.scenario.Numbers;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.ui.common.Theme;
import org.risdesigner.ui.edit.Reach;
import org.risdesigner.ui.scene.Sketch;

/** The grid on the floor and the rulers along the plan's top and left. */
final class Rulers {
  static final double THICKNESS = 18;

  private Rulers() {}

  /** Draws the grid inside the room. */
  static void grid(Sketch sketch, Room room) {
    Rectangle2D shown = shown(sketch);
    double step = reach(sketch).stepOf(16);
    double left = Math.max(0, shown.getMinX());
    double right = Math.min(room.size().x(), shown.getMaxX());
    double low = Math.max(0, shown.getMinY());
    double high = Math.min(room.size().y(), shown.getMaxY());
    if (left < right && low < high) {
      multiples(left, right, step)
          .forEach(
              x ->
                  sketch.line(new Vec3(x, low, 0), new Vec3(x, high, 0), sketch.theme().grid(), 1));
      multiples(low, high, step)
          .forEach(
              y ->
                  sketch.line(
                      new Vec3(left, y, 0), new Vec3(right, y, 0), sketch.theme().grid(), 1));
    }
  }

  /** Returns what the two rulers cover, in pixels. */
  static List<Rectangle2D> strips(Sketch sketch) {
    return List.of(
        new Rectangle2D(0, 0, sketch.width(), THICKNESS),
        new Rectangle2D(0, 0, THICKNESS, sketch.height()));
  }

  static void paint(Sketch sketch) {
    GraphicsContext graphics = sketch.graphics();
    Theme theme = sketch.theme();
    Rectangle2D shown = shown(sketch);
    double step = reach(sketch).stepOf(46);
    graphics.setFill(theme.floor());
    strips(sketch).forEach(strip -> graphics.fillRect(0, 0, strip.getWidth(), strip.getHeight()));
    graphics.setStroke(theme.muted());
    graphics.setLineWidth(1);
    multiples(shown.getMinX(), shown.getMaxX(), step)
        .forEach(x -> tick(sketch, x, sketch.projection().toScreen(new Vec3(x, 0, 0)).getX(), 1));
    graphics.save();
    graphics.rotate(-90);
    multiples(shown.getMinY(), shown.getMaxY(), step)
        .forEach(y -> tick(sketch, y, sketch.projection().toScreen(new Vec3(0, y, 0)).getY(), -1));
    graphics.restore();
    sketch.text("m", THICKNESS / 2, 7, theme.muted());
  }

  private static void tick(Sketch sketch, double metres, double pixel, int sign) {
    if (pixel > THICKNESS + 10) {
      double at = sign * (Math.floor(pixel) + 0.5);
      sketch.graphics().strokeLine(at, THICKNESS - 4, at, THICKNESS);
      sketch.text(Numbers.plain(Numbers.roundTo(metres, 0.001)), at, 7, sketch.theme().muted());
    }
  }

  private static Reach reach(Sketch sketch) {
    return new Reach(sketch.projection().metresPerPixel(Vec2.ZERO.at(0)), false);
  }

  /** Returns the part of the floor that is in view, in metres. */
  static Rectangle2D shown(Sketch sketch) {
    Vec2 corner = sketch.projection().toFloor(new Point2D(0, sketch.height()), 0);
    return new Rectangle2D(
        corner.x(),
        corner.y(),
        reach(sketch).of(sketch.width()),
        reach(sketch).of(sketch.height()));
  }

  private static DoubleStream multiples(double from, double to, double step) {
    return LongStream.rangeClosed((long) Math.ceil(from / step), (long) Math.floor(to / step))
        .mapToDouble(n -> n * step);
  }
}
