package org.risdesigner.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SortedMap;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.job.SensitivityCurves;
import org.risdesigner.planning.calibration.SurveyFit;
import org.risdesigner.planning.placement.PanelSizes;
import org.risdesigner.planning.placement.PlacementAdvice;
import org.risdesigner.planning.placement.PlacementAdvice.Rating;
import org.risdesigner.planning.placement.PlacementText;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Scenario;

/** The charts that answer a planner's questions. */
public final class PlanningCharts {
  private static final int BUDGET_COLOUR = 3;

  private PlanningCharts() {}

  /** Charts the saving against the distance moved, the channel error and the phase error. */
  public static Figure sensitivity(String name, SensitivityCurves sensitivity, ChartStyle style) {
    List<Subplot> subplots = new ArrayList<>();
    // The two lines of reference give every subplot the same scale.
    sensitivity
        .curves()
        .forEach(
            (kind, curve) -> {
              double scale = kind == SensitivityCurves.Kind.MOVE ? 100 : 1;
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

  /** Charts a survey's predicted levels against its measured ones. */
  public static Figure survey(SurveyFit fit, ChartStyle style) {
    double[] errors = fit.errorsDb();
    List<Series.Point> points =
        IntStream.range(0, errors.length)
            .filter(k -> fit.readings().get(k).heard())
            .mapToObj(
                k ->
                    new Series.Point(
                        fit.readings().get(k).dbm(), fit.readings().get(k).dbm() - errors[k]))
            .toList();
    DoubleSummaryStatistics measured =
        points.stream().mapToDouble(Series.Point::x).summaryStatistics();
    return new MultiPlotFigure(
            "survey",
            fit.scenario().name() + ": predicted against measured levels",
            AxisSpec.of("Measured (dBm)", AxisSpec.Kind.LINEAR),
            AxisSpec.of("Predicted (dBm)", AxisSpec.Kind.LINEAR),
            List.of(
                new Series("levels", 0, Series.Look.DOTS, points),
                new Series(
                    "exact",
                    9,
                    Series.Look.DASHED,
                    DoubleStream.of(measured.getMin(), measured.getMax())
                        .mapToObj(dbm -> new Series.Point(dbm, dbm))
                        .toList())))
        .figure(style);
  }

  /**
   * Charts the share of the users that each power serves. The last curve is that without panels.
   */
  public static Figure zones(
      Scenario scenario, List<SortedMap<Double, Double>> curves, ChartStyle style) {
    List<Series> series = new ArrayList<>();
    for (SortedMap<Double, Double> curve : curves) {
      boolean last = series.size() == curves.size() - 1;
      series.add(
          new Series(
              last ? "without panels" : "with panels",
              last ? 9 : 2,
              Series.Look.LINE,
              curve.entrySet().stream()
                  .map(point -> new Series.Point(point.getKey(), 100 * point.getValue()))
                  .toList()));
    }
    series.add(budget(scenario.budgetDbm(), 0, scenario.budgetDbm(), 100));
    AxisSpec served = AxisSpec.of("Served (%)", AxisSpec.Kind.LINEAR);
    return new MultiPlotFigure(
            "zones",
            scenario.name() + ": users that a power serves",
            AxisSpec.POWER,
            served,
            series)
        .figure(style);
  }

  /** Charts the power against the number of panels, as the advisor adds them one by one. */
  public static Figure placement(Scenario scenario, List<PlacementAdvice> steps, ChartStyle style) {
    int present = scenario.items().panels().size();
    List<Series.Point> points = new ArrayList<>();
    Stream.concat(
            steps.stream().limit(1).map(PlacementAdvice::presentW),
            steps.stream().flatMap(step -> step.best().stream().limit(1)).map(Rating::powerW))
        .forEach(
            watts -> points.add(new Series.Point(present + points.size(), Decibels.dbm(watts))));
    String title = scenario.name() + ": transmit power against panels";
    AxisSpec panels = AxisSpec.of("Panels", AxisSpec.Kind.WHOLE);
    Series mean =
        new Series("mean of " + PlacementText.draws(scenario), 0, Series.Look.MARKED, points);
    return new MultiPlotFigure("placement", title, panels, AxisSpec.POWER, List.of(mean))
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
    double budgetDbm = scenario.budgetDbm();
    String title = scenario.name() + ": power against panel size";
    AxisSpec area = AxisSpec.of("Area of all panels (m²)", AxisSpec.Kind.LINEAR);
    List<Series> series =
        List.of(
            new Series("power", 0, Series.Look.MARKED, points),
            budget(0, budgetDbm, points.get(points.size() - 1).x(), budgetDbm));
    return new MultiPlotFigure("sizes", title, area, AxisSpec.POWER, series).figure(style);
  }

  private static Series budget(double fromX, double fromY, double toX, double toY) {
    List<Series.Point> ends = List.of(new Series.Point(fromX, fromY), new Series.Point(toX, toY));
    return new Series("budget", BUDGET_COLOUR, Series.Look.DASHED, ends);
  }
}
