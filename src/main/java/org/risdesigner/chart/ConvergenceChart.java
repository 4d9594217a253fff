package org.risdesigner.chart;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleAnchor;
import org.risdesigner.optimize.Iteration;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Numbers;

/** Transmit power per iteration, between the levels that it should be compared with. */
final class ConvergenceChart {
  private static final Color BUDGET = new Color(0xD55E00);

  /** A budget further than this above the curves would flatten them, and is drawn at the edge. */
  private static final double BUDGET_REACH_DB = 10;

  private ConvergenceChart() {}

  static Figure of(Snapshot run, ChartStyle style) {
    String title = run.title("transmit power per iteration");
    List<Iteration> all = run.iterations();
    DoubleSummaryStatistics levels =
        DoubleStream.concat(
                all.stream()
                    .flatMapToDouble(
                        step ->
                            DoubleStream.concat(
                                DoubleStream.of(step.powerW()), step.relaxedPowerW().stream())),
                run.noRisPowerW().stream())
            .map(Decibels::dbm)
            .filter(Double::isFinite)
            .summaryStatistics();
    if (levels.getCount() == 0) {
      return new Figure(
          "convergence", style.notice(title, "No point has met the targets."), Table.EMPTY);
    }
    XYPlot plot =
        style.plot(
            style.counts("Iteration", 0.5, Math.max(all.size(), 1) + 0.5),
            style.numbers(style == ChartStyle.PRINT ? "Transmit power (dBm)" : "Power (dBm)"));
    frame(plot, levels, run.settings().powerBudgetDbm(), style);
    run.noRisPowerW()
        .ifPresent(
            power ->
                style.level(
                    plot,
                    Decibels.dbm(power),
                    "no RIS " + dbm(power),
                    style.muted(),
                    RectangleAnchor.RIGHT));

    Curves curves = new Curves(plot);
    double dot = all.size() <= 60 ? 4.5 : 0;
    curves.add(
        "achievable",
        1,
        run.drawn(),
        n -> Decibels.dbm(all.get(n - 1).powerW()),
        style.accent(),
        ChartStyle.line(2),
        dot);
    if (all.stream().anyMatch(step -> step.relaxedPowerW().isPresent())) {
      curves.add(
          "relaxed (before projection)",
          1,
          run.drawn(),
          n -> relaxedDbm(all.get(n - 1)),
          style.text(),
          ChartStyle.line(1.2, 3, 2),
          0);
    }
    run.iteration().ifPresent(step -> ring(plot, step, run.settings().projection(), style));
    return new Figure(
        "convergence",
        style.chart(title, plot, true),
        Table.of(
            List.of("iteration", "power_dbm", "relaxed_power_dbm", "no_ris_power_dbm"),
            all.size(),
            n ->
                List.of(
                    n + 1,
                    Decibels.dbm(all.get(n).powerW()),
                    relaxedDbm(all.get(n)),
                    Decibels.dbm(run.noRisPowerW().orElse(Double.NaN)))));
  }

  /** Sets the range of power, and draws the budget in it or at its edge. */
  private static void frame(
      XYPlot plot, DoubleSummaryStatistics levels, double budgetDbm, ChartStyle style) {
    double span = Math.max(1, levels.getMax() - levels.getMin());
    double line = budgetDbm;
    String label = "budget " + Numbers.plain(budgetDbm) + " dBm";
    if (budgetDbm > levels.getMax() + BUDGET_REACH_DB) {
      line = levels.getMax() + 0.15 * span;
      label += " ↑ off scale";
    } else if (budgetDbm < levels.getMin() - BUDGET_REACH_DB) {
      line = levels.getMin() - 0.15 * span;
      label += " ↓ off scale";
    }
    double low = Math.min(levels.getMin(), line);
    double high = Math.max(levels.getMax(), line);
    double margin = 0.08 * Math.max(1, high - low);
    plot.getRangeAxis().setRange(low - margin, high + margin);
    style.level(plot, line, label, BUDGET, RectangleAnchor.LEFT);
  }

  /** Rings the point that the other charts show. */
  private static void ring(XYPlot plot, Iteration step, boolean projection, ChartStyle style) {
    double y =
        Decibels.dbm(projection ? step.powerW() : step.relaxedPowerW().orElse(step.powerW()));
    if (Double.isFinite(y)) {
      Overlay.add(
          plot,
          surface -> {
            Rectangle2D at = surface.box(step.number(), y, step.number(), y);
            surface.outline(
                new Ellipse2D.Double(at.getX() - 6, at.getY() - 6, 12, 12), style.accent());
          });
    }
  }

  private static double relaxedDbm(Iteration step) {
    return Decibels.dbm(step.relaxedPowerW().orElse(Double.NaN));
  }

  private static String dbm(double watts) {
    return Numbers.fixed(Decibels.dbm(watts), 1) + " dBm";
  }
}
