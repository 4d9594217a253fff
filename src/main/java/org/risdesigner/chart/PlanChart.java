package org.risdesigner.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Items;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Zone;

/** A scenario's walls, zones and devices from above, to scale. */
public final class PlanChart {
  private static final double AXIS_SPACE = 42;
  private static final Color ZONE = new Color(0, 114, 178);

  private PlanChart() {}

  /** Builds the plan for print. */
  public static Figure of(Scenario scenario) {
    XYPlot plot =
        plot(
            scenario,
            Color.DARK_GRAY,
            surface -> {
              for (Zone zone : scenario.items().zones()) {
                Path2D area = new Path2D.Double(Path2D.WIND_EVEN_ODD);
                Point2D first = surface.point(zone.polygon().get(0));
                area.moveTo(first.getX(), first.getY());
                zone.polygon().stream()
                    .map(surface::point)
                    .forEach(corner -> area.lineTo(corner.getX(), corner.getY()));
                surface.fill(area, new Color(ZONE.getRed(), ZONE.getGreen(), ZONE.getBlue(), 40));
                name(surface, zone, ZONE);
              }
            });
    return new Figure(
        "plan", ChartStyle.PRINT.chart(scenario.name() + ": plan", plot, false), DataTable.EMPTY);
  }

  /** Says what the symbols on a scenario's plan stand for. */
  public static String legend(Scenario scenario) {
    Items items = scenario.items();
    return Stream.of(
            "White squares are base stations.",
            items.panels().isEmpty() ? "" : "Orange squares are panels.",
            items.users().isEmpty() ? "" : "Rings are users.",
            items.zones().isEmpty() ? "" : "Blue areas are zones.",
            items.openings().isEmpty() ? "" : "Grey pieces of wall are doors and windows.")
        .filter(sentence -> !sentence.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /** Returns a plot of the building and the devices, over whatever {@code background} draws. */
  static XYPlot plot(Scenario scenario, Color walls, Consumer<PlotOverlay.Surface> background) {
    ChartStyle style = ChartStyle.PRINT;
    XYPlot plot =
        style.styledPlot(
            new EqualScalePlot(scenario.room().size().floor()),
            style.numberAxis("x (m)"),
            style.numberAxis("y (m)"));
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    PlotOverlay.add(
        plot,
        background.andThen(
            surface -> {
              Items items = scenario.items();
              if (walls.equals(Color.WHITE)) {
                // A rim keeps a white wall from vanishing into the page.
                items.walls().forEach(wall -> line(surface, wall.line(), Color.DARK_GRAY, 2.8));
              }
              items.walls().forEach(wall -> line(surface, wall.line(), walls, 1.8));
              items
                  .openings()
                  .forEach(
                      opening ->
                          line(
                              surface,
                              opening.lineIn(items.wallOf(opening)),
                              new Color(0xA0A0A0),
                              1.8));
              items
                  .obstacles()
                  .forEach(
                      box ->
                          Segment.around(box.corners())
                              .forEach(side -> line(surface, side, walls, 0.8)));
              devices(surface, scenario);
            }));
    return plot;
  }

  /** Writes a zone's name where it is furthest from the zone's edges. */
  static void name(PlotOverlay.Surface surface, Zone zone, Color colour) {
    Point2D middle = surface.point(zone.innermostPoint());
    surface.text(zone.name(), middle.getX(), middle.getY(), TextAnchor.CENTER, colour);
  }

  static void line(PlotOverlay.Surface surface, Segment line, Color colour, double width) {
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
