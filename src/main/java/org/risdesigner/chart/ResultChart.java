package org.risdesigner.chart;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.scenario.OptimizerSettings;

/** The charts of one run. */
public enum ResultChart {
  CONVERGENCE("Convergence"),
  ALPHA("Beams α"),
  USERS("Users"),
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
  public Figure of(Snapshot run, Emphasis emphasis, ChartStyle style) {
    return switch (this) {
      case CONVERGENCE -> ConvergenceChart.of(run, emphasis.pinned(), style);
      case ALPHA -> AlphaChart.of(run, emphasis, style);
      case USERS -> UsersChart.of(run, emphasis, style);
      case DUAL -> DualChart.of(run, style);
      case PHASES -> PhaseChart.of(run, emphasis.mappedPanel(), style);
    };
  }

  /** Builds every chart for print, with a phase map for each panel. */
  public static Stream<Figure> all(Snapshot run, Emphasis emphasis) {
    return Stream.concat(
        Stream.of(CONVERGENCE, ALPHA, USERS, DUAL)
            .map(chart -> chart.of(run, emphasis, ChartStyle.PRINT)),
        IntStream.range(
                0, usesPanels(run) && run.iteration().isPresent() ? run.setup().panels().size() : 0)
            .mapToObj(panel -> PhaseChart.of(run, panel, ChartStyle.PRINT)));
  }

  static boolean usesPanels(Snapshot run) {
    return run.setup().tiling().count() > 0
        && run.settings().method() != OptimizerSettings.Method.NO_RIS;
  }

  static String whyNoPanels(Snapshot run) {
    if (run.setup().tiling().count() == 0) {
      return "There are no panels. Add one to see its beams and phases.";
    }
    return usesPanels(run)
        ? "Nothing to show, since the targets were not met."
        : "This method leaves the panels out. Choose another to see them work.";
  }
}
