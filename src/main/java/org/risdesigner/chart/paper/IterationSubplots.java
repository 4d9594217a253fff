package org.risdesigner.chart.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.risdesigner.chart.AxisSpec;
import org.risdesigner.chart.Series;
import org.risdesigner.chart.Subplot;
import org.risdesigner.optimize.DualTrace;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.scenario.Method;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.study.PowerStatistics;
import org.risdesigner.study.StudyResults;
import org.risdesigner.study.SweepParameter;
import org.risdesigner.study.paper.PaperEvidence;
import org.risdesigner.study.paper.PaperExperiment;

/** The figures that plot against iterations. */
record IterationSubplots(PaperEvidence evidence) {
  private static final Method TILE = Methods.TILE;
  private static final Method REFINED = Methods.REFINED;
  private static final int[] COLOURS = {1, 0, 3};

  private static Subplot power(String title, List<Series> series) {
    return new Subplot(title, AxisSpec.ITERATION, AxisSpec.POWER, series);
  }

  private static Series line(String name, int colour, double[] values) {
    return new Series(name, colour, Series.Look.LINE, Series.indexed(values));
  }

  /**
   * The refinement counts its iterations differently, so only its final power is drawn, as a
   * horizontal line.
   */
  private static Series refined(PowerStatistics summary, int iterations) {
    return Series.of(
            REFINED, Series.Look.DASHED, Series.horizontalLine(summary.meanDbm(), iterations))
        .named("refined, at its end");
  }

  private int iterations(PaperExperiment experiment) {
    return evidence.of(experiment).study().settings().iterations();
  }

  List<Subplot> tiles(int figure, PaperExperiment experiment) {
    StudyResults results = evidence.of(experiment);
    List<Double> tileCounts = results.study().sweeps().get(1).values();
    List<Subplot> subplots = new ArrayList<>();
    for (double target : results.study().sweeps().get(0).values()) {
      List<Series> ours = new ArrayList<>();
      List<Series> printed = new ArrayList<>();
      for (int k = 0; k < tileCounts.size(); k++) {
        String name = "K = " + tileCounts.get(k).intValue();
        // The last curve is dashed, because it often lies on the one before.
        Series.Look look = k == tileCounts.size() - 1 ? Series.Look.DASHED : Series.Look.LINE;
        ours.add(
            new Series(
                name,
                COLOURS[k],
                look,
                Series.indexed(
                    results
                        .summary(
                            Map.of(
                                SweepParameter.SINR_DB,
                                target,
                                SweepParameter.TILES,
                                tileCounts.get(k)),
                            TILE)
                        .historyDbm())));
        printed.add(
            new Series(
                name,
                COLOURS[k],
                look,
                Series.indexed(evidence.paper(figure, name + ", SINR = " + (int) target + " dB"))));
      }
      ours.add(
          refined(
              results.summary(
                  Map.of(SweepParameter.SINR_DB, target, SweepParameter.TILES, tileCounts.get(1)),
                  REFINED),
              iterations(experiment)));
      String caseName = SweepParameter.SINR_DB.describe(target);
      subplots.addAll(
          Subplot.withEqualSpans(
              List.of(power("Ours, " + caseName, ours), power("Paper, " + caseName, printed))));
    }
    return subplots;
  }

  List<Subplot> projection() {
    StudyResults results = evidence.of(PaperExperiment.FIGURE_5);
    PowerStatistics tile = results.summary(0, TILE);
    return Subplot.withEqualSpans(
        List.of(
            power(
                "Ours",
                List.of(
                    line("with projection", 0, tile.historyDbm()),
                    line("without", 1, tile.relaxedDbm()),
                    refined(results.summary(0, REFINED), iterations(PaperExperiment.FIGURE_5)))),
            power(
                "Paper",
                List.of(
                    line("with projection", 0, evidence.paper(5, "Unit circle projection")),
                    line("without", 1, evidence.paper(5, "No Projection"))))));
  }

