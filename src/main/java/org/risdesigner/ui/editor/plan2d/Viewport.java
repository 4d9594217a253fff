package org.risdesigner.ui.editor.plan2d;

import javafx.geometry.Point2D;
import org.risdesigner.scenario.Extent;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.ui.editor.drawing.DrawnExtent;
import org.risdesigner.ui.editor.drawing.Projection;

/**
 * The part of the floor that the plan shows, with y up.
 *
 * @param origin the pixel at which the room's origin lies
 * @param scale pixels per metre
 */
record Viewport(Point2D origin, double scale) implements Projection {
  private static final double MARGIN_PIXELS = 27;

  /** The margin below is wider by this much, to hold a colour scale. */
  private static final double SCALE_PIXELS = 10;

  private static final double MIN_SCALE = 1e-3;
  private static final double MAX_SCALE = 20_000;

  /** Centres what is drawn in a view of this size. */
  static Viewport fitting(Scenario scenario, double width, double height) {
    Extent box = DrawnExtent.of(scenario);
    double free = 2 * MARGIN_PIXELS + Rulers.THICKNESS;
    double scale =
        Math.max(
            MIN_SCALE,
            Math.min(
                (width - free) / box.size().x(), (height - free - SCALE_PIXELS) / box.size().y()));
    return new Viewport(
        new Point2D(
            (width + Rulers.THICKNESS - scale * (box.low().x() + box.high().x())) / 2,
            (height - SCALE_PIXELS + Rulers.THICKNESS + scale * (box.low().y() + box.high().y()))
                / 2),
        scale);
  }

  @Override
  public Point2D toScreen(Vec3 point) {
    return origin.add(point.x() * scale, -point.y() * scale);
  }

  @Override
  public Vec2 toFloor(Point2D pixel, double z) {
    return new Vec2((pixel.getX() - origin.getX()) / scale, (origin.getY() - pixel.getY()) / scale);
  }

  @Override
  public double metresPerPixel(Vec3 point) {
    return 1 / scale;
  }

  Viewport panned(Point2D pixels) {
    return new Viewport(origin.add(pixels), scale);
  }

  /** Zooms so that what is at {@code pixel} stays there. */
  Viewport zoomed(Point2D pixel, double factor) {
    double next = Math.max(MIN_SCALE, Math.min(MAX_SCALE, scale * factor));
    return new Viewport(pixel.add(origin.subtract(pixel).multiply(next / scale)), next);
  }
}
