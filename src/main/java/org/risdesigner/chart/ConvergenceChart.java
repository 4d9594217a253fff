package org.risdesigner.chart;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.plot.XYPlot;
import org.risdesigner.optimize.Iteration;
import org.risdesigner.optimize.SolverStage;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.scenario.CellResponse;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.text.NumberText;

/**
 * Transmit power per iteration, with reference lines for the power without RIS, the lower bound and
 * the budget.
 */
final class ConvergenceChart {
  private static final Color BUDGET = new Color(0xD55E00);
  private static final Color REFINED = new Color(0x009E73);
  private static final Color QUANTISED = new Color(0xCC79A7);

  /**
   * The largest distance from the curves at which the budget is drawn as a line. A more distant
   * line would flatten the curves, so that budget is only named in the legend.
   */
  private static final double MAX_BUDGET_GAP_DB = 10;

  private ConvergenceChart() {}

  static Figure of(RunSnapshot run, ChartStyle style) {
    String title = run.title("transmit power per iteration");
    List<Iteration> all = run.iterations();

    DoubleSummaryStatistics levels =
        Stream.of(
                all.stream().mapToDouble(Iteration::powerW),
                all.stream().flatMapToDouble(step -> step.relaxedPowerW().stream()),
                run.noRisPowerW().stream(),
                run.lowerBoundW().stream())
            .flatMapToDouble(watts -> watts)
            .map(Decibels::dbm)
            .filter(Double::isFinite)
            .summaryStatistics();
    if (levels.getCount() == 0) {
      return new Figure(
          "convergence",
          style.messageChart(
              title, "Nothing to show, since the run has found no setting that meets the targets."),
          DataTable.EMPTY);
    }
    XYPlot plot =
        style.plot(
            style.integerAxis(
                style == ChartStyle.PRINT ? "Iteration" : "", 0.5, 1.02 * all.size() + 0.5),
            style.numberAxis(style == ChartStyle.PRINT ? "Transmit power (dBm)" : "Power (dBm)"));
    ReferenceLines lines = new ReferenceLines(plot, style);
    double budgetDbm = run.description().budgetDbm();
    String budget =
        (run.description().hasSeveralStations() ? "all budgets " : "budget ")
            + NumberText.plain(budgetDbm)
            + " dBm";
    boolean budgetInRange =
        budgetDbm <= levels.getMax() + MAX_BUDGET_GAP_DB
            && budgetDbm >= levels.getMin() - MAX_BUDGET_GAP_DB;
    if (budgetInRange) {
      levels.accept(budgetDbm);
      lines.line(budgetDbm, budget, BUDGET, ReferenceLines.Side.ABOVE_LEFT);
    }
    double margin =
        Math.max(1, levels.getMax() - levels.getMin()) * (style == ChartStyle.PRINT ? 0.1 : 0.16);
    plot.getRangeAxis()
        .setRange(
            levels.getMin() - (style == ChartStyle.PRINT ? 1 : 1.5) * margin,
            levels.getMax() + margin);
    addReferencePowers(lines, run, style);

    PlotLines curves = new PlotLines(plot);
    addStageCurves(curves, run, style);
    if (all.stream().anyMatch(step -> step.relaxedPowerW().isPresent())) {
      curves.add(
          "relaxed",
          1,
          run.drawn(),
          n -> relaxedDbm(all.get(n - 1)),
          style.text(),
          ChartStyle.line(1.2, 3, 2),
          0);
    }

    if (style == ChartStyle.PRINT) {
      addResultPoint(curves, run, style);
    }
    if (!budgetInRange) {
      curves.add(
          budget + (budgetDbm > levels.getMax() ? ", far above" : ", far below"),
          List.of(),
          BUDGET,
          ReferenceLines.STROKE,
          0);
    }
    run.iteration().ifPresent(step -> drawRing(plot, step, run.settings().relaxed(), style));
    return new Figure("convergence", style.chart(title, plot, true), table(run));
  }