  List<Subplot> dual() {
    double[] printed = evidence.paper(6, "d(lambda,mu)");
    DualTrace gradient = evidence.dual(OptimizerSettings.Dual.GRADIENT);
    DualTrace newton = evidence.dual(OptimizerSettings.Dual.NEWTON);
    AxisSpec x = AxisSpec.of("Step of Algorithm 2", AxisSpec.Kind.WHOLE);
    AxisSpec y = AxisSpec.of("Dual function d(λ, μ)", AxisSpec.Kind.LINEAR);
    Function<double[], Series> ascent =
        values ->
            new Series(
                "gradient ascent",
                0,
                Series.Look.MARKED,
                Series.indexed(Arrays.copyOf(values, Math.min(values.length, printed.length))));
    DoubleFunction<Series> optimum =
        value ->
            new Series(
                "optimum of TO2",
                9,
                Series.Look.DASHED,
                Series.horizontalLine(value, printed.length));
    return List.of(
        new Subplot(
            "Ours",
            x,
            y,
            List.of(
                ascent.apply(gradient.values()),
                new Series("Newton", 1, Series.Look.MARKED, Series.indexed(newton.values())),
                optimum.apply(newton.sumMse()))),
        new Subplot(
            "Paper",
            x,
            y,
            List.of(ascent.apply(printed), optimum.apply(evidence.paperEnd(6, "TO2(alpha*)")))));
  }

  List<Subplot> environment() {
    StudyResults results = evidence.of(PaperExperiment.FIGURE_8);
    List<String> printedNames = List.of("Case A: IO 70%, SM 30%", "Case B: IO 30%, SM 70%");
    List<Series> ours = new ArrayList<>();
    List<Series> printed = new ArrayList<>();
    for (int point = 0; point < printedNames.size(); point++) {
      String letter = point == 0 ? "A" : "B";
      String name = letter + ": " + results.study().describe(point);
      ours.add(line(name, point, results.summary(point, TILE).historyDbm()));
      ours.add(
          new Series(
              letter + " refined, at its end",
              point,
              Series.Look.DASHED,
              Series.horizontalLine(
                  results.summary(point, REFINED).meanDbm(),
                  iterations(PaperExperiment.FIGURE_8))));
      printed.add(line(name, point, evidence.paper(8, printedNames.get(point))));
    }
    return Subplot.withEqualSpans(List.of(power("Ours", ours), power("Paper", printed)));
  }

  List<Subplot> againstSca() {
    StudyResults allDraws = evidence.of(PaperExperiment.FIGURE_10);
    StudyResults scaDraws = evidence.of(PaperExperiment.FIGURE_10_SCA);
    int iterations = iterations(PaperExperiment.FIGURE_10);
    Method sca = Methods.SCA;
    Function<double[], Series> tile =
        values -> Series.of(TILE, Series.Look.LINE, Series.indexed(values));
    Function<double[], Series> published =
        values ->
            Series.of(sca, Series.Look.LINE, Series.indexed(values))
                .named("SCA as published, in watts");
    List<Subplot> subplots = new ArrayList<>();
    for (int point = 0; point < allDraws.study().points(); point++) {
      String caseName = allDraws.study().describe(point);
      subplots.addAll(
          Subplot.withEqualSpans(
              List.of(
                  power(
                      "Ours, " + caseName,
                      List.of(
                          tile.apply(allDraws.summary(point, TILE).historyDbm()),
                          refined(allDraws.summary(point, REFINED), iterations))),
                  power(
                      "Ours, the draws with SCA, " + caseName,
                      List.of(
                          tile.apply(scaDraws.summary(point, TILE).historyDbm()),
                          published.apply(
                              evidence
                                  .of(PaperExperiment.FIGURE_10_SCA_WATT)
                                  .summary(point, sca)
                                  .historyDbm()),
                          new Series(
                              "SCA, balanced unit",
                              1,
                              Series.Look.LINE,
                              Series.indexed(scaDraws.summary(point, sca).historyDbm())),
                          refined(scaDraws.summary(point, REFINED), iterations))),
                  power(
                      "Paper, " + caseName,
                      List.of(
                          tile.apply(evidence.paper(10, "Proposed approach, case " + (point + 1))),
                          published.apply(
                              evidence.paper(10, "SCA approach, case " + (point + 1))))))));
    }
    return subplots;
  }
}
