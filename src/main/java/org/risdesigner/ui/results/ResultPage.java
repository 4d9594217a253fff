package org.risdesigner.ui.results;

import java.util.Optional;
import java.util.stream.Stream;
import org.risdesigner.chart.ResultChart;

/** The pages under a result. */
public enum ResultPage {
  ALPHA(
      "Beams",
      "The power in each iteration, and which tile serves whom: the weight α of each user's beam."),
  USERS("Users", "Each user's rate and power, and how much the panels help it."),
  MOVEMENT(
      "Moving",
      "How much of the saving is left when users move, or when channels and phases are not exact."),
  ZONES(
      "Zones",
      "What ordinary equipment gives each zone and user, and each station's channel and load."),
  COMPARE("Compare", "The options, and the designs that you have kept, side by side."),
  PHASES("Phases", "The phase shift of every element of a panel."),
  DUAL("Solver", "How the inner step that weights the beams converges, in the iteration shown.");

  private final String label;
  private final String help;

  ResultPage(String label, String help) {
    this.label = label;
    this.help = help;
  }

  public String label() {
    return label;
  }

  String help() {
    return help;
  }

  /** Returns the chart that stands beside the convergence on this page, if it has one. */
  Optional<ResultChart> chart() {
    return Stream.of(ResultChart.ALPHA, ResultChart.PHASES, ResultChart.DUAL)
        .filter(chart -> chart.name().equals(name()))
        .findAny();
  }
}
