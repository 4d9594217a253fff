package org.risdesigner.chart.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.risdesigner.chart.AxisSpec;
import org.risdesigner.chart.Series;
import org.risdesigner.chart.Subplot;
import org.risdesigner.job.JobDescription;
import org.risdesigner.scenario.Method;
import org.risdesigner.study.StudyResults;
import org.risdesigner.study.paper.PaperEvidence;
import org.risdesigner.study.paper.PaperExperiment;

/** The paper's formulas for the cost of an iteration, and the times that we measure. */
record ComplexitySubplots(PaperEvidence evidence) {
  /**
   * The number of tiles in the formulas. The paper does not say how many its figure assumes; its
   * far-field set-up has this many.
   */
  private static final int TILES = 6;

  List<Subplot> all() {
    AxisSpec users = AxisSpec.of("Users U", AxisSpec.Kind.WHOLE);
    return List.of(
        formulas(
            "Paper's formulas, K = 6, P = 800",
            users,
            IntStream.rangeClosed(1, 16),
            u -> 800,
            u -> u),
        formulas(
            "Paper's formulas, K = 6, U = 6",
            AxisSpec.of("Elements per tile P", AxisSpec.Kind.WHOLE),
            IntStream.rangeClosed(2, 32).map(n -> 50 * n),
            p -> p,
            p -> 6),
        measured(
            "Measured, 120 elements",
            users,
            job -> job.userNames().size(),
            PaperExperiment.FIGURE_2_USERS,
            PaperExperiment.FIGURE_2_USERS_BENCHMARKS),
        measured(
            "Measured, 6 users",
            AxisSpec.of("Elements N", AxisSpec.Kind.LOGARITHMIC),
            job -> job.tiling().total(),
            PaperExperiment.FIGURE_2_ELEMENTS,
            PaperExperiment.FIGURE_2_ELEMENTS_BENCHMARKS));
  }

  /** Plots N³·max(K, U)/Z³ with N = K·P and Z = P/U, beside N³. */
  private static Subplot formulas(
      String title,
      AxisSpec x,
      IntStream xValues,
      IntUnaryOperator perTile,
      IntUnaryOperator users) {
    List<Series.Point> proposed = new ArrayList<>();
    List<Series.Point> others = new ArrayList<>();
    xValues.forEach(
        at -> {
          double cube = Math.pow((double) TILES * perTile.applyAsInt(at), 3);
          double z = (double) perTile.applyAsInt(at) / users.applyAsInt(at);
          proposed.add(
              new Series.Point(at, cube / Math.pow(z, 3) * Math.max(TILES, users.applyAsInt(at))));
          others.add(new Series.Point(at, cube));
        });
    return new Subplot(
        title,
        x,
        AxisSpec.of("Operations", AxisSpec.Kind.LOGARITHMIC),
        List.of(
            new Series("N³·max(K, U)/Z³", 0, Series.Look.DASHED, proposed),
            new Series("N³", 4, Series.Look.DASHED, others)));
  }

  private Subplot measured(
      String title,
      AxisSpec x,
      ToIntFunction<JobDescription> size,
      PaperExperiment... experiments) {
    List<Series> series = new ArrayList<>();
    for (PaperExperiment experiment : experiments) {
      StudyResults results = evidence.of(experiment);
      for (Method method : results.study().methods()) {
        series.add(
            Series.of(
                method,
                Series.Look.MARKED,
                IntStream.range(0, results.study().points())
                    .mapToObj(
                        point ->
                            new Series.Point(
                                size.applyAsInt(
                                    results.study().jobOf(point, 1, method).description()),
                                results.summary(point, method).medianStepMs()))
                    .toList()));
      }
    }
    return new Subplot(
        title, x, AxisSpec.of("ms per iteration", AxisSpec.Kind.LOGARITHMIC), series);
  }
}
