package org.risdesigner.chart;

import java.awt.BasicStroke;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.util.LineUtils;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.scenario.Method;

/** A line's dashes and a bar's hatching, which tell series apart where they are printed in grey. */
public enum DashPattern {
  SOLID,
  DASHES,
  DOTS,
  DASH_DOT,
  LONG_DASHES,
  DASH_DOT_DOT;

  private static final double HATCH_STEP = 6;

  /** Returns the pattern for an index, starting again from the first when all have been used. */
  static DashPattern at(int index) {
    return values()[index % values().length];
  }

  /** Returns the pattern that a method has in every chart of a study. */
  static DashPattern of(Method method) {
    return at(Methods.entryOf(method).line().dashes());
  }

  BasicStroke stroke() {
    return switch (this) {
      case SOLID -> ChartStyle.line(1.8);
      case DASHES -> ChartStyle.line(1.8, 5, 2.5f);
      case DOTS -> ChartStyle.line(1.8, 2, 2);
      case DASH_DOT -> ChartStyle.line(1.8, 7, 2, 2, 2);
      case LONG_DASHES -> ChartStyle.line(1.8, 12, 3);
      case DASH_DOT_DOT -> ChartStyle.line(1.8, 8, 2, 2, 2, 2, 2);
    };
  }

  /** Returns this pattern's lines across a box. They are clipped one by one, which is quick. */
  Path2D hatching(Rectangle2D box) {
    // How far each set of lines rises across the box.
    double[] rises =
        switch (this) {
          case SOLID -> new double[0];
          case DASHES -> new double[] {box.getWidth()};
          case DOTS -> new double[] {0};
          case DASH_DOT -> new double[] {-box.getWidth()};
          case LONG_DASHES -> new double[] {box.getWidth(), -box.getWidth()};
          case DASH_DOT_DOT -> new double[] {box.getWidth(), 0};
        };
    Rectangle2D inside =
        new Rectangle2D.Double(
            box.getX() + 1, box.getY() + 1, box.getWidth() - 2, box.getHeight() - 2);
    Path2D lines = new Path2D.Double();
    for (double rise : rises) {
      int count = (int) ((box.getHeight() + Math.abs(rise)) / HATCH_STEP);
      for (int n = 0; n <= count; n++) {
        double y = box.getMinY() + Math.min(0, rise) + (n + 0.5) * HATCH_STEP;
        Line2D line = new Line2D.Double(box.getMinX(), y, box.getMaxX(), y - rise);
        if (!inside.isEmpty() && LineUtils.clipLine(line, inside)) {
          lines.append(line, false);
        }
      }
    }
    return lines;
  }
}
