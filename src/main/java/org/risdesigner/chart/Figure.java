package org.risdesigner.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleEdge;

/**
 * A chart with its data.
 *
 * @param name a name that can be used as a file name, without an extension
 * @param typeScale the font size in an exported file, as a fraction of the usual size
 */
public record Figure(String name, JFreeChart chart, DataTable data, double typeScale) {
  /** The size at which a chart's text has its nominal size; larger pictures magnify the text. */
  public static final double NOMINAL_WIDTH = 720;

  public static final double NOMINAL_HEIGHT = 450;

  public Figure(String name, JFreeChart chart, DataTable data) {
    this(name, chart, data, 1);
  }

  /** Takes away the title and the note under the chart, and returns this figure. */
  public Figure untitled() {
    chart.setTitle((TextTitle) null);
    IntStream.range(0, chart.getSubtitleCount())
        .mapToObj(chart::getSubtitle)
        .filter(
            part -> part instanceof TextTitle && RectangleEdge.BOTTOM.equals(part.getPosition()))
        .toList()
        .forEach(chart::removeSubtitle);
    return this;
  }

  /** Draws the chart over an area, with its text and lines magnified. */
  public void draw(Graphics2D graphics, double width, double height, double magnification) {
    double scale = typeScale * magnification;
    graphics.scale(scale, scale);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    chart.draw(graphics, new Rectangle2D.Double(0, 0, width / scale, height / scale));
  }

  /** Renders the chart at exactly this size in pixels. */
  public BufferedImage render(int width, int height, double magnification) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setBackground(Color.WHITE);
    graphics.clearRect(0, 0, width, height);
    draw(graphics, width, height, magnification);
    graphics.dispose();
    return image;
  }
}
