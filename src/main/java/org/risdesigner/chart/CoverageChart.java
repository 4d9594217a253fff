package org.risdesigner.chart;

import java.awt.Color;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.risdesigner.planning.CoverageMap;
import org.risdesigner.planning.CoverageQuantity;
import org.risdesigner.planning.PlanningText;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.text.NumberText;

/** A coverage map under the room's walls and devices, to scale. */
public final class CoverageChart {

  /** The colour of a cell that has no value. */
  private static final int NO_VALUE_RGB = 0xB0B0B0;

  /** The colour of the contour at the target, which the colour scale does not have. */
  public static final int CONTOUR_RGB = 0xFF4040;

  private CoverageChart() {}

  /** Returns a value's colour as RGB. */
  public static int rgb(CoverageMap.Span span, double value) {
    return Double.isNaN(value) ? NO_VALUE_RGB : Colours.sequential(span.share(value)).getRGB();
  }

  /** Builds the chart for print. */
  public static Figure of(CoverageMap map) {
    ChartStyle style = ChartStyle.PRINT;
    Scenario scenario = map.scenario();
    Vec3 size = scenario.room().size();
    CoverageMap.Span span = map.span();
    XYPlot plot =
        PlanChart.plot(
            scenario,
            Color.WHITE,
            surface -> {
              surface.raster(
                  surface.box(0, 0, size.x(), size.y()),
                  map.columns(),
                  map.rows(),
                  (column, row) -> rgb(span, map.value(column, map.rows() - 1 - row)));
              map.contour()
                  .forEach(border -> PlanChart.line(surface, border, new Color(CONTOUR_RGB), 1.2));
            });
    JFreeChart chart =
        style.chart(scenario.name() + ": " + PlanningText.mapSubject(map), plot, false);
    CoverageQuantity quantity = map.request().quantity();
    NumberAxis scale = style.numberAxis(quantity.label() + " (" + quantity.unit() + ")");
    scale.setRange(span.low(), span.high());
    style.addColourScale(chart, scale, Colours::sequential);
    map.targetMbps()
        .ifPresent(
            target ->
                chart.addSubtitle(
                    style.caption(
                        "The red line bounds the places that reach the target of "
                            + NumberText.significant(target)
                            + " Mbit/s.",
                        ChartStyle.SMALL,
                        style.muted(),
                        RectangleEdge.BOTTOM)));
    List<String> header =
        List.of("x_m", "y_m", "z_m", quantity.column(), "no_ris_mbps")
            .subList(0, quantity.isRate() ? 5 : 4);
    return new Figure(
        "coverage",
        chart,
        DataTable.of(
            header,
            map.values().length,
            cell -> {
              Vec2 centre = map.centre(cell % map.columns(), cell / map.columns()).roundTo(1e-9);
              return List.<Object>of(
                      centre.x(),
                      centre.y(),
                      map.request().heightM(),
                      map.values()[cell],
                      map.withoutPanels()[cell])
                  .subList(0, header.size());
            }));
  }
}
