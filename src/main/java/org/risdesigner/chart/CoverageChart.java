package org.risdesigner.chart;

import java.awt.Color;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.risdesigner.coverage.CoverageMap;
import org.risdesigner.coverage.CoverageQuantity;
import org.risdesigner.coverage.MapGrid;
import org.risdesigner.coverage.MapText;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Zone;

/** A coverage map under the room's walls and devices, to scale. */
public final class CoverageChart {

  private CoverageChart() {}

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
    MapPicture picture = MapPicture.of(map, 1);
    MapGrid pixels = picture.grid();
    XYPlot plot =
        PlanChart.plot(
            scenario,
            quantity == CoverageQuantity.SERVICE || quantity == CoverageQuantity.STATION
                ? Color.BLACK
                : Color.WHITE,
            surface -> {
              surface.raster(
                  surface.box(0, 0, size.x(), size.y()),
                  pixels.columns(),
                  pixels.rows(),
                  (column, row) ->
                      onWhite(
                          picture.argb()[(pixels.rows() - 1 - row) * pixels.columns() + column]));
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
    style.addColourScale(chart, scale, MapPicture.colours(map));
    map.required()
        .ifPresent(
            required ->
                chart.addSubtitle(
                    style.caption(
                        quantity.isRate()
                            ? "Blue reaches "
                                + MapText.mapValue(map, required)
                                + ", and orange does not."
                                + ownNeeds(map)
                            : "Service needs "
                                + MapText.mapValue(map, required)
                                + ". Any place in the building with less is hatched in red."
                                + ownNeeds(map),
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
              Vec2 centre = map.grid().centre(cell).roundTo(1e-9);
              return List.<Object>of(
                      centre.x(),
                      centre.y(),
                      map.request().heightM(),
                      map.values()[cell],
                      quantity.isRate() ? map.withoutPanels()[cell] : 0)
                  .subList(0, header.size());
            }));
  }

  private static String ownNeeds(CoverageMap map) {
    return map.needed().orElseThrow().varies()
        ? " In a zone, the red outline follows that zone's own demand."
        : "";
  }

  /** Returns the opaque colour that a translucent one has on paper. */
  private static int onWhite(int argb) {
    double opacity = (argb >>> 24) / 255.0;
    return IntStream.of(0, 8, 16)
        .map(shift -> (int) Math.round(255 - opacity * (255 - (argb >> shift & 0xFF))) << shift)
        .sum();
  }
}
