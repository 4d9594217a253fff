package org.risdesigner.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.svg.SVGGraphics2D;
import org.junit.jupiter.api.Test;
import org.risdesigner.io.scenario.Sample;
import org.risdesigner.job.JobDescription;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.optimize.DualTrace;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.Iteration;
import org.risdesigner.optimize.SolverStatus;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.study.MethodResult;
import org.risdesigner.study.Study;
import org.risdesigner.study.StudyResults;
import org.risdesigner.study.Sweep;
import org.risdesigner.study.SweepParameter;
import org.risdesigner.study.Trial;
import org.risdesigner.task.Progress;
import org.risdesigner.text.NumberText;

/**
 * Checks what the charts plot and how they label it, against the results that they were made from.
 */
class ChartDataTest {
  private static final JobResult RESULT =
      new ScenarioJob(Sample.NEAR_FIELD.load()).run(Progress.NONE);
  private static final FeasibleSolution SOLUTION = RESULT.result().solution().orElseThrow();

  private static Figure chart(ResultChart kind) {
    return kind.of(RunSnapshot.of(RESULT), ChartHighlights.NONE, ChartStyle.PRINT);
  }

  @Test
  void convergencePlotsEveryIterationInDbm() {
    Figure figure = chart(ResultChart.CONVERGENCE);
    List<Iteration> iterations = RESULT.result().iterations();
    assertAxes(figure, "Iteration", "Transmit power (dBm)");
    Map<String, List<Vec2>> curves = curves(figure);
    assertThat(curves).containsKeys("tiles", "refinement", "relaxed");
    List<Vec2> plotted =
        Stream.concat(curves.get("tiles").stream(), curves.get("refinement").stream().skip(1))
            .toList();
    assertThat(plotted)
        .isEqualTo(
            iterations.stream()
                .map(step -> new Vec2(step.number(), Decibels.dbm(step.powerW())))
                .toList());
    assertThat(column(figure, "power_dbm")).isEqualTo(plotted.stream().map(Vec2::y).toList());
    assertThat(texts(figure))
        .contains(
            "no RIS -38.4 dBm",
            "budget 20 dBm, far above",
            RESULT.description().name() + ": transmit power per iteration");
  }

  @Test
  void alphaShowsTheWeightOfEachUserOnEachTile() {
    Figure figure = chart(ResultChart.ALPHA);
    List<String> users = RESULT.description().userNames();
    assertThat(PanelAxis.groupsOf(RunSnapshot.of(RESULT)))
        .singleElement()
        .satisfies(
            panel -> {
              assertThat(List.of(panel.first(), panel.last()))
                  .containsExactly(0, SOLUTION.alpha().rows() - 1);
              assertThat(texts(figure))
                  .contains(panel.name() + ": " + NumberText.percent(panel.share()));
            });

    assertThat(((SymbolAxis) figure.chart().getXYPlot().getRangeAxis()).getSymbols())
        .containsExactly("UE 1", "UE 2", "UE 3", "other");
    List<String> cells =
        texts(figure).stream()
            .dropWhile(text -> !text.equals("other"))
            .filter(text -> text.matches("\\d\\.\\d\\d"))
            .toList();
    for (int tile = 0; tile < SOLUTION.alpha().rows(); tile++) {
      for (int user = 0; user < users.size(); user++) {
        int cell = tile * (users.size() + 1) + user;
        double weight = SOLUTION.alpha().get(tile, user).abs();
        assertThat(column(figure, "alpha_abs").get(cell)).isEqualTo(weight);
        assertThat(column(figure, "user").get(cell)).isEqualTo(users.get(user));
        assertThat(cells.get(cell)).isEqualTo(String.format(Locale.ROOT, "%.2f", weight));
      }
    }
    assertThat(((PaintScaleLegend) figure.chart().getSubtitle(0)).getAxis().getLabel())
        .isEqualTo("Beam weight |α|");
  }

  @Test
  void usersPowersAddUpToTheResult() {
    Figure figure = chart(ResultChart.USERS);
    assertThat(
            column(figure, "power_dbm").stream()
                .mapToDouble(dbm -> Decibels.toWatts((Double) dbm))
                .sum())
        .isCloseTo(SOLUTION.powerW(), within(1e-9 * SOLUTION.powerW()));
    assertThat(column(figure, "rate_bps_hz"))
        .hasSize(3)
        .allSatisfy(
            rate -> assertThat((Double) rate).as("0 dB is 1 bit/s/Hz").isCloseTo(1, within(1e-6)));
    assertThat(texts(figure))
        .contains(
            "SINR (dB)",
            "Rate (bit/s/Hz)",
            "Power (dBm)",
            "UE 3",
            NumberText.fixed(Decibels.dbm(SOLUTION.userPowerW(2)), 1));
  }

