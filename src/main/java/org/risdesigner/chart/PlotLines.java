package org.risdesigner.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.labels.StandardXYToolTipGenerator;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The lines of one plot, each with its own look. */
final class PlotLines {
  private final XYSeriesCollection lines = new XYSeriesCollection();
  private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();

  PlotLines(XYPlot plot) {
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendLine(new Line2D.Double(-10, 0, 10, 0));
    DecimalFormat digits =
        new DecimalFormat("0.####", DecimalFormatSymbols.getInstance(Locale.ROOT));
    renderer.setDefaultToolTipGenerator(
        new StandardXYToolTipGenerator("{0}: {2} at {1}", digits, digits));
    plot.setDataset(lines);
    plot.setRenderer(renderer);
  }

  /**
   * Adds a line through {@code y} at x from {@code first} to {@code last}, with gaps where it is
   * not finite. Lines added first lie on top.
   *
   * @param dotDiameter the diameter of the points, or 0 for none
   */
  void add(
      String name,
      int first,
      int last,
      IntToDoubleFunction y,
      Color colour,
      BasicStroke stroke,
      double dotDiameter) {
    add(
        name,
        IntStream.rangeClosed(first, last)
            .mapToObj(x -> new Series.Point(x, y.applyAsDouble(x)))
            .toList(),
        colour,
        stroke,
        dotDiameter);
  }

  void add(
      String name,
      List<Series.Point> points,
      Color colour,
      BasicStroke stroke,
      double dotDiameter) {
    renderer.setSeriesLinesVisible(lines.getSeriesCount(), stroke.getLineWidth() > 0);
    XYSeries series = new XYSeries(name, false, true);
    points.forEach(
        point -> series.add(point.x(), Double.isFinite(point.y()) ? point.y() : Double.NaN, false));
    int index = lines.getSeriesCount();
    lines.addSeries(series);
    renderer.setSeriesPaint(index, colour);
    renderer.setSeriesStroke(index, stroke);
    renderer.setSeriesShapesVisible(index, dotDiameter > 0);
    renderer.setSeriesShape(
        index, new Ellipse2D.Double(-dotDiameter / 2, -dotDiameter / 2, dotDiameter, dotDiameter));
  }
}
