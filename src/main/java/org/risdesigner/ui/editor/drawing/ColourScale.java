package org.risdesigner.ui.editor.drawing;

import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import org.risdesigner.chart.MapPicture;
import org.risdesigner.coverage.CoverageMap;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.common.Theme;

/**
 * A colour scale with a title and ticks. If the view is wide enough, it fits the margin under the
 * room.
 *
 * @param opacity how far the colours cover the floor
 * @param required the value that the target needs, which gets a mark
 * @param marked what the mark stands for
 */
record ColourScale(
    String title,
    CoverageMap.Span span,
    DoubleFunction<java.awt.Color> colours,
    double opacity,
    OptionalDouble required,
    String marked) {
  private static final Color MARK = Color.web("#" + Integer.toHexString(MapPicture.CONTOUR_RGB));
  static final double LEFT = 24;
  private static final double STRIP_WIDTH = 220;
  private static final double MARGIN = 18;
  private static final double HEIGHT = 26;

  /** Creates an opaque scale without a mark. */
  ColourScale(String title, CoverageMap.Span span, DoubleFunction<java.awt.Color> colours) {
    this(title, span, colours, 1, OptionalDouble.empty(), "");
  }

  /** Draws the scale above a line of the view, and returns the area that it covers. */
  Rectangle2D paint(RoomCanvas canvas, double bottom) {
    GraphicsContext graphics = canvas.graphics();
    double top = bottom - HEIGHT - 1;
    double titleWidth = RoomCanvas.sizeOf(title).getWidth();

    double markedWidth = marked.isEmpty() ? 0 : RoomCanvas.sizeOf(marked).getWidth() + 4;
    double width = STRIP_WIDTH + 2 * MARGIN + markedWidth;
    boolean fits = LEFT + titleWidth + width < canvas.width();
    double strip = LEFT + (fits ? titleWidth : 0) + MARGIN;
    Color patch = canvas.theme().floor();
    graphics.setFill(patch);
    graphics.fillRoundRect(strip - MARGIN, top, width, HEIGHT, 6, 6);
    canvas.tag(
        title,
        new Point2D(LEFT + titleWidth / 2, top + (fits ? 8 : -8)),
        canvas.theme().text(),
        patch);
    for (int x = 0; x < STRIP_WIDTH; x += 2) {
      graphics.setFill(patch.interpolate(Theme.of(colours.apply((x + 1) / STRIP_WIDTH)), opacity));
      graphics.fillRect(strip + x, top + 2, 2.8, 9);
    }
    paintTicks(canvas, strip, top);
    required.ifPresent(
        value -> {
          double right = strip + STRIP_WIDTH + MARGIN;
          graphics.setFill(MARK);
          graphics.fillRect(strip + STRIP_WIDTH * span.share(value) - 1, top, 2, 13);
          graphics.fillRect(right - 2, top + 1, 2, 13);
          canvas.text(marked, right + markedWidth / 2 - 2, top + 8, canvas.theme().text());
        });
    return new Rectangle2D(
        LEFT,
        top - (fits ? 0 : 16),
        Math.max(titleWidth, strip - MARGIN + width - LEFT),
        HEIGHT + (fits ? 0 : 16));
  }

  private void paintTicks(RoomCanvas canvas, double strip, double top) {
    double step = span.roundStep(6);
    for (double tick = Math.ceil(span.low() / step);
        tick * step <= span.high() + 1e-9 * step;
        tick++) {
      double x = strip + STRIP_WIDTH * span.share(tick * step);
      canvas.text(NumberText.plain(tick * step), x, top + 20, canvas.theme().text());
      canvas.graphics().fillRect(x - 0.5, top + 9, 1, 5);
    }
  }
}
