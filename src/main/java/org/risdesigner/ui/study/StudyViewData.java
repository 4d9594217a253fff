package org.risdesigner.ui.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.CurveSelection;
import org.risdesigner.chart.Figure;
import org.risdesigner.chart.StudyChart;
import org.risdesigner.scenario.Method;
import org.risdesigner.study.PowerStatistics;
import org.risdesigner.study.StudyResults;
import org.risdesigner.study.StudyText;

/** A study's results as the window shows them, worked out off the UI thread. */
record StudyViewData(
    StudyResults results,
    List<Figure> figures,
    List<Mean> means,
    List<StudyResults.Entry> entries,
    String comparison,
    String warnings) {
  /** The results to prepare for display, with the selected curves and the chart style. */
  record Request(StudyResults results, CurveSelection selection, ChartStyle style) {}

  /** One row of the summary. */
  record Mean(
      int point,
      Method method,
      int trials,
      int failed,
      double mean,
      double confidenceHalfWidth,
      double median,
      double medianMs) {}

  static StudyViewData of(Request request) {
    StudyResults results = request.results();
    List<Mean> means = new ArrayList<>();
    for (int point = 0; point < results.study().points(); point++) {
      for (Method method : results.study().methods()) {
        PowerStatistics summary = results.summary(point, method);
        means.add(
            new Mean(
                point,
                method,
                summary.trials(),
                summary.failed(),
                summary.mean(),
                summary.confidenceHalfWidth(),
                summary.median(),
                summary.medianMs()));
      }
    }
    return new StudyViewData(
        results,
        Arrays.stream(StudyChart.values())
            .map(chart -> chart.forSelection(results, request.selection(), request.style()))
            .toList(),
        means,
        results.entries().toList(),
        new StudyText(results).comparison().orElse(""),
        String.join(" ", new StudyText(results).warnings()));
  }
}
