package org.risdesigner.chart;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;

/**
 * A figure of one or more subplots under one legend.
 *
 * @param note what a reader must know to trust it, such as the number of trials
 */
public record MultiPlotFigure(
    String name, String title, String note, int columns, List<Subplot> subplots) {
  /** Creates a figure that has one plot and no note. */
  MultiPlotFigure(String name, String title, AxisSpec x, AxisSpec y, List<Series> series) {
    this(name, title, "", 1, List.of(new Subplot("", x, y, series)));
  }

  /** Builds the chart, and the table of its points. */
  public Figure figure(ChartStyle style) {
    Plot plot =
        subplots.size() == 1 && subplots.get(0).title().isEmpty()
            ? subplots.get(0).plot(style)
            : new Grid(style);
    JFreeChart chart = style.chart(title, plot, true);
    if (!note.isEmpty()) {
      chart.addSubtitle(style.caption(note, ChartStyle.SMALL, style.muted(), RectangleEdge.BOTTOM));
    }
    List<List<Object>> rows = new ArrayList<>();
    for (Subplot subplot : subplots) {
      for (Series series : subplot.series()) {
        series
            .points()
            .forEach(
                point ->
                    rows.add(
                        List.of(
                            subplot.title(),
                            series.name(),
                            subplot.x().label(),
                            subplot.x().cell(point.x()),
                            subplot.y().label(),
                            point.y(),
                            point.confidenceHalfWidth())));
      }
    }
    double crowding = Math.max(Math.min(columns, subplots.size()) / 2.3, rows() / 1.7);
    return new Figure(
        name,
        chart,
        new DataTable(List.of("pane", "series", "x_label", "x", "y_label", "y", "margin_95"), rows),
        1 / Math.max(1, crowding));
  }

  private int rows() {
    return (subplots.size() + columns - 1) / columns;
  }

  /** Draws the subplots in rows. */
  private final class Grid extends Plot {
    private final List<JFreeChart> cells = new ArrayList<>();

    Grid(ChartStyle style) {
      for (Subplot subplot : subplots) {
        JFreeChart cell = new JFreeChart(null, ChartStyle.TEXT, subplot.plot(style), false);
        cell.setBackgroundPaint(null);
        cell.addSubtitle(
            style.caption(
                subplot.title(),
                ChartStyle.TEXT.deriveFont(Font.BOLD, 11f),
                style.text(),
                RectangleEdge.TOP));
        cells.add(cell);
      }
    }

    @Override
    public String getPlotType() {
      return "grid";
    }

    @Override
    public LegendItemCollection getLegendItems() {
      LegendItemCollection items = new LegendItemCollection();
      Set<String> listed = new HashSet<>();
      for (JFreeChart cell : cells) {
        LegendItemCollection cellItems = cell.getPlot().getLegendItems();
        IntStream.range(0, cellItems.getItemCount())
            .mapToObj(cellItems::get)
            .filter(item -> listed.add(item.getLabel()))
            .forEach(items::add);
      }
      return items;
    }

    @Override
    public void draw(
        Graphics2D graphics,
        Rectangle2D area,
        @Nullable Point2D anchor,
        @Nullable PlotState parent,
        @Nullable PlotRenderingInfo info) {
      double width = area.getWidth() / Math.min(columns, cells.size());
      double height = area.getHeight() / rows();
      for (int c = 0; c < cells.size(); c++) {
        int row = c / columns;
        cells
            .get(c)
            .draw(
                graphics,
                new Rectangle2D.Double(
                    area.getX() + c % columns * width,
                    area.getY() + row * height + 3,
                    width,
                    height - 3));
      }
    }
  }
}
