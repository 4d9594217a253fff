package org.risdesigner.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;
import org.risdesigner.planning.CoverageMap;
import org.risdesigner.planning.CoverageQuantity;
import org.risdesigner.planning.PlanningText;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;

/** A coverage map under the room's walls and devices, to scale. */
public final class CoverageChart {
  private static final double AXIS_SPACE = 42;

  /** The colour of a cell that has no value. */
  private static final int NO_VALUE_RGB = 0xB0B0B0;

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
        style.styledPlot(
            new EqualScalePlot(size.floor()), style.numberAxis("x (m)"), style.numberAxis("y (m)"));
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    PlotOverlay.add(
        plot,
        surface -> {
          surface.raster(
              surface.box(0, 0, size.x(), size.y()),
              map.columns(),
              map.rows(),
              (column, row) -> rgb(span, map.value(column, map.rows() - 1 - row)));
          building(surface, scenario.items());
          devices(surface, scenario);
        });
    JFreeChart chart =
        style.chart(scenario.name() + ": " + PlanningText.mapSubject(map), plot, false);
    CoverageQuantity quantity = map.request().quantity();
    NumberAxis scale = style.numberAxis(quantity.label() + " (" + quantity.unit() + ")");
    scale.setRange(span.low(), span.high());
    style.addColourScale(chart, scale, Colours::sequential);
    return new Figure(
        "coverage",
        chart,
        DataTable.of(
            List.of(
                "x_m",
                "y_m",
                "z_m",
                quantity.key() + "_" + quantity.unit().toLowerCase(Locale.ROOT)),
            map.values().length,
            cell -> {
              Vec2 centre = map.centre(cell % map.columns(), cell / map.columns()).roundTo(1e-9);
              return List.of(centre.x(), centre.y(), map.request().heightM(), map.values()[cell]);
            }));
  }

  private static void building(PlotOverlay.Surface surface, Items items) {
    items.walls().forEach(wall -> line(surface, wall.line(), Color.WHITE, 1.8));
    items
        .openings()
        .forEach(opening -> line(surface, opening.lineIn(items.wallOf(opening)), Color.GRAY, 1.8));
    items
        .obstacles()
        .forEach(
            box ->
                Segment.around(box.corners())
                    .forEach(side -> line(surface, side, Color.WHITE, 0.8)));
  }

  private static void line(PlotOverlay.Surface surface, Segment line, Color colour, double width) {
    surface.fill(
        ChartStyle.line(width)
            .createStrokedShape(
                new Line2D.Double(surface.point(line.from()), surface.point(line.to()))),
        colour);
  }

  private static void devices(PlotOverlay.Surface surface, Scenario scenario) {
    List<Rectangle2D> labels = new ArrayList<>();
    for (Device device : scenario.items().ofKind(Device.class)) {
      Point2D at = surface.point(device.position().floor());
      Shape mark =
          device instanceof User
              ? new Ellipse2D.Double(at.getX() - 4, at.getY() - 4, 8, 8)
              : new Rectangle2D.Double(at.getX() - 3.5, at.getY() - 3.5, 7, 7);
      // A user's ring is hollow, so that the map stays visible at the user's position.
      surface.fill(ChartStyle.line(2.4).createStrokedShape(mark), Color.BLACK);
      surface.fill(
          device instanceof User ? ChartStyle.line(1.1).createStrokedShape(mark) : mark,
          device instanceof Panel ? Colours.user(5) : Color.WHITE);
      double width = surface.widthOf(device.name()) + 4;
      Stream.of(-16, 3, -30)
          .flatMap(
              up ->
                  Stream.<Rectangle2D>of(
                      new Rectangle2D.Double(at.getX() + 8, at.getY() + up, width, 13),
                      new Rectangle2D.Double(at.getX() - 8 - width, at.getY() + up, width, 13)))
          .filter(box -> surface.area().contains(box) && labels.stream().noneMatch(box::intersects))
          .findFirst()
          .ifPresent(
              box -> {
                labels.add(box);
                surface.fill(box, new Color(0, 0, 0, 130));
                surface.text(
                    device.name(), box.getX() + 2, box.getY(), TextAnchor.TOP_LEFT, Color.WHITE);
              });
    }
  }

  /** A plot that shrinks within its area so that a metre is equally long on both axes. */
  private static final class EqualScalePlot extends XYPlot {
    private final Vec2 size;

    EqualScalePlot(Vec2 size) {
      this.size = size;
      AxisSpace below = new AxisSpace();
      below.setBottom(AXIS_SPACE);
      setFixedDomainAxisSpace(below);
      AxisSpace beside = new AxisSpace();
      beside.setLeft(AXIS_SPACE);
      setFixedRangeAxisSpace(beside);
    }

    @Override
    public void draw(
        Graphics2D graphics,
        Rectangle2D area,
        @Nullable Point2D anchor,
        @Nullable PlotState parent,
        @Nullable PlotRenderingInfo info) {
      double margin = Math.max(size.x(), size.y()) / 80;
      getDomainAxis().setRange(new Range(-margin, size.x() + margin), true, false);
      getRangeAxis().setRange(new Range(-margin, size.y() + margin), true, false);
      double width = getInsets().trimWidth(area.getWidth()) - AXIS_SPACE;
      double height = getInsets().trimHeight(area.getHeight()) - AXIS_SPACE;
      double scale = Math.min(width / (size.x() + 2 * margin), height / (size.y() + 2 * margin));
      double spareX = width - scale * (size.x() + 2 * margin);
      double spareY = height - scale * (size.y() + 2 * margin);
      super.draw(
          graphics,
          new Rectangle2D.Double(
              area.getX() + spareX / 2,
              area.getY() + spareY / 2,
              area.getWidth() - spareX,
              area.getHeight() - spareY),
          anchor,
          parent,
          info);
    }
  }
}
