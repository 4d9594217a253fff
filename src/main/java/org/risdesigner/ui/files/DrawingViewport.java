package org.risdesigner.ui.files;

import javafx.geometry.Point2D;
import org.risdesigner.scenario.Extent;
import org.risdesigner.scenario.Vec2;

/**
 * Which part of a drawing the preview shows, and where on the screen.
 *
 * @param centre the point of the drawing in the preview's middle
 * @param scale the pixels for each unit of the drawing
 * @param size the preview's width and height in pixels
 */
record DrawingViewport(Vec2 centre, double scale, Vec2 size) {
  private static final double MARGIN_PIXELS = 10;

  /** Returns the view that just holds a region. */
  static DrawingViewport fitting(Extent region, Vec2 size) {
    return new DrawingViewport(
        region.low().plus(region.size().times(0.5)),
        Math.min(
            Math.max(1, size.x() - 2 * MARGIN_PIXELS) / region.size().x(),
            Math.max(1, size.y() - 2 * MARGIN_PIXELS) / region.size().y()),
        size);
  }

  Point2D toScreen(Vec2 point) {
    Vec2 offset = point.minus(centre).times(scale);
    return new Point2D(size.x() / 2 + offset.x(), size.y() / 2 - offset.y());
  }

  Vec2 toDrawing(Point2D pixel) {
    return centre.plus(
        new Vec2(pixel.getX() - size.x() / 2, size.y() / 2 - pixel.getY()).times(1 / scale));
  }

  /** Returns the part of the drawing that is in view. */
  Extent region() {
    return new Extent(toDrawing(new Point2D(0, size.y())), toDrawing(new Point2D(size.x(), 0)));
  }

  /** Returns the view at a scale in which a point of the drawing lies at a pixel. */
  DrawingViewport holding(Vec2 point, Point2D pixel, double newScale) {
    return new DrawingViewport(
        point.minus(new DrawingViewport(Vec2.ZERO, newScale, size).toDrawing(pixel)),
        newScale,
        size);
  }
}