  @Test
  void dualFunctionRisesToTheLeastError() {
    Figure figure = chart(ResultChart.DUAL);
    DualTrace trace = RESULT.result().iterations().get(1).dual().orElseThrow();
    assertThat(figure.chart().getXYPlot().getRangeAxis().getLabel())
        .isEqualTo("Dual function d(λ, μ)");
    assertThat(curves(figure).get("dual function").stream().mapToDouble(Vec2::y).toArray())
        .containsExactly(trace.values());
    assertThat(texts(figure)).contains("least total MSE " + NumberText.fixed(trace.sumMse(), 4));
  }

  @Test
  void phaseMapIsNumberedColumnByColumn() {
    Figure figure = chart(ResultChart.PHASES);
    JobDescription.Grid panel = RESULT.description().panels().get(0);
    int element = 2 * panel.rows() + 5;
    assertAxes(figure, "Column of " + panel.name() + ", seen from the front", "Row");
    assertThat(rows(figure).get(element))
        .containsExactly(6, 3, Math.toDegrees(SOLUTION.reflection().get(element).getArgument()));
  }

  @Test
  void studyChartsPlotMeansOfLinearPowerAndCountFailedTrials() {
    Study study =
        Study.of(Sample.NEAR_FIELD.load())
            .withTrials(3)
            .withMethods(List.of(Methods.TILE))
            .withSweeps(List.of(new Sweep(SweepParameter.SINR_DB, List.of(10.0, 0.0))));
    StudyResults results =
        new StudyResults(
            study,
            List.of(
                trial(0, 1, 0.05),
                trial(0, 2, 0.15),
                trial(0, 3, Double.NaN),
                trial(1, 1, 0.001),
                trial(1, 2, 0.019),
                trial(1, 3, 0.01)));
    Figure sweep =
        StudyChart.SWEEP.forSelection(results, new CurveSelection.OneCase(0), ChartStyle.PRINT);
    assertAxes(sweep, "SINR target (dB)", "Power (dBm)");
    assertThat(curves(sweep).get("tiles").stream().map(point -> point.roundTo(1e-6)))
        .containsExactly(new Vec2(0, 10), new Vec2(10, 20));
    assertThat(String.join(" ", texts(sweep))).contains("3 trials; 1 failed");
    Figure distribution =
        StudyChart.CDF.forSelection(results, new CurveSelection.OneCase(0), ChartStyle.PRINT);
    assertThat(column(distribution, "y")).containsExactly(0.0, 100.0 / 3, 100.0 / 3, 200.0 / 3);
    assertThat(column(distribution, "y_label")).containsOnly("Trials (%)");
  }

  private static Trial trial(int point, int number, double powerW) {
    return new Trial(
        point,
        number,
        List.of(
            new MethodResult(
                SolverStatus.CONVERGED,
                "",
                powerW,
                new double[] {powerW},
                new double[0],
                1,
                Double.NaN)));
  }

  private static void assertAxes(Figure figure, String x, String y) {
    assertThat(figure.chart().getXYPlot().getDomainAxis().getLabel()).isEqualTo(x);
    assertThat(figure.chart().getXYPlot().getRangeAxis().getLabel()).isEqualTo(y);
  }

  private static Map<String, List<Vec2>> curves(Figure figure) {
    XYSeriesCollection data = (XYSeriesCollection) figure.chart().getXYPlot().getDataset();
    Map<String, List<Vec2>> curves = new HashMap<>();
    for (int s = 0; s < data.getSeriesCount(); s++) {
      XYSeries series = data.getSeries(s);
      curves.put(
          series.getKey().toString(),
          IntStream.range(0, series.getItemCount())
              .mapToObj(n -> new Vec2(series.getX(n).doubleValue(), series.getY(n).doubleValue()))
              .toList());
    }
    return curves;
  }

  private static List<List<Object>> rows(Figure figure) {
    List<List<Object>> rows = new ArrayList<>();
    figure.data().rows().forEach(rows::add);
    return rows;
  }

  private static List<Object> column(Figure figure, String name) {
    return rows(figure).stream().map(row -> row.get(figure.data().header().indexOf(name))).toList();
  }

  /** Returns every text that the chart draws, in the order of drawing. */
  private static List<String> texts(Figure figure) {
    SVGGraphics2D svg = new SVGGraphics2D(1000, 600);
    figure.draw(svg, 1000, 600, 1);
    return Pattern.compile(">([^<]+)</text>")
        .matcher(svg.getSVGElement())
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
