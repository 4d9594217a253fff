package org.risdesigner.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.risdesigner.study.PowerStatistics;
import org.risdesigner.study.Study;
import org.risdesigner.study.StudyResults;

/** The convergence and the distribution of the runs that are in focus, a curve for each summary. */
final class StudyCurves {
  /** A distribution is drawn through at most so many of its values. */
  private static final int MAX_STEPS = 1000;

  /** A summary, and a series without points that gives it its name and look. */
  private record Curve(Series style, PowerStatistics summary) {}

  private final String title;
  private final List<Curve> curves;

  StudyCurves(StudyResults results, CurveSelection focus) {
    Study study = results.study();
    if (focus instanceof CurveSelection.OneMethod one) {
      title = "";
      curves =
          IntStream.range(0, study.points())
              .mapToObj(
                  point ->
                      new Curve(
                          new Series(
                              study.describe(point) + " (" + one.method().displayName() + ")",
                              // Beyond the colours that stand for the usual methods.
                              point + 4,
                              DashPattern.at(point),
                              Series.Look.LINE,
                              List.of()),
                          results.summary(point, one.method())))
              .toList();
    } else {
      title = study.describe(focus.point());
      curves =
          study.methods().stream()
              .map(
                  method ->
                      new Curve(
                          Series.patterned(method, Series.Look.LINE, List.of()),
                          results.summary(focus.point(), method)))
              .toList();
    }
  }

  /** A run that has ended goes on as a level line. */
  Subplot convergence() {
    List<double[]> histories = curves.stream().map(curve -> curve.summary().historyDbm()).toList();
    int longest = histories.stream().mapToInt(history -> history.length).reduce(2, Math::max);
    List<Series> series = new ArrayList<>();
    for (double[] history : histories) {
      double[] whole =
          IntStream.range(0, history.length == 0 ? 0 : longest)
              .mapToDouble(n -> history[Math.min(n, history.length - 1)])
              .toArray();
      series.add(
          curves
              .get(series.size())
              .style()
              .through(
                  history.length == 1 ? Series.level(history[0], longest) : Series.counted(whole)));
    }
    return new Subplot(title, AxisSpec.ITERATION, AxisSpec.POWER, series);
  }

  /** Failed trials count, so a curve that ends below 100% shows them. */
  Subplot distribution() {
    return new Subplot(
        title,
        AxisSpec.POWER,
        AxisSpec.of("Trials (%)", AxisSpec.Kind.LINEAR),
        curves.stream().map(curve -> curve.style().through(steps(curve.summary()))).toList());
  }

  private static List<Series.Point> steps(PowerStatistics summary) {
    double[] sorted = summary.sortedDbm();
    List<Series.Point> steps = new ArrayList<>();
    int count = Math.min(sorted.length, MAX_STEPS);
    for (int step = 0, below = 0; step < count; step++) {
      int reached = (step + 1) * sorted.length / count;
      steps.add(new Series.Point(sorted[reached - 1], 100.0 * below / summary.trials()));
      steps.add(new Series.Point(sorted[reached - 1], 100.0 * reached / summary.trials()));
      below = reached;
    }
    return steps;
  }
}
