package org.risdesigner.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.scenario.KeyedChoice;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.study.PowerStatistics;
import org.risdesigner.study.Study;
import org.risdesigner.study.StudyResults;
import org.risdesigner.study.Sweep;
import org.risdesigner.study.SweepParameter;
import org.risdesigner.text.NumberText;

/** The charts of a study. */
public enum StudyChart implements KeyedChoice {
  SWEEP("Sweep", "mean power over the sweep"),
  METHODS("Methods", "mean power by method"),
  CONVERGENCE("Convergence", "mean convergence"),
  CDF("Distribution", "distribution of the transmit power");

  /** More panes or groups of bars than this could not be read. */
  static final int MAX_SHOWN = 9;

  private final String label;
  private final String subject;

  StudyChart(String label, String subject) {
    this.label = label;
    this.subject = subject;
  }

  public String label() {
    return label;
  }

  /** Returns what the chart shows, as a heading. */
  public String caption() {
    return subject.substring(0, 1).toUpperCase(Locale.ROOT)
        + subject.substring(1)
        + (this == SWEEP || this == METHODS ? ", 95% intervals" : "");
  }

  /** Builds, for print, every chart that has something to show. */
  public static Stream<Figure> all(StudyResults results) {
    List<Integer> points = inOrder(results.study()).toList();
    return Arrays.stream(values())
        .filter(chart -> chart != SWEEP || points.size() > 1)
        .map(chart -> chart.of(results, points, CurveSelection.OneCase::new, ChartStyle.PRINT));
  }

  /**
   * Builds this chart for one focus: the sweep runs through its point, and the bars stand for that
   * sweep.
   */
  public Figure through(StudyResults results, CurveSelection focus, ChartStyle style) {
    Study study = results.study();
    int point = focus.point();
    return of(
        results,
        this == METHODS
            ? inOrder(study).filter(other -> line(study, other).equals(line(study, point))).toList()
            : List.of(point),
        same -> focus,
        style);
  }

  private Figure of(
      StudyResults results,
      List<Integer> points,
      IntFunction<CurveSelection> focus,
      ChartStyle style) {
    Study study = results.study();
    String title = study.name() + ": " + subject;
    if (this == SWEEP && study.points() == 1) {
      return new Figure(
          key(),
          style.notice(title, "Sweep a value to see how the power depends on it."),
          DataTable.EMPTY);
    }
    List<Integer> wanted = this == SWEEP ? lines(study, points) : points;
    List<Integer> shown = wanted.stream().limit(MAX_SHOWN).toList();
    List<Subplot> subplots =
        switch (this) {
          case SWEEP -> shown.stream().map(point -> sweep(results, point)).toList();
          case METHODS ->
              List.of(
                  new Subplot(
                      "",
                      AxisSpec.of(
                          "",
                          shown.stream()
                              .map(
                                  point ->
                                      study.describe(
                                          point,
                                          what ->
                                              shown.stream()
                                                  .anyMatch(
                                                      other ->
                                                          study.value(other, what)
                                                              != study.value(point, what))))
                              .toList()),
                      AxisSpec.POWER,
                      bars(results, shown)));
          case CONVERGENCE ->
              shown.stream()
                  .map(point -> new StudyCurves(results, focus.apply(point)).convergence())
                  .toList();
          case CDF ->
              shown.stream()
                  .map(point -> new StudyCurves(results, focus.apply(point)).distribution())
                  .toList();
        };
    String note =
        trials(results)
            + (this == SWEEP || this == METHODS ? " Whiskers: 95% confidence." : "")
            + (this == METHODS ? " Compare the bars' tops, not their lengths." : "")
            + (shown.size() < wanted.size()
                ? " The first "
                    + shown.size()
                    + " of "
                    + wanted.size()
                    + " cases; the CSV files hold all."
                : "");
    String caveat =
        this == CONVERGENCE && rounds(study) ? " A rise is the rounding to phase bits." : "";
    return new MultiPlotFigure(
            key(),
            title,
            ((style == ChartStyle.PRINT ? note : "") + caveat).strip(),
            (int) Math.ceil(Math.sqrt(subplots.size())),
            Subplot.alike(subplots))
        .figure(style);
  }

