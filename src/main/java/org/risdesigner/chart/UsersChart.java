package org.risdesigner.chart;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.risdesigner.optimize.Iteration;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Radio;
import org.risdesigner.text.NumberText;

/** Each user's SINR, rate and transmit power, side by side. */
final class UsersChart {
  private UsersChart() {}

  static Figure of(RunSnapshot run, ChartHighlights highlights, ChartStyle style) {
    String title = run.title("what each user gets");
    double[] powerW = run.iteration().map(Iteration::userPowerW).orElse(new double[0]);
    if (powerW.length == 0) {
      return new Figure(
          "users",
          style.messageChart(title, "The targets are not met at this point."),
          DataTable.EMPTY);
    }
    List<String> names = run.description().userNames();
    double[] sinrDb =
        IntStream.range(0, names.size()).mapToDouble(i -> Decibels.of(run.sinr(i))).toArray();
    double[] rate =
        IntStream.range(0, names.size())
            .mapToDouble(i -> run.description().bitsPerHertz(run.sinr(i)))
            .toArray();
    double[] powerDbm = Arrays.stream(powerW).map(Decibels::dbm).toArray();
    double bandwidth = run.description().radio().map(Radio::bandwidthHz).orElse(Double.NaN);
    IntFunction<String> tooltip =
        i ->
            names.get(i)
                + ": "
                + NumberText.fixed(sinrDb[i], 2)
                + " dB, "
                + NumberText.fixed(rate[i], 2)
                + " bit/s/Hz"
                + (Double.isNaN(bandwidth)
                    ? ""
                    : " (" + NumberText.fixed(rate[i] * bandwidth / 1000, 1) + " kbit/s)")
                + ", "
                + NumberText.fixed(powerDbm[i], 2)
                + " dBm";

    SymbolAxis users = style.categoryAxis("", names);
    users.setLabel(null);

    CombinedDomainXYPlot columns = new CombinedDomainXYPlot(users);
    columns.setGap(14);

    columns.setInsets(new RectangleInsets(6, 2, 2, 12));
    users.setInverted(true);
    Column column = new Column(highlights, style, tooltip);
    columns.add(column.of("SINR (dB)", sinrDb, 1), 1);
    columns.add(column.of("Rate (bit/s/Hz)", rate, 2), 1);
    columns.add(column.of("Power (dBm)", powerDbm, 1), 1);
    columns.setOrientation(PlotOrientation.HORIZONTAL);
    return new Figure(
        "users",
        style.chart(title, columns, false),
        DataTable.of(
            List.of("user", "target_db", "sinr_db", "rate_bps_hz", "rate_bps", "power_dbm"),
            names.size(),
            i ->
                List.of(
                    names.get(i),
                    Decibels.of(run.description().sinrTargets()[i]),
                    sinrDb[i],
                    rate[i],
                    rate[i] * bandwidth,
                    powerDbm[i])));
  }

  private record Column(ChartHighlights highlights, ChartStyle style, IntFunction<String> tooltip) {
    /**
     * Plots one value per user as a dot. Bars are not used, because a level in dB has no natural
     * zero for a bar to start from.
     */
    XYPlot of(String label, double[] values, int decimals) {
      DoubleSummaryStatistics range =
          Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
      double span = Math.max(1, range.getMax() - range.getMin());
      NumberAxis axis = style.numberAxis(label);
      axis.setRange(range.getMin() - 0.25 * span, range.getMin() + 1.8 * span);
      XYPlot plot = style.plot(null, axis);
      plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
      plot.setRangeGridlinesVisible(false);
      PlotOverlay.add(
          plot,
          surface -> {
            for (int i = 0; i < values.length; i++) {
              Rectangle2D row =
                  surface.box(axis.getLowerBound(), i - 0.5, axis.getUpperBound(), i + 0.5);
              Color colour = Colours.user(i);
              if (highlights.users().contains(i)) {
                surface.fill(row, new Color((colour.getRGB() & 0xFFFFFF) | 0x40000000, true));
              }
              double shown = Math.max(values[i], axis.getLowerBound() + 0.05 * span);
              double x = surface.box(shown, i, shown, i).getX();
              double radius = Math.max(1.5, Math.min(5, row.getHeight() * 0.4));
              surface.fill(
                  new Ellipse2D.Double(
                      x - radius, row.getCenterY() - radius, 2 * radius, 2 * radius),
                  colour);
              if (row.getHeight() > 11) {
                surface.text(
                    NumberText.fixedOrDash(values[i], decimals),
                    x + radius + 3,
                    row.getCenterY(),
                    TextAnchor.CENTER_LEFT,
                    style.text());
              }
              surface.addTooltip(row, tooltip.apply(i), i);
            }
          });
      return plot;
    }
  }
}
