package org.risdesigner.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.risdesigner.job.PowerDistribution;
import org.risdesigner.study.Measure;
import org.risdesigner.study.PowerStatistics;
import org.risdesigner.study.StudyResults;
import org.risdesigner.study.TrialPlan;

/**
 * The convergence and distribution subplots of a study, with one curve for each selected method or
 * case.
 */
final class StudyCurves {
  /** The largest number of values through which a distribution is drawn. */
  private static final int MAX_STEPS = 1000;

  /**
   * The statistics behind one curve, and a series without points that gives the curve its name and
   * look.
   */
  private record Curve(Series style, PowerStatistics summary) {}

  private final String title;
  private final Measure measure;
  private final List<Curve> curves;

  StudyCurves(StudyResults results, CurveSelection selection) {
    TrialPlan study = results.study();
    measure = study.measure();
    if (selection instanceof CurveSelection.OneMethod one) {
      title = "";
      curves =
          IntStream.range(0, study.points())
              .mapToObj(
                  point ->
                      new Curve(
                          new Series(
                              study.describe(point) + " (" + one.method().displayName() + ")",
                              // Skip the colours that stand for the usual methods.
                              point + 4,
                              DashPattern.at(point),
                              Series.Look.LINE,
                              List.of()),
                          results.summary(point, one.method())))
              .toList();
    } else {
      title = study.describe(selection.point());
      curves =
          study.methods().stream()
              .map(
                  method ->
                      new Curve(
                          Series.patterned(method, Series.Look.LINE, List.of()),
                          results.summary(selection.point(), method)))
              .toList();
    }
  }

  /** Returns the convergence subplot. A curve that ends early is continued as a horizontal line. */
  Subplot convergence() {
    List<double[]> histories = curves.stream().map(curve -> curve.summary().historyDbm()).toList();
    int longest = histories.stream().mapToInt(history -> history.length).reduce(2, Math::max);
    List<Series> series = new ArrayList<>();
    for (double[] history : histories) {
      double[] extended =
          IntStream.range(0, history.length == 0 ? 0 : longest)
              .mapToDouble(n -> history[Math.min(n, history.length - 1)])
              .toArray();
      series.add(
          curves
              .get(series.size())
              .style()
              .withPoints(
                  history.length == 1
                      ? Series.horizontalLine(history[0], longest)
                      : Series.indexed(extended)));
    }
    return new Subplot(title, AxisSpec.ITERATION, AxisSpec.POWER, series);
  }

  /**
   * Returns the cumulative distribution. Failed trials count in the total, so a curve ends below
   * 100% if there are any.
   */
  Subplot distribution() {
    return new Subplot(
        title,
        AxisSpec.of(measure),
        AxisSpec.of("Trials (%)", AxisSpec.Kind.LINEAR),
        curves.stream()
            .map(
                curve ->
                    curve
                        .style()
                        .withPoints(steps(curve.summary().sorted(), curve.summary().trials())))
            .toList());
  }

  static List<Series.Point> steps(PowerDistribution powers) {
    return steps(powers.sortedDbm(), powers.count());
  }

  private static List<Series.Point> steps(double[] sorted, int trials) {
    List<Series.Point> steps = new ArrayList<>();
    int count = Math.min(sorted.length, MAX_STEPS);
    for (int step = 0, below = 0; step < count; step++) {
      int reached = (step + 1) * sorted.length / count;
      steps.add(new Series.Point(sorted[reached - 1], 100.0 * below / trials));
      steps.add(new Series.Point(sorted[reached - 1], 100.0 * reached / trials));
      below = reached;
    }
    return steps;
  }
}
