package org.risdesigner.chart.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.risdesigner.chart.Pane;
import org.risdesigner.chart.Scale;
import org.risdesigner.chart.Series;
import org.risdesigner.chart.StudyChart;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.study.paper.Evidence;
import org.risdesigner.study.paper.Experiment;
import org.risdesigner.study.trials.Study;
import org.risdesigner.study.trials.Swept;

/** The figures that compare final powers. */
record BarPanes(Evidence evidence) {
  List<Pane> saving() {
    Study study = evidence.of(Experiment.FIGURE_7).study();
    List<Pane> panes = new ArrayList<>();
    for (double target : study.sweeps().get(0).values()) {
      List<Integer> points =
          IntStream.range(0, study.points())
              .filter(point -> study.value(point, Swept.SINR_DB) == target)
              .boxed()
              .toList();
      Scale users =
          Scale.of(
              "",
              points.stream().map(point -> study.describe(point, Swept.USERS::equals)).toList());
      IntFunction<double[]> printed =
          place ->
              points.stream()
                  .mapToDouble(
                      point ->
                          evidence
                              .paper(
                                  7,
                                  (int) study.value(point, Swept.USERS)
                                      + " UEs, SINR = "
                                      + (int) target
                                      + " dB")[place])
                  .toArray();
      String at = Swept.SINR_DB.describe(target);
      panes.addAll(
          Pane.alike(
              List.of(
                  new Pane(
                      "Ours, " + at,
                      users,
                      Scale.POWER,
                      StudyChart.bars(evidence.of(Experiment.FIGURE_7), points)),
                  new Pane(
                      "Paper, " + at,
                      users,
                      Scale.POWER,
                      List.of(
                          bars(OptimizerSettings.Method.NO_RIS, printed.apply(1)),
                          bars(OptimizerSettings.Method.TILE, printed.apply(0)))))));
    }
    return panes;
  }

  List<Pane> againstSdr() {
    List<Pane> panes = new ArrayList<>();
    for (int point = 0; point < evidence.of(Experiment.FIGURE_9).study().points(); point++) {
      Scale target =
          Scale.of("", List.of(evidence.of(Experiment.FIGURE_9).study().describe(point)));
      panes.addAll(
          Pane.alike(
              List.of(
                  new Pane(
                      "Ours",
                      target,
                      Scale.POWER,
                      StudyChart.bars(evidence.of(Experiment.FIGURE_9), List.of(point))),
                  new Pane(
                      "Ours, the draws with SDR",
                      target,
                      Scale.POWER,
                      StudyChart.bars(evidence.of(Experiment.FIGURE_9_SDR), List.of(point))),
                  new Pane(
                      "Paper",
                      target,
                      Scale.POWER,
                      List.of(
                          bars(
                              OptimizerSettings.Method.TILE,
                              evidence.paper(9, "Proposed algorithm")[point]),
                          bars(
                              OptimizerSettings.Method.SDR,
                              evidence.paper(9, "Algorithm in Wu-Zhang (SDR)")[point]))))));
    }
    return panes;
  }

  private static Series bars(OptimizerSettings.Method method, double... values) {
    return Series.patterned(
        method,
        Series.Look.BARS,
        IntStream.range(0, values.length).mapToObj(n -> new Series.Point(n, values[n])).toList());
  }
}
