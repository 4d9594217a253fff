package org.risdesigner.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.risdesigner.planning.PanelSizes;
import org.risdesigner.planning.Sensitivity;
import org.risdesigner.planning.ZoneAssessment;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Scenario;

/** The charts that answer a planner's questions. */
public final class AnswerCharts {
  private static final int BUDGET_COLOUR = 3;

  private AnswerCharts() {}

  /** Charts the saving against the distance moved, the channel error and the phase error. */
  public static Figure sensitivity(String name, Sensitivity sensitivity, ChartStyle style) {
    List<Subplot> subplots = new ArrayList<>();
    // The two lines of reference give every subplot the same scale.
    sensitivity
        .curves()
        .forEach(
            (kind, curve) -> {
              double scale = kind == Sensitivity.Kind.MOVE ? 100 : 1;
              List<Series.Point> points =
                  curve.stream()
                      .map(point -> new Series.Point(scale * point.value(), point.savingDb()))
                      .toList();
              DoubleFunction<List<Series.Point>> level =
                  db ->
                      List.of(
                          new Series.Point(points.get(0).x(), db),
                          new Series.Point(points.get(points.size() - 1).x(), db));
              subplots.add(
                  new Subplot(
                      "",
                      switch (kind) {
                        case MOVE ->
                            AxisSpec.of("Users move up to (cm)", AxisSpec.Kind.LOGARITHMIC);
                        case CHANNEL_ERROR ->
                            AxisSpec.of("Channel error (dB)", AxisSpec.Kind.LINEAR);
                        case PHASE_ERROR ->
                            AxisSpec.of("Phase error (° rms)", AxisSpec.Kind.LINEAR);
                      },
                      AxisSpec.of("Saving (dB)", AxisSpec.Kind.LINEAR),
                      List.of(
                          new Series("phases held", 0, Series.Look.MARKED, points),
                          new Series(
                              "as designed",
                              2,
                              Series.Look.DASHED,
                              level.apply(sensitivity.exactSavingDb())),
                          new Series("no panels", 9, Series.Look.DASHED, level.apply(0)))));
            });
    Figure figure =
        new MultiPlotFigure(
                "sensitivity", name + ": what is left of the saving", "", subplots.size(), subplots)
            .figure(style);
    // These subplots have so few labels that their type can keep its usual size.
    return new Figure(figure.name(), figure.chart(), figure.data());
  }

  /** Charts the share of the drops that each power serves. */
  public static Figure zones(ZoneAssessment assessment, ChartStyle style) {
    List<Series> series = new ArrayList<>();
    if (assessment.results().study().methods().size() > 1) {
      series.add(
          new Series(
              "with panels", 2, Series.Look.LINE, StudyCurves.steps(assessment.withPanels())));
    }
    series.add(
        new Series(
            "without panels", 9, Series.Look.LINE, StudyCurves.steps(assessment.withoutPanels())));
    series.add(
        new Series(
            "budget",
            BUDGET_COLOUR,
            Series.Look.DASHED,
            List.of(
                new Series.Point(assessment.budgetDbm(), 0),
                new Series.Point(assessment.budgetDbm(), 100))));
    return new MultiPlotFigure(
            "zones",
            assessment.results().study().name() + ": drops that a power serves",
            "",
            1,
            List.of(
                new Subplot(
                    "", AxisSpec.POWER, AxisSpec.of("Served (%)", AxisSpec.Kind.LINEAR), series)))
        .figure(style);
  }

  /** Charts the power against the area of all panels. */
  public static Figure sizes(PanelSizes sizes, ChartStyle style) {
    Scenario scenario = sizes.scenario();
    List<Series.Point> points =
        sizes.sizes().stream()
            .map(
                size ->
                    new Series.Point(size.areaM2(scenario.radio()), Decibels.dbm(size.powerW())))
            .toList();
    double budgetDbm = scenario.optimizer().powerBudgetDbm();
    return new MultiPlotFigure(
            "sizes",
            scenario.name() + ": power against panel size",
            "",
            1,
            List.of(
                new Subplot(
                    "",
                    AxisSpec.of("Area of all panels (m²)", AxisSpec.Kind.LINEAR),
                    AxisSpec.POWER,
                    List.of(
                        new Series("power", 0, Series.Look.MARKED, points),
                        new Series(
                            "budget",
                            BUDGET_COLOUR,
                            Series.Look.DASHED,
                            List.of(
                                new Series.Point(0, budgetDbm),
                                new Series.Point(points.get(points.size() - 1).x(), budgetDbm)))))))
        .figure(style);
  }
}
