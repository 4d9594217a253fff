package org.risdesigner.chart.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.risdesigner.chart.AxisSpec;
import org.risdesigner.chart.Series;
import org.risdesigner.chart.StudyChart;
import org.risdesigner.chart.Subplot;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.scenario.Method;
import org.risdesigner.study.SweepParameter;
import org.risdesigner.study.TrialPlan;
import org.risdesigner.study.paper.PaperEvidence;
import org.risdesigner.study.paper.PaperExperiment;

/** The figures that compare final powers. */
record BarSubplots(PaperEvidence evidence) {
  List<Subplot> saving() {
    TrialPlan study = evidence.of(PaperExperiment.FIGURE_7).study();
    List<Subplot> subplots = new ArrayList<>();
    for (double target : study.sweeps().get(0).values()) {
      List<Integer> points =
          IntStream.range(0, study.points())
              .filter(point -> study.value(point, SweepParameter.SINR_DB) == target)
              .boxed()
              .toList();
      AxisSpec users =
          AxisSpec.of(
              "",
              points.stream()
                  .map(point -> study.describe(point, SweepParameter.USERS::equals))
                  .toList());
      IntFunction<double[]> printed =
          index ->
              points.stream()
                  .mapToDouble(
                      point ->
                          evidence
                              .paper(
                                  7,
                                  (int) study.value(point, SweepParameter.USERS)
                                      + " UEs, SINR = "
                                      + (int) target
                                      + " dB")[index])
                  .toArray();
      String caseName = SweepParameter.SINR_DB.describe(target);
      subplots.addAll(
          Subplot.withEqualSpans(
              List.of(
                  new Subplot(
                      "Ours, " + caseName,
                      users,
                      AxisSpec.POWER,
                      StudyChart.bars(evidence.of(PaperExperiment.FIGURE_7), points)),
                  new Subplot(
                      "Paper, " + caseName,
                      users,
                      AxisSpec.POWER,
                      List.of(
                          bars(Methods.NO_RIS, printed.apply(1)),
                          bars(Methods.TILE, printed.apply(0)))))));
    }
    return subplots;
  }

  List<Subplot> againstSdr() {
    List<Subplot> subplots = new ArrayList<>();
    for (int point = 0; point < evidence.of(PaperExperiment.FIGURE_9).study().points(); point++) {
      AxisSpec target =
          AxisSpec.of("", List.of(evidence.of(PaperExperiment.FIGURE_9).study().describe(point)));
      subplots.addAll(
          Subplot.withEqualSpans(
              List.of(
                  new Subplot(
                      "Ours",
                      target,
                      AxisSpec.POWER,
                      StudyChart.bars(evidence.of(PaperExperiment.FIGURE_9), List.of(point))),
                  new Subplot(
                      "Ours, the draws with SDR",
                      target,
                      AxisSpec.POWER,
                      StudyChart.bars(evidence.of(PaperExperiment.FIGURE_9_SDR), List.of(point))),
                  new Subplot(
                      "Paper",
                      target,
                      AxisSpec.POWER,
                      List.of(
                          bars(Methods.TILE, evidence.paper(9, "Proposed algorithm")[point]),
                          bars(
                              Methods.SDR,
                              evidence.paper(9, "Algorithm in Wu-Zhang (SDR)")[point]))))));
    }
    return subplots;
  }

  private static Series bars(Method method, double... values) {
    return Series.patterned(
        method,
        Series.Look.BARS,
        IntStream.range(0, values.length).mapToObj(n -> new Series.Point(n, values[n])).toList());
  }
}
