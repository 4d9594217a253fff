package org.risdesigner.chart;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.risdesigner.coverage.CoverageMap;
import org.risdesigner.coverage.CoverageQuantity;
import org.risdesigner.coverage.MapText;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Zone;
import org.risdesigner.text.NumberText;

/** A coverage map under the room's walls and devices, to scale. */
public final class CoverageChart {

  /** The colour of a cell that has no value. */
  private static final int NO_VALUE_RGB = 0xB0B0B0;

  /** The colour of the contour at the target, which the colour scale does not have. */
  public static final int CONTOUR_RGB = 0xB00020;

  private CoverageChart() {}

  /** Returns the colours of a map's scale, from 0 at its low end to 1. */
  public static DoubleFunction<Color> colours(CoverageMap map) {
    int stations = map.scenario().items().stations().size();
    return switch (map.request().quantity()) {
      case SERVICE -> Colours::passOrFail;
      case STATION -> share -> Colours.station(Math.min(stations - 1, (int) (share * stations)));
      default -> Colours::sequential;
    };
  }

  /** Returns the colour of each cell as RGB. */
  public static int[] rgb(CoverageMap map) {
    CoverageMap.Span span = map.span();
    DoubleFunction<Color> colours = colours(map);
    return Arrays.stream(map.values())
        .mapToInt(
            value -> Double.isNaN(value) ? NO_VALUE_RGB : colours.apply(span.share(value)).getRGB())
        .toArray();
  }

  /** Builds the chart for print. */
  public static Figure of(CoverageMap map) {
    return of(map, map.scenario());
  }

  /**
   * Builds the chart with the devices and zones of the scenario as it was drawn, in place of one
   * drop's users.
   */
  public static Figure of(CoverageMap map, Scenario scenario) {
    ChartStyle style = ChartStyle.PRINT;
    Vec3 size = scenario.room().size();
    CoverageMap.Span span = map.span();
    CoverageQuantity quantity = map.request().quantity();
    int[] rgb = rgb(map);
    XYPlot plot =
        PlanChart.plot(
            scenario,
            quantity == CoverageQuantity.SERVICE || quantity == CoverageQuantity.STATION
                ? Color.BLACK
                : Color.WHITE,
            surface -> {
              surface.raster(
                  surface.box(0, 0, size.x(), size.y()),
                  map.columns(),
                  map.rows(),
                  (column, row) -> rgb[(map.rows() - 1 - row) * map.columns() + column]);
              map.contour()
                  .forEach(border -> PlanChart.line(surface, border, new Color(CONTOUR_RGB), 1.2));
              for (Zone zone : scenario.items().zones()) {
                zone.outline().forEach(side -> PlanChart.line(surface, side, Color.WHITE, 0.8));
                PlanChart.name(surface, zone, Color.BLACK);
              }
            });
    JFreeChart chart = style.chart(scenario.name() + ": " + MapText.mapSubject(map), plot, false);
    NumberAxis scale =
        quantity == CoverageQuantity.STATION
            ? style.integerAxis(quantity.label(), span.low(), span.high())
            : style.numberAxis(quantity.withUnit(quantity.label()));
    scale.setRange(span.low(), span.high());
    style.addColourScale(chart, scale, colours(map));
    map.targetMbps()
        .ifPresent(
            target ->
                chart.addSubtitle(
                    style.caption(
                        "Blue reaches the target of "
                            + NumberText.significant(target)
                            + " Mbit/s, and orange does not.",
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
