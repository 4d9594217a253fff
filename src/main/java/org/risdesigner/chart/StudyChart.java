package org.risdesigner.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.scenario.CellResponse;
import org.risdesigner.scenario.KeyedChoice;
import org.risdesigner.scenario.Method;
import org.risdesigner.study.Measure;
import org.risdesigner.study.PowerStatistics;
import org.risdesigner.study.Study;
import org.risdesigner.study.StudyResults;
import org.risdesigner.study.Sweep;
import org.risdesigner.study.SweepParameter;
import org.risdesigner.study.TrialPlan;
import org.risdesigner.text.NumberText;

/** The charts of a study. */
public enum StudyChart implements KeyedChoice {
  SWEEP("Sweep", "mean {short} over the sweep"),
  METHODS("Methods", "mean {short} by method"),
  CONVERGENCE("Convergence", "mean convergence"),
  CDF("Distribution", "distribution of the {name}");

  /** The largest number of subplots or groups of bars that is still readable. */
  static final int MAX_SHOWN = 9;

  private final String label;
  private final String subjectPattern;

  StudyChart(String label, String subjectPattern) {
    this.label = label;
    this.subjectPattern = subjectPattern;
  }

  @Override
  public String label() {
    return label;
  }

  /** Returns what the chart shows, as a heading. */
  public String caption(Measure measure) {
    String subject = subject(measure);
    return KeyedChoice.capitalised(subject)
        + (this == SWEEP || this == METHODS ? ", 95% intervals" : "");
  }

  private String subject(Measure measure) {
    return subjectPattern.replace("{name}", measure.noun()).replace("{short}", measure.shortNoun());
  }

  /** Builds, for print, every chart that has something to show. */
  public static Stream<Figure> all(StudyResults results) {
    List<Integer> points = inOrder(results.study()).toList();
    return Arrays.stream(values())
        .filter(chart -> chart != SWEEP || points.size() > 1)
        .filter(chart -> chart != CONVERGENCE || results.study().measure() == Measure.POWER)
        .map(chart -> chart.of(results, points, CurveSelection.OneCase::new, ChartStyle.PRINT));
  }

  /**
   * Builds this chart for one selection of curves. The sweep chart shows the sweep that passes
   * through the selected point, and the bar chart shows the points of that sweep.
   */
  public Figure forSelection(StudyResults results, CurveSelection selection, ChartStyle style) {
    TrialPlan study = results.study();
    int point = selection.point();
    return of(
        results,
        this == METHODS
            ? inOrder(study)
                .filter(other -> lineName(study, other).equals(lineName(study, point)))
                .toList()
            : List.of(point),
        same -> selection,
        style);
  }

