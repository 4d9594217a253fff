package org.risdesigner.io.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.chart.DataTable;
import org.risdesigner.job.PowerDistribution;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Method;
import org.risdesigner.study.Measure;
import org.risdesigner.study.PowerStatistics;
import org.risdesigner.study.StudyResults;

/**
 * A study's results as tables. Timings have a table of their own, so that the other tables are the
 * same in every run.
 */
record StudyTables(StudyResults results) {
  DataTable trials() {
    return new DataTable(
        withScore(header("trial", "seed", "status", "power_dbm", "iterations", "message"), key()),
        () ->
            results
                .entries()
                .map(
                    entry ->
                        row(
                            entry.point(),
                            entry.method(),
                            withScore(
                                List.of(
                                    entry.trial(),
                                    results.study().seedOf(entry.trial()),
                                    entry.result().status().key(),
                                    Decibels.dbm(entry.result().powerW()),
                                    entry.result().historyW().length,
                                    entry.result().message()),
                                entry.result().score())))
                .iterator());
  }

  DataTable summary() {
    return bySummary(
        withScore(
            header(
                "trials",
                "failed",
                "mean_power_dbm",
                "standard_error_db",
                "ci95_low_dbm",
                "ci95_high_dbm",
                "p5_power_dbm",
                "median_power_dbm",
                "p95_power_dbm",
                "mean_iterations"),
            "mean_" + key(),
            "ci95_low_" + key(),
            "ci95_high_" + key(),
            "median_" + key()),
        summary ->
            Stream.of(
                withScore(
                    List.of(
                        summary.trials(),
                        summary.failed(),
                        summary.meanDbm(),
                        summary.standardErrorDb(),
                        summary.meanDbm() - summary.confidenceHalfWidthDb(),
                        summary.meanDbm() + summary.confidenceHalfWidthDb(),
                        interpolatedPercentileDbm(summary.distribution(), 5),
                        interpolatedPercentileDbm(summary.distribution(), 50),
                        interpolatedPercentileDbm(summary.distribution(), 95),
                        summary.meanIterations()),
                    summary.mean(),
                    summary.mean() - summary.confidenceHalfWidth(),
                    summary.mean() + summary.confidenceHalfWidth(),
                    summary.median())));
  }

  private String key() {
    return results.study().measure().key();
  }

  /** Appends the cells that only a goal of rates has. */
  @SafeVarargs
  private <T> List<T> withScore(List<T> cells, T... ofScore) {
    List<T> all = new ArrayList<>(cells);
    for (int k = 0; results.study().measure() != Measure.POWER && k < ofScore.length; k++) {
      all.add(ofScore[k]);
    }
    return all;
  }

  /**
   * The percentiles of this one table are interpolated in decibels, as the programs that read it
   * expect. They are NaN where a failed run would take part.
   */
  static double interpolatedPercentileDbm(PowerDistribution powers, double percent) {
    double[] sorted = powers.sortedDbm();
    double rank = percent / 100 * (powers.count() - 1);
    int above = (int) Math.ceil(rank);
    return sorted.length == 0 || above >= sorted.length
        ? Double.NaN
        : sorted[above] - (above - rank) * (sorted[above] - sorted[(int) rank]);
  }

  DataTable differences() {
    Method first = results.study().methods().get(0);
    String unit = results.study().measure() == Measure.SUM_RATE ? "bps_hz" : "db";
    return byCase(
        header(
            "over_first_case_" + unit,
            "case_margin_95_" + unit,
            "over_first_method_" + unit,
            "method_margin_95_" + unit),
        (point, method) -> {
          StudyResults.Difference caseDifference = results.difference(point, method, 0, method);
          StudyResults.Difference methodDifference =
              results.difference(point, method, point, first);
          return Stream.of(
              List.of(
                  caseDifference.db(),
                  caseDifference.confidenceHalfWidthDb(),
                  methodDifference.db(),
                  methodDifference.confidenceHalfWidthDb()));
        });
  }

  DataTable iterations() {
    return bySummary(
        header("iteration", "mean_power_dbm", "mean_relaxed_power_dbm"),
        summary -> {
          double[] history = summary.historyDbm();
          double[] relaxed = summary.relaxedDbm();
          return IntStream.range(0, history.length)
              .mapToObj(
                  n -> List.of(n + 1, history[n], n < relaxed.length ? relaxed[n] : Double.NaN));
        });
  }

  DataTable timing() {
    return bySummary(
        header("median_ms", "median_ms_per_iteration"),
        summary -> Stream.of(List.of(summary.medianMs(), summary.medianStepMs())));
  }

  private DataTable bySummary(
      List<String> header, Function<PowerStatistics, Stream<List<Object>>> cells) {
    return byCase(header, (point, method) -> cells.apply(results.summary(point, method)));
  }

  private DataTable byCase(
      List<String> header, BiFunction<Integer, Method, Stream<List<Object>>> cells) {
    List<List<Object>> rows = new ArrayList<>();
    for (int point = 0; point < results.study().points(); point++) {
      for (Method method : results.study().methods()) {
        for (List<Object> entries : cells.apply(point, method).toList()) {
          rows.add(row(point, method, entries));
        }
      }
    }
    return new DataTable(header, rows);
  }

  private List<String> header(String... entries) {
    return Stream.of(
            results.study().sweeps().stream().map(sweep -> sweep.parameter().key()),
            Stream.of("method"),
            Stream.of(entries))
        .flatMap(names -> names)
        .toList();
  }

  private List<Object> row(int point, Method method, List<Object> entries) {
    List<Object> row = new ArrayList<>();
    results.study().values(point).values().forEach(value -> row.add(DataTable.number(value)));
    row.add(method.key());
    row.addAll(entries);
    return row;
  }
}
