package org.risdesigner.ui.editor.drawing;

import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import org.risdesigner.chart.CoverageChart;
import org.risdesigner.coverage.CoverageMap;
import org.risdesigner.text.NumberText;

/**
 * A colour scale with a title and ticks. If the view is wide enough, it fits the margin under the
 * room.
 */
final class ColourScale {
  static final Color TARGET = Color.web("#" + Integer.toHexString(CoverageChart.CONTOUR_RGB));
  private static final double LEFT = 24;
  private static final double STRIP_WIDTH = 220;
  private static final double MARGIN = 18;
  private static final double HEIGHT = 26;
  private static final int SLICES = 64;

  private ColourScale() {}

  /**
   * Draws the scale, with a mark at the target if there is one, and returns the area that it
   * covers.
   */
  static Rectangle2D paint(
      RoomCanvas canvas,
      String title,
      CoverageMap.Span span,
      DoubleFunction<java.awt.Color> colours,
      OptionalDouble target) {
    GraphicsContext graphics = canvas.graphics();
    double top = canvas.height() - HEIGHT - 1;
    double titleWidth = RoomCanvas.sizeOf(title).getWidth();
    boolean fits = LEFT + titleWidth + STRIP_WIDTH + 2 * MARGIN < canvas.width();
    double strip = LEFT + (fits ? titleWidth : 0) + MARGIN;
    Color patch = RoomCanvas.withOpacity(canvas.theme().floor(), 0.92);
    graphics.setFill(patch);
    graphics.fillRoundRect(strip - MARGIN, top, STRIP_WIDTH + 2 * MARGIN, HEIGHT, 6, 6);
    canvas.tag(
        title,
        new Point2D(LEFT + titleWidth / 2, top + (fits ? 8 : -8)),
        canvas.theme().text(),
        patch);
    for (int slice = 0; slice < SLICES; slice++) {
      java.awt.Color colour = colours.apply((slice + 0.5) / SLICES);
      graphics.setFill(Color.rgb(colour.getRed(), colour.getGreen(), colour.getBlue()));
      graphics.fillRect(
          strip + slice * STRIP_WIDTH / SLICES, top + 2, STRIP_WIDTH / SLICES + 0.5, 9);
    }
    // Only a scale of numbered stations starts at a half.
    double step = Math.max(span.roundStep(5), span.low() == 0.5 ? 1 : 0);
    for (double tick = Math.ceil(span.low() / step);
        tick * step <= span.high() + 1e-9 * step;
        tick++) {
      double x = strip + STRIP_WIDTH * span.share(tick * step);
      canvas.text(NumberText.plain(tick * step), x, top + 20, canvas.theme().text());
      graphics.fillRect(x - 0.5, top + 9, 1, 5);
    }
    graphics.setFill(TARGET);
    target.ifPresent(
        value -> graphics.fillRect(strip + STRIP_WIDTH * span.share(value) - 1, top, 2, 13));
    return new Rectangle2D(
        LEFT,
        top - (fits ? 0 : 16),
        Math.max(titleWidth, strip + STRIP_WIDTH + MARGIN - LEFT),
        HEIGHT + (fits ? 0 : 16));
  }
}
