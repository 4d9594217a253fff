package org.risdesigner.ui.results;

import java.util.Optional;
import java.util.function.Function;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.Figure;

/**
 * The answer to a question about a result, perhaps unfinished.
 *
 * @param done the share of the work that is done
 */
record Answer(String text, double done, Optional<Function<ChartStyle, Figure>> chart) {
  static Answer of(String text, double done) {
    return new Answer(text, done, Optional.empty());
  }

  static Answer charted(String text, double done, Function<ChartStyle, Figure> chart) {
    return new Answer(text, done, Optional.of(chart));
  }
}
