package org.risdesigner.ui.results;

import java.util.Optional;
import java.util.function.Function;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.Figure;

/** What has been found so far for a planning task: its sentences, and perhaps a chart. */
record PlanningResult(String text, Optional<Function<ChartStyle, Figure>> chart) {
  static PlanningResult of(String text) {
    return new PlanningResult(text, Optional.empty());
  }

  static PlanningResult charted(String text, Function<ChartStyle, Figure> chart) {
    return new PlanningResult(text, Optional.of(chart));
  }
}
