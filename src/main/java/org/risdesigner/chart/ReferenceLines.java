package org.risdesigner.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.TextAnchor;

/** Dashed lines across a plot, whose labels keep inside it and clear of each other. */
final class ReferenceLines {
  static final BasicStroke STROKE = ChartStyle.line(1.1, 6, 3);

  private static final double LABEL_HEIGHT = 13;
  private static final double GAP = 6;

  /** Where a label stands on its line, if there is room. */
  enum Side {
    ABOVE_LEFT,
    ABOVE_RIGHT,
    BELOW_LEFT
  }

  private record Label(double y, String text, Color colour, Side side) {}

  private final XYPlot plot;
  private final ChartStyle style;
  private final List<Label> labels = new ArrayList<>();

  ReferenceLines(XYPlot plot, ChartStyle style) {
    this.plot = plot;
    this.style = style;
    PlotOverlay.add(plot, this::paint);
  }

  /** Adds a line with its label. */
  void line(double y, String text, Color colour, Side side) {
    ValueMarker marker = new ValueMarker(y, colour, STROKE);
    marker.setAlpha(1);
    plot.addRangeMarker(marker, Layer.BACKGROUND);

    labels.add(new Label(y, text, colour, side));
  }

  private void paint(PlotOverlay.Surface surface) {
    Rectangle2D area = surface.area();
    List<Rectangle2D> occupied = new ArrayList<>();
    for (Label label : labels) {
      double width = surface.widthOf(label.text()) + GAP;
      double line = surface.box(0, label.y(), 0, label.y()).getY();
      double top =
          Math.max(
              area.getMinY(),
              Math.min(
                  area.getMaxY() - LABEL_HEIGHT - 1,
                  label.side() == Side.BELOW_LEFT ? line + 1.5 : line - LABEL_HEIGHT - 2.5));
      boolean right = label.side() == Side.ABOVE_RIGHT;
      Rectangle2D box =
          new Rectangle2D.Double(
              right ? area.getMaxX() - width - 3 * GAP : area.getMinX() + GAP,
              top,
              width,
              LABEL_HEIGHT);
      for (Rectangle2D other : occupied) {
        if (box.intersects(other)) {
          box.setRect(right ? other.getMinX() - width : other.getMaxX(), top, width, LABEL_HEIGHT);
        }
      }
      occupied.add(box);
      // A curve that runs under the label only just shows through.
      surface.fill(box, new Color(style.background().getRGB() & 0xE0FFFFFF, true));
      surface.text(
          label.text(), box.getCenterX(), box.getCenterY(), TextAnchor.CENTER, label.colour());
    }
  }
}