  private Figure of(
      StudyResults results,
      List<Integer> points,
      IntFunction<CurveSelection> selection,
      ChartStyle style) {
    TrialPlan study = results.study();
    String title = study.name() + ": " + subject(study.measure());
    if ((this == SWEEP && study.points() == 1)
        || (this == CONVERGENCE && study.measure() != Measure.POWER)) {
      return new Figure(
          key(),
          style.messageChart(
              title,
              this == SWEEP
                  ? "Sweep a value to see how the "
                      + study.measure().shortNoun()
                      + " depends on it."
                  : "A study records its convergence only for the least power."),
          DataTable.EMPTY);
    }
    List<Integer> wanted = this == SWEEP ? onePointPerLine(study, points) : points;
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
                                          parameter ->
                                              shown.stream()
                                                  .anyMatch(
                                                      other ->
                                                          study.value(other, parameter)
                                                              != study.value(point, parameter))))
                              .toList()),
                      AxisSpec.of(study.measure()),
                      bars(results, shown)));
          case CONVERGENCE ->
              shown.stream()
                  .map(point -> new StudyCurves(results, selection.apply(point)).convergence())
                  .toList();
          case CDF ->
              shown.stream()
                  .map(point -> new StudyCurves(results, selection.apply(point)).distribution())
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
        this == CONVERGENCE && hasPhaseBits(study) ? " A rise is the rounding to phase bits." : "";
    return new MultiPlotFigure(
            key(),
            title,
            ((style == ChartStyle.PRINT ? note : "") + caveat).strip(),
            (int) Math.ceil(Math.sqrt(subplots.size())),
            Subplot.withEqualSpans(subplots))
        .figure(style);
  }

  private static boolean hasPhaseBits(TrialPlan study) {
    int unswept = study.settings().phaseBits();
    boolean ownStates =
        study instanceof Study drawn
            && drawn.scenario().items().panels().stream()
                .anyMatch(
                    panel ->
                        Objects.requireNonNullElse(panel.phaseBits(), 0) > 0
                            || panel.cell().response().kind() == CellResponse.Kind.STATES);
    return ownStates
        || IntStream.range(0, study.points())
            .anyMatch(
                point ->
                    study.values(point).getOrDefault(SweepParameter.PHASE_BITS, (double) unswept)
                        > 0);
  }

  /** Says how many trials stand behind a chart, and how many runs failed. */
  public static String trials(StudyResults results) {
    int trialsPerPoint = results.trials().size() / results.study().points();
    long failed = results.entries().filter(entry -> entry.result().failed()).count();
    return NumberText.counted(trialsPerPoint, "trial")
        + (failed > 0 ? "; " + failed + " failed runs are not in the means." : ".");
  }

  private static Series.Point mean(double x, PowerStatistics summary) {
    return new Series.Point(x, summary.mean(), summary.confidenceHalfWidth());
  }

  /** Returns the sweep that has the most values, which runs along x. */
  private static Sweep horizontalSweep(TrialPlan study) {
    return study.sweeps().stream()
        .max(Comparator.comparingInt(sweep -> sweep.values().size()))
        .orElseThrow();
  }

  /**
   * Returns the key by which swept values are sorted. Continuous phases, stored as 0 bits, come
   * after any number of bits.
   */
  private static double sortKey(SweepParameter parameter, double value) {
    return parameter == SweepParameter.PHASE_BITS && value == 0 ? Double.POSITIVE_INFINITY : value;
  }

  /** Returns all points, sorted by the rising values of each sweep. */
  private static Stream<Integer> inOrder(TrialPlan study) {
    return IntStream.range(0, study.points())
        .boxed()
        .sorted(
            study.sweeps().stream()
                .map(
                    sweep ->
                        Comparator.<Integer>comparingDouble(
                            point ->
                                sortKey(sweep.parameter(), study.value(point, sweep.parameter()))))
                .reduce(Comparator::thenComparing)
                .orElse(Comparator.naturalOrder()));
  }

  /** Keeps one point of each group whose points differ only in the sweep along x. */
  private static List<Integer> onePointPerLine(TrialPlan study, List<Integer> points) {
    Set<String> seen = new HashSet<>();
    return points.stream().filter(point -> seen.add(lineName(study, point))).toList();
  }

  private static String lineName(TrialPlan study, int point) {
    return study.describe(point, parameter -> parameter != horizontalSweep(study).parameter());
  }

  private static Subplot sweep(StudyResults results, int through) {
    TrialPlan study = results.study();
    SweepParameter parameter = horizontalSweep(study).parameter();
    List<Double> values =
        horizontalSweep(study).values().stream()
            .sorted(Comparator.comparingDouble(value -> sortKey(parameter, value)))
            .toList();
    boolean categorical =
        parameter == SweepParameter.PHASE_BITS || parameter == SweepParameter.RICE;
    String label =
        parameter.label() + (parameter.unit().isEmpty() ? "" : " (" + parameter.unit() + ")");
    Map<SweepParameter, Double> at = study.values(through);
    List<Series> series = new ArrayList<>();
    for (Method method : study.methods()) {
      List<Series.Point> points = new ArrayList<>();
      for (double value : values) {
        at.put(parameter, value);
        points.add(mean(categorical ? points.size() : value, results.summary(at, method)));
      }
      series.add(Series.patterned(method, Series.Look.MARKED, points));
    }
    return new Subplot(
        lineName(study, through),
        categorical
            ? AxisSpec.of(label, values.stream().map(parameter::describe).toList())
            : AxisSpec.of(
                label, parameter.isInteger() ? AxisSpec.Kind.WHOLE : AxisSpec.Kind.LINEAR),
        AxisSpec.of(study.measure()),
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