  private static boolean rounds(Study study) {
    int unswept = study.scenario().optimizer().phaseBits();
    return IntStream.range(0, study.points())
        .anyMatch(
            point ->
                study.values(point).getOrDefault(SweepParameter.PHASE_BITS, (double) unswept) > 0);
  }

  /** Says how many trials stand behind a chart, and how many runs failed. */
  public static String trials(StudyResults results) {
    int each = results.trials().size() / results.study().points();
    long failed = results.entries().filter(entry -> entry.score().failed()).count();
    return NumberText.counted(each, "trial")
        + (failed > 0 ? "; " + failed + " failed runs are not in the means." : ".");
  }

  private static Series.Point mean(double x, PowerStatistics summary) {
    return new Series.Point(x, summary.meanDbm(), summary.marginDb());
  }

  /** Returns the sweep that has the most values, which runs along x. */
  private static Sweep along(Study study) {
    return study.sweeps().stream()
        .max(Comparator.comparingInt(sweep -> sweep.values().size()))
        .orElseThrow();
  }

  /** Continuous phases lie beyond any number of bits. */
  private static double rank(SweepParameter what, double value) {
    return what == SweepParameter.PHASE_BITS && value == 0 ? Double.POSITIVE_INFINITY : value;
  }

  /** Returns all points, with each sweep's values rising. */
  private static Stream<Integer> inOrder(Study study) {
    return IntStream.range(0, study.points())
        .boxed()
        .sorted(
            study.sweeps().stream()
                .map(
                    sweep ->
                        Comparator.<Integer>comparingDouble(
                            point -> rank(sweep.what(), study.value(point, sweep.what()))))
                .reduce(Comparator::thenComparing)
                .orElse(Comparator.naturalOrder()));
  }

  /** Keeps one of the points that differ only along x. */
  private static List<Integer> lines(Study study, List<Integer> points) {
    Set<String> seen = new HashSet<>();
    return points.stream().filter(point -> seen.add(line(study, point))).toList();
  }

  private static String line(Study study, int point) {
    return study.describe(point, what -> what != along(study).what());
  }

  private static Subplot sweep(StudyResults results, int through) {
    Study study = results.study();
    SweepParameter what = along(study).what();
    List<Double> values =
        along(study).values().stream()
            .sorted(Comparator.comparingDouble(value -> rank(what, value)))
            .toList();
    boolean named = what == SweepParameter.PHASE_BITS || what == SweepParameter.RICE;
    String label = what.label() + (what.unit().isEmpty() ? "" : " (" + what.unit() + ")");
    Map<SweepParameter, Double> at = study.values(through);
    List<Series> series = new ArrayList<>();
    for (OptimizerSettings.Method method : study.methods()) {
      List<Series.Point> points = new ArrayList<>();
      for (double value : values) {
        at.put(what, value);
        points.add(mean(named ? points.size() : value, results.summary(at, method)));
      }
      series.add(Series.patterned(method, Series.Look.MARKED, points));
    }
    return new Subplot(
        line(study, through),
        named
            ? AxisSpec.of(label, values.stream().map(what::describe).toList())
            : AxisSpec.of(label, what.whole() ? AxisSpec.Kind.WHOLE : AxisSpec.Kind.LINEAR),
        AxisSpec.POWER,
        series);
  }

  /** Returns a bar for each method at each of some points. */
  public static List<Series> bars(StudyResults results, List<Integer> points) {
    return results.study().methods().stream()
        .map(
            method ->
                Series.patterned(
                    method,
                    Series.Look.BARS,
                    IntStream.range(0, points.size())
                        .mapToObj(p -> mean(p, results.summary(points.get(p), method)))
                        .toList()))
        .toList();
  }
}
