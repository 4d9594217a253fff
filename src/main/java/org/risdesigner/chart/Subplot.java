package org.risdesigner.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.TextAnchor;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.text.NumberText;

/** Some series on one pair of axes. */
public record Subplot(String title, AxisSpec x, AxisSpec y, List<Series> series) {
  private static final double GROUP_WIDTH = 0.8;
  private static final BasicStroke HATCH = ChartStyle.line(1);
  private static final Rectangle2D SWATCH = new Rectangle2D.Double(-9, -6, 18, 12);

  /**
   * Gives subplots the same span of y, so that equal differences look equal. Each subplot stays
   * centred on its own values.
   */
  public static List<Subplot> withEqualSpans(List<Subplot> subplots) {
    double span =
        subplots.stream()
            .map(Subplot::yRange)
            .filter(ys -> ys.getCount() > 0)
            .mapToDouble(ys -> ys.getMax() - ys.getMin())
            .max()
            .orElse(0);
    return subplots.stream()
        .map(
            subplot ->
                new Subplot(
                    subplot.title, subplot.x, subplot.y.withLeastSpan(span), subplot.series))
        .toList();
  }

  private Stream<Series.Point> points() {
    return series.stream()
        .flatMap(oneSeries -> oneSeries.points().stream())
        .filter(point -> Double.isFinite(y.position(point.y())));
  }

  private DoubleSummaryStatistics yRange() {
    return points()
        .flatMapToDouble(
            point ->
                DoubleStream.of(
                    point.y(),
                    point.y() - point.confidenceHalfWidth(),
                    point.y() + point.confidenceHalfWidth()))
        .map(y::position)
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  XYPlot plot(ChartStyle style) {
    List<Series> bars =
        series.stream().filter(oneSeries -> oneSeries.look() == Series.Look.BARS).toList();
    XYPlot plot =
        style.plot(
            x.axis(
                style,
                points().mapToDouble(point -> x.position(point.x())).summaryStatistics(),
                0.03),
            y.axis(style, yRange(), bars.isEmpty() ? 0.05 : 0.28));
    plot.setDomainGridlinesVisible(bars.isEmpty());
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    PlotLines curves = new PlotLines(plot);
    for (Series oneSeries : series) {
      if (oneSeries.look() != Series.Look.BARS) {
        curves.add(
            oneSeries.name(),
            oneSeries.points().stream()
                .map(point -> new Series.Point(x.position(point.x()), y.position(point.y())))
                .toList(),
            Colours.user(oneSeries.colour()),
            oneSeries.look() == Series.Look.DOTS ? ChartStyle.line(0) : oneSeries.stroke(),
            oneSeries.look() == Series.Look.MARKED
                ? 5
                : oneSeries.look() == Series.Look.DOTS ? 3 : 0);
      }
    }
    LegendItemCollection legend = new LegendItemCollection();
    for (Series oneSeries : bars) {
      Path2D swatch = oneSeries.pattern().hatching(SWATCH);
      swatch.append(SWATCH, false);
      legend.add(
          new LegendItem(
              oneSeries.name(),
              null,
              null,
              null,
              swatch,
              Colours.user(oneSeries.colour()),
              HATCH,
              style.background()));
    }
    legend.addAll(plot.getLegendItems());
    plot.setFixedLegendItems(legend);
    PlotOverlay.add(
        plot,
        surface -> {
          for (Series oneSeries : series) {
            for (Series.Point point : oneSeries.points()) {
              if (oneSeries.look() == Series.Look.BARS) {
                double width = GROUP_WIDTH / bars.size();
                drawBar(
                    surface,
                    point,
                    point.x() - GROUP_WIDTH / 2 + (bars.indexOf(oneSeries) + 0.5) * width,
                    width,
                    oneSeries,
                    style);
              } else {
                drawErrorBar(
                    surface, point, x.position(point.x()), Colours.user(oneSeries.colour()));
              }
            }
          }
        });
    return plot;
  }

  /**
   * Draws a bar with its value as a label. Decibels have no natural zero, so the bar rises from the
   * bottom of the axis.
   */
  private static void drawBar(
      PlotOverlay.Surface surface,
      Series.Point point,
      double centre,
      double width,
      Series owner,
      ChartStyle style) {
    if (!Double.isFinite(point.y())) {
      return;
    }
    Rectangle2D box =
        surface.box(
            centre - 0.46 * width, surface.y().getLowerBound(), centre + 0.46 * width, point.y());
    surface.fill(box, Colours.user(owner.colour()));
    surface.graphics().setPaint(style.background());
    surface.graphics().setStroke(HATCH);
    surface.graphics().draw(owner.pattern().hatching(box));
    drawErrorBar(surface, point, centre, style.text());
    String value = NumberText.fixed(point.y(), 1);

    Point2D above =
        surface.point(
            new Vec2(
                centre,
                point.y()
                    + (Double.isFinite(point.confidenceHalfWidth())
                        ? point.confidenceHalfWidth()
                        : 0)));
    if (box.getWidth() > surface.widthOf(value)) {
      surface.text(value, above.getX(), above.getY() - 1, TextAnchor.BOTTOM_CENTER, style.text());
    } else if (box.getWidth() > ChartStyle.SMALL.getSize()) {
      surface.graphics().setFont(ChartStyle.SMALL);
      TextUtils.drawRotatedString(
          value,
          surface.graphics(),
          (float) above.getX(),
          (float) above.getY() - 2,
          TextAnchor.CENTER_LEFT,
          -Math.PI / 2,
          TextAnchor.CENTER_LEFT);
    }
  }

  private static void drawErrorBar(
      PlotOverlay.Surface surface, Series.Point point, double at, Color colour) {
    if (Double.isFinite(point.y() + point.confidenceHalfWidth())) {
      Rectangle2D stem =
          surface.box(
              at,
              point.y() - point.confidenceHalfWidth(),
              at,
              point.y() + point.confidenceHalfWidth());
      surface.fill(
          new Rectangle2D.Double(stem.getX() - 0.5, stem.getY(), 1, stem.getHeight()), colour);
      surface.fill(new Rectangle2D.Double(stem.getX() - 3, stem.getMinY() - 0.5, 6, 1), colour);
      surface.fill(new Rectangle2D.Double(stem.getX() - 3, stem.getMaxY() - 0.5, 6, 1), colour);
    }
  }
}
