package org.risdesigner.chart;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.scenario.Method;
import org.risdesigner.scenario.OptimizerSettings;

/** The charts of one run. */
public enum ResultChart {
  CONVERGENCE("Convergence"),
  ALPHA("Beams α"),
  USERS("Users"),
  BAND("Band"),
  DUAL("Dual"),
  PHASES("Phases");

  private final String label;

  ResultChart(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** Builds this chart. */
  public Figure of(RunSnapshot run, ChartHighlights highlights, ChartStyle style) {
    return switch (this) {
      case BAND -> BandChart.of(run, style);
      case CONVERGENCE ->
          run.settings().goal() == OptimizerSettings.Goal.SUM_RATE
              ? SumRateChart.of(run, style)
              : ConvergenceChart.of(run, style);
      case ALPHA -> AlphaChart.of(run, highlights, style);
      case USERS -> UsersChart.of(run, highlights, style);
      case DUAL -> DualChart.of(run, style);
      case PHASES -> PhaseChart.of(run, highlights.mappedPanel(), style);
    };
  }

  /** Returns this chart, or that of the users in place of an α that has no panels to show. */
  public ResultChart orUsers(RunSnapshot run) {
    return this == ALPHA && !usesPanels(run) ? USERS : this;
  }

  /** Builds every chart for print, with a phase map for each panel. */
  public static Stream<Figure> all(RunSnapshot run, ChartHighlights highlights) {
    return Stream.concat(
        Stream.of(CONVERGENCE, ALPHA, USERS, BAND, DUAL)
            .filter(chart -> chart != BAND || run.description().subbands() > 1)
            .filter(chart -> chart.orUsers(run) == chart)
            .map(chart -> chart.of(run, highlights, ChartStyle.PRINT)),
        IntStream.range(
                0,
                usesPanels(run) && run.iteration().isPresent()
                    ? run.description().panels().size()
                    : 0)
            .mapToObj(panel -> PhaseChart.of(run, panel, ChartStyle.PRINT)));
  }

  static boolean usesPanels(RunSnapshot run) {
    return run.description().tiling().count() > 0
        && run.settings().method().has(Method.Trait.USES_PANELS);
  }

  static String whyNoPanels(RunSnapshot run) {
    if (run.description().tiling().count() == 0) {
      return "There are no panels. Add one to see its beams and phases.";
    }
    return usesPanels(run)
        ? "Nothing to show, since the run has found no setting that meets the targets."
        : "This method leaves the panels out. Choose another to see them work.";
  }
}
