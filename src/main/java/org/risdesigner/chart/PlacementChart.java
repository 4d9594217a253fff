package org.risdesigner.chart;

import java.util.ArrayList;
import java.util.List;
import org.risdesigner.planning.PlacementAdvice;
import org.risdesigner.planning.PlanningText;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Scenario;

/** The power against the number of panels, as they are added one by one. */
public final class PlacementChart {
  private PlacementChart() {}

  /**
   * Builds the chart from the advice for each panel in turn, given the scenario before the first.
   */
  public static Figure of(Scenario scenario, List<PlacementAdvice> steps, ChartStyle style) {
    int present = scenario.items().panels().size();
    List<Series.Point> points = new ArrayList<>();
    steps.stream()
        .limit(1)
        .forEach(first -> points.add(new Series.Point(present, Decibels.dbm(first.presentW()))));
    steps.stream()
        .flatMap(step -> step.best().stream().limit(1))
        .forEach(
            best ->
                points.add(new Series.Point(present + points.size(), Decibels.dbm(best.powerW()))));
    return new MultiPlotFigure(
            "placement",
            scenario.name() + ": transmit power against panels",
            "",
            1,
            List.of(
                new Subplot(
                    "",
                    AxisSpec.of("Panels", AxisSpec.Kind.WHOLE),
                    AxisSpec.POWER,
                    List.of(
                        new Series(
                            "mean of " + PlanningText.draws(scenario),
                            0,
                            Series.Look.MARKED,
                            points)))))
        .figure(style);
  }
}
