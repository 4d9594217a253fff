package org.risdesigner.chart;

import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.risdesigner.job.JobDescription;
import org.risdesigner.optimize.PhaseSnapshot;

/** The phase of every element of one panel, as seen from the front. */
final class PhaseChart {
  private static final int[] COLOURS =
      IntStream.range(0, 256).map(step -> Colours.cyclic(step / 256.0).getRGB()).toArray();

  private PhaseChart() {}

  static Figure of(RunSnapshot run, int panel, ChartStyle style) {
    if (run.iteration().isEmpty() || !ResultChart.usesPanels(run)) {
      return new Figure(
          "phases",
          style.messageChart(run.title("phases"), ResultChart.whyNoPanels(run)),
          DataTable.EMPTY);
    }
    JobDescription.Grid grid = run.description().panels().get(panel);
    PhaseSnapshot phases = run.iteration().get().phases();
    NumberAxis rows = style.integerAxis("Row", 0.5, grid.rows() + 0.5);
    rows.setInverted(true);
    XYPlot plot =
        style.plot(
            style.integerAxis(
                "Column of " + grid.name() + ", seen from the front", 0.5, grid.columns() + 0.5),
            rows);
    PlotOverlay.add(
        plot,
        surface ->
            surface.raster(
                surface.area(),
                grid.columns(),
                grid.rows(),
                (column, row) ->
                    COLOURS[
                        (int)
                            ((phases.degrees(
                                        run.description()
                                            .solverIndexOf(
                                                grid.offset() + column * grid.rows() + row))
                                    + 180)
                                * 256
                                / 360)]));
    JFreeChart chart = style.chart(run.title("phases of " + grid.name()), plot, false);
    NumberAxis scale = style.numberAxis("Phase (°)");
    scale.setRange(-180, 180);
    scale.setTickUnit(new NumberTickUnit(90, NumberFormat.getIntegerInstance(Locale.ROOT)));
    style.addColourScale(chart, scale, Colours::cyclic);
    return new Figure(
        "phases-" + (panel + 1),
        chart,
        DataTable.of(
            List.of("row", "column", "phase_deg"),
            grid.rows() * grid.columns(),
            n ->
                List.of(
                    n % grid.rows() + 1,
                    n / grid.rows() + 1,
                    run.phaseDeg(run.description().solverIndexOf(grid.offset() + n)))));
  }
}
