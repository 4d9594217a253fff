package org.risdesigner.ui.scene;

import javafx.scene.canvas.GraphicsContext;
import org.risdesigner.scenario.Numbers;
import org.risdesigner.ui.common.Theme;

/** A labelled colour scale, one line high so that it fits the margin under the room. */
final class Legend {
  private static final double STRIP = 110;
  private static final double NUMBER = 34;
  private static final int SLICES = 48;

  private Legend() {}

  static void paint(Sketch sketch, String title, double low, double high) {
    GraphicsContext graphics = sketch.graphics();
    double left = 24;
    double middle = sketch.height() - 10;
    double strip = left + Sketch.sizeOf(title).getWidth() + NUMBER;
    graphics.setFill(Sketch.veiled(sketch.theme().floor(), 0.92));
    graphics.fillRoundRect(left, middle - 9, strip + STRIP + NUMBER - left, 18, 6, 6);
    sketch.text(title, (left + strip - NUMBER) / 2, middle, sketch.theme().text());
    for (int slice = 0; slice < SLICES; slice++) {
      graphics.setFill(Theme.sequential(slice / (SLICES - 1.0)));
      graphics.fillRect(strip + slice * STRIP / SLICES, middle - 5, STRIP / SLICES + 1, 10);
    }
    sketch.text(Numbers.plain(low), strip - NUMBER / 2, middle, sketch.theme().text());
    sketch.text(Numbers.plain(high), strip + STRIP + NUMBER / 2, middle, sketch.theme().text());
  }
}
