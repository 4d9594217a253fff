package org.risdesigner.io.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.risdesigner.scenario.Extent;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;

/** Paints lines of a drawing onto a transparent picture of one region of it. */
public final class DrawingPainter {
  /** A grey that shows on light and dark backgrounds. */
  private static final Color INK = new Color(0x7D8590);

  private final BufferedImage image;
  private final Graphics2D graphics;
  private final Extent region;
  private final double pixelsPerUnit;

  /** Starts a picture whose longer side has this many pixels. */
  public DrawingPainter(Extent region, int pixels) {
    this.region = region;
    pixelsPerUnit = pixels / region.longerSide();
    image =
        new BufferedImage(
            (int) Math.max(1, Math.ceil(region.size().x() * pixelsPerUnit - 1e-6)),
            (int) Math.max(1, Math.ceil(region.size().y() * pixelsPerUnit - 1e-6)),
            BufferedImage.TYPE_INT_ARGB);
    graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
  }

  /** Paints lines in grey, and returns the picture. */
  public BufferedImage paint(List<Segment> lines, float widthPixels) {
    graphics.setColor(INK);
    graphics.setStroke(new BasicStroke(widthPixels));
    for (Segment line : region.clip(lines)) {
      Vec2 from = line.from().minus(region.low()).times(pixelsPerUnit);
      Vec2 to = line.to().minus(region.low()).times(pixelsPerUnit);
      graphics.draw(
          new Line2D.Double(
              from.x(), image.getHeight() - from.y(), to.x(), image.getHeight() - to.y()));
    }
    graphics.dispose();
    return image;
  }
}
