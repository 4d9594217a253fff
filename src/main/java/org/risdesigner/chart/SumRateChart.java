package org.risdesigner.chart;

import java.util.List;
import org.risdesigner.job.JobDescription;

/** The sum rate per iteration, which takes the place of the power for that goal. */
final class SumRateChart {
  private SumRateChart() {}

  static Figure of(RunSnapshot run, ChartStyle style) {
    return new MultiPlotFigure(
            "convergence",
            run.title("sum rate per iteration"),
            AxisSpec.ITERATION,
            AxisSpec.of("Sum rate (" + run.description().rateUnit() + ")", AxisSpec.Kind.LINEAR),
            List.of(curve(run)))
        .figure(style);
  }

  private static Series curve(RunSnapshot run) {
    JobDescription description = run.description();
    return new Series(
        "sum rate",
        2,
        Series.Look.MARKED,
        Series.indexed(
            run.iterations().stream()
                .limit(run.drawn())
                .mapToDouble(
                    step ->
                        step.sinr().length == 0
                            ? Double.NaN
                            : description.inRateUnit(description.sumRate(step.sinr())))
                .toArray()));
  }
}
