package org.risdesigner.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.entity.EntityCollection;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.Vec2;

/** Draws on a plot directly, for what JFreeChart's renderers cannot show or show too slowly. */
final class PlotOverlay extends AbstractXYAnnotation {
  private final Consumer<Surface> painter;

  private PlotOverlay(Consumer<Surface> painter) {
    this.painter = painter;
  }

  static void add(XYPlot plot, Consumer<Surface> painter) {
    plot.addAnnotation(new PlotOverlay(painter));
  }

  @Override
  public void draw(
      Graphics2D graphics,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis domain,
      ValueAxis range,
      int renderer,
      @Nullable PlotRenderingInfo info) {
    boolean upright = plot.getOrientation().isVertical();
    painter.accept(
        new Surface(
            graphics,
            area,
            upright ? domain : range,
            upright ? range : domain,
            info == null ? null : info.getOwner().getEntityCollection()));
  }

  /** A plot's data area while it is being drawn; x runs across it and y up or down. */
  record Surface(
      Graphics2D graphics,
      Rectangle2D area,
      ValueAxis x,
      ValueAxis y,
      @Nullable EntityCollection entities) {
    /** Returns the rectangle between two corners given in data units. */
    Rectangle2D box(double x1, double y1, double x2, double y2) {
      Rectangle2D box = new Rectangle2D.Double();
      box.setFrameFromDiagonal(
          x.valueToJava2D(x1, area, RectangleEdge.BOTTOM),
          y.valueToJava2D(y1, area, RectangleEdge.LEFT),
          x.valueToJava2D(x2, area, RectangleEdge.BOTTOM),
          y.valueToJava2D(y2, area, RectangleEdge.LEFT));
      return box;
    }

    /** Returns where a point given in data units lies. */
    Point2D point(Vec2 at) {
      return new Point2D.Double(
          x.valueToJava2D(at.x(), area, RectangleEdge.BOTTOM),
          y.valueToJava2D(at.y(), area, RectangleEdge.LEFT));
    }

    void fill(Shape shape, Color colour) {
      graphics.setPaint(colour);
      graphics.fill(shape);
    }

    void outline(Shape shape, Color colour) {
      graphics.setPaint(colour);
      graphics.setStroke(ChartStyle.line(2));
      graphics.draw(shape);
    }

    void text(String text, double left, double top, TextAnchor anchor, Color colour) {
      graphics.setFont(ChartStyle.SMALL);
      graphics.setPaint(colour);
      org.jfree.chart.text.TextUtils.drawAlignedString(
          text, graphics, (float) left, (float) top, anchor);
    }

    /**
     * Returns the width of a text. The font is set first, because the on-screen Graphics2D measures
     * with its current font whichever font is asked for.
     */
    int widthOf(String text) {
      graphics.setFont(ChartStyle.SMALL);
      return graphics.getFontMetrics().stringWidth(text);
    }

    void addTooltip(Shape shape, String tooltip, int user) {
      if (entities != null) {
        entities.add(new UserChartEntity(shape, tooltip, user));
      }
    }

    /**
     * Fills a rectangle with a grid of colours, row 0 on top. The picture is enlarged by whole
     * pixels first, so that no viewer's smoothing blurs the cells.
     */
    void raster(Rectangle2D box, int columns, int rows, IntBinaryOperator rgbOfColumnAndRow) {
      double density = Math.max(2, graphics.getTransform().getScaleX());
      int cellWidth = (int) Math.max(1, Math.ceil(box.getWidth() * density / columns));
      int cellHeight = (int) Math.max(1, Math.ceil(box.getHeight() * density / rows));
      // A grid finer than the picture is sampled.
      int shownColumns = Math.min(columns, 4096);
      int shownRows = Math.min(rows, 2048);
      BufferedImage image =
          new BufferedImage(
              shownColumns * cellWidth, shownRows * cellHeight, BufferedImage.TYPE_INT_RGB);
      int[] line = new int[image.getWidth()];
      for (int row = 0; row < shownRows; row++) {
        for (int column = 0; column < shownColumns; column++) {
          Arrays.fill(
              line,
              column * cellWidth,
              (column + 1) * cellWidth,
              rgbOfColumnAndRow.applyAsInt(
                  column * columns / shownColumns, row * rows / shownRows));
        }
        for (int repeat = 0; repeat < cellHeight; repeat++) {
          image.getRaster().setDataElements(0, row * cellHeight + repeat, line.length, 1, line);
        }
      }
      Rectangle bounds = box.getBounds();
      graphics.drawImage(image, bounds.x, bounds.y, bounds.width, bounds.height, null);
    }
  }
}
