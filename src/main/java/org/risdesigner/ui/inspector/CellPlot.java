package org.risdesigner.ui.inspector;

import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Tooltip;
import javafx.scene.text.TextAlignment;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.cell.CellModel;
import org.risdesigner.scenario.Cell;
import org.risdesigner.ui.common.Controls;
import org.risdesigner.ui.common.Theme;
import org.risdesigner.ui.editor.drawing.RoomCanvas;

/**
 * Shows a cell's reflection coefficients inside the unit circle: a curve, or a dot for each state.
 */
final class CellPlot {
  private static final double SIZE = 132;
  private static final double RADIUS = 52;
  private static final int MAX_NUMBERED = 8;

  private final Canvas canvas = new Canvas(SIZE, SIZE);

  CellPlot() {
    canvas.setId("cell-plot");
    Tooltip.install(
        canvas,
        Controls.tooltip(
            "The cell's settings: the angle is the phase, and the distance from the centre is the"
                + " amplitude. The grey circle is a lossless cell."));
  }

  Node node() {
    return canvas;
  }

  void show(Cell cell, int phaseBits, Theme theme) {
    GraphicsContext graphics = canvas.getGraphicsContext2D();
    graphics.clearRect(0, 0, SIZE, SIZE);
    graphics.save();
    graphics.translate(SIZE / 2, SIZE / 2);
    graphics.setStroke(RoomCanvas.withOpacity(theme.muted(), 0.5));
    graphics.strokeOval(-RADIUS, -RADIUS, 2 * RADIUS, 2 * RADIUS);
    graphics.strokeLine(-RADIUS, 0, RADIUS, 0);
    graphics.strokeLine(0, -RADIUS, 0, RADIUS);
    graphics.setFont(RoomCanvas.FONT);
    graphics.setTextAlign(TextAlignment.CENTER);
    graphics.setTextBaseline(VPos.CENTER);
    boolean discrete = new CellModel(cell.response(), phaseBits).isDiscrete();
    ComplexVector points =
        new CellModel(cell.response(), discrete ? phaseBits : 7)
            .choices()
            .copy()
            .conjugate()
            .scale(RADIUS * cell.peakAmplitude());
    graphics.setStroke(theme.accent());
    graphics.setLineWidth(2);
    if (!discrete) {
      graphics.strokePolygon(points.re(), points.im(), points.length());
    }
    for (int k = 0; discrete && k < points.length(); k++) {
      graphics.setFill(theme.accent());
      graphics.fillOval(points.re()[k] - 3.5, points.im()[k] - 3.5, 7, 7);
      if (points.length() <= MAX_NUMBERED) {
        graphics.setFill(theme.text());
        graphics.fillText(String.valueOf(k), points.re()[k] + 8, points.im()[k] - 8);
      }
    }
    graphics.restore();
  }
}
