package org.risdesigner.ui.editor.drawing;

import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import org.risdesigner.text.NumberText;
import org.risdesigner.ui.common.Theme;

/**
 * A labelled colour scale. If the view is wide enough, it is one line high, and fits the margin
 * under the room.
 */
final class ColourScale {
  private static final double STRIP_WIDTH = 110;
  private static final double NUMBER_WIDTH = 34;
  private static final int SLICES = 48;

  private ColourScale() {}

  /** Draws the scale, and returns the area that it covers. */
  static Rectangle2D paint(RoomCanvas canvas, String title, double low, double high) {
    GraphicsContext graphics = canvas.graphics();
    double left = 24;
    double middle = canvas.height() - 10;
    double titleWidth = RoomCanvas.sizeOf(title).getWidth();
    boolean fits = left + titleWidth + STRIP_WIDTH + 2 * NUMBER_WIDTH < canvas.width();
    double strip = left + (fits ? titleWidth : 0) + NUMBER_WIDTH;
    Color patch = RoomCanvas.withOpacity(canvas.theme().floor(), 0.92);
    graphics.setFill(patch);
    graphics.fillRoundRect(
        strip - NUMBER_WIDTH, middle - 8, STRIP_WIDTH + 2 * NUMBER_WIDTH, 16, 6, 6);
    canvas.tag(
        title,
        new Point2D(left + titleWidth / 2, fits ? middle : middle - 16),
        canvas.theme().text(),
        patch);
    for (int slice = 0; slice < SLICES; slice++) {
      graphics.setFill(Theme.sequential(slice / (SLICES - 1.0)));
      graphics.fillRect(
          strip + slice * STRIP_WIDTH / SLICES, middle - 5, STRIP_WIDTH / SLICES + 1, 10);
    }
    canvas.text(NumberText.plain(low), strip - NUMBER_WIDTH / 2, middle, canvas.theme().text());
    canvas.text(
        NumberText.plain(high),
        strip + STRIP_WIDTH + NUMBER_WIDTH / 2,
        middle,
        canvas.theme().text());
    return new Rectangle2D(
        left,
        middle - (fits ? 8 : 24),
        Math.max(titleWidth, strip + STRIP_WIDTH + NUMBER_WIDTH - left),
        fits ? 16 : 32);
  }
}