  private static void addReferencePowers(ReferenceLines lines, RunSnapshot run, ChartStyle style) {
    run.noRisPowerW()
        .ifPresent(
            power ->
                lines.line(
                    Decibels.dbm(power),
                    "no RIS " + dbm(power),
                    style.muted(),
                    ReferenceLines.Side.ABOVE_RIGHT));
    // For the highest rate, the early iterations have lower targets, to which the bound does not
    // apply.
    run.lowerBoundW().stream()
        .filter(power -> run.settings().goal() == OptimizerSettings.Goal.POWER)
        .forEach(
            power ->
                lines.line(
                    Decibels.dbm(power),
                    "lower bound " + dbm(power),
                    style.muted(),
                    ReferenceLines.Side.BELOW_LEFT));
  }

  /** Marks the result, so that the legend states the final power. */
  private static void addResultPoint(PlotLines curves, RunSnapshot run, ChartStyle style) {
    run.solution()
        .ifPresent(
            found ->
                curves.add(
                    "result " + dbm(found.powerW()),
                    List.of(
                        new Series.Point(found.iteration().number(), Decibels.dbm(found.powerW()))),
                    style.text(),
                    ChartStyle.line(0),
                    5));
  }

  private static DataTable table(RunSnapshot run) {
    List<Iteration> all = run.iterations();
    return DataTable.of(
        List.of(
            "iteration",
            "stage",
            "power_dbm",
            "relaxed_power_dbm",
            "no_ris_power_dbm",
            "lower_bound_dbm"),
        all.size(),
        n ->
            List.of(
                n + 1,
                all.get(n).stage().key(),
                Decibels.dbm(all.get(n).powerW()),
                relaxedDbm(all.get(n)),
                Decibels.dbm(run.noRisPowerW().orElse(Double.NaN)),
                Decibels.dbm(run.lowerBoundW().orElse(Double.NaN))));
  }

  /** Draws the achievable power as one curve, with a colour and a name for each stage. */
  private static void addStageCurves(PlotLines curves, RunSnapshot run, ChartStyle style) {
    List<Iteration> all = run.iterations();
    boolean hasLaterStages = all.stream().anyMatch(step -> step.stage() != SolverStage.TILE);
    for (SolverStage stage : SolverStage.values()) {
      IntSummaryStatistics stageIterations =
          all.stream()
              .filter(step -> step.stage() == stage)
              .mapToInt(Iteration::number)
              .summaryStatistics();
      if (stageIterations.getCount() > 0) {
        String name =
            switch (stage) {
              case TILE ->
                  hasLaterStages && run.settings().method().suitsPlanning()
                      ? Methods.TILE.displayName()
                      : "achievable";
              case REFINE -> "refinement";
              case QUANTISE ->
                  run.description().cells().stream()
                          .allMatch(
                              panel ->
                                  panel.phaseBits().isEmpty()
                                      && panel.cell().response().kind() != CellResponse.Kind.STATES)
                      ? run.settings().phaseBits() + "-bit phases"
                      : "the cells' states";
            };
        // Each stage's line starts at the last point of the previous stage, which is drawn on top.
        curves.add(
            name,
            Math.max(1, stageIterations.getMin() - 1),
            Math.min(stageIterations.getMax(), run.drawn()),
            n -> Decibels.dbm(all.get(n - 1).powerW()),
            colourOf(stage, style),
            ChartStyle.line(2),
            all.size() <= 60 ? 4 : 0);
      }
    }
  }

  private static Color colourOf(SolverStage stage, ChartStyle style) {
    return stage == SolverStage.TILE
        ? style.accent()
        : stage == SolverStage.REFINE ? REFINED : QUANTISED;
  }

  /** Draws a ring around the point that the other charts show. */
  private static void drawRing(XYPlot plot, Iteration step, boolean relaxed, ChartStyle style) {
    double y = relaxed ? relaxedDbm(step) : Decibels.dbm(step.powerW());
    if (Double.isFinite(y)) {
      PlotOverlay.add(
          plot,
          surface -> {
            Rectangle2D at = surface.box(step.number(), y, step.number(), y);
            surface.outline(
                new Ellipse2D.Double(at.getX() - 6, at.getY() - 6, 12, 12),
                colourOf(step.stage(), style));
          });
    }
  }

  private static double relaxedDbm(Iteration step) {
    return Decibels.dbm(step.relaxedPowerW().orElse(Double.NaN));
  }

  private static String dbm(double watts) {
    return NumberText.fixed(Decibels.dbm(watts), 1) + " dBm";
  }
}
