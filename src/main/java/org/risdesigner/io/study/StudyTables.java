package org.risdesigner.io.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.chart.DataTable;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.study.PowerStatistics;
import org.risdesigner.study.StudyResults;

/**
 * A study's results as tables. Timings have a table of their own, so that the other tables are the
 * same in every run.
 */
record StudyTables(StudyResults results) {
  DataTable trials() {
    return new DataTable(
        header("trial", "seed", "status", "power_dbm", "iterations", "message"),
        () ->
            results
                .entries()
                .map(
                    entry ->
                        row(
                            entry.point(),
                            entry.method(),
                            List.of(
                                entry.trial(),
                                results.study().seedOf(entry.trial()),
                                entry.result().status(),
                                Decibels.dbm(entry.result().powerW()),
                                entry.result().historyW().length,
                                entry.result().message())))
                .iterator());
  }

  DataTable summary() {
    return bySummary(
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
        summary ->
            Stream.of(
                List.of(
                    summary.trials(),
                    summary.failed(),
                    summary.meanDbm(),
                    summary.standardErrorDb(),
                    summary.meanDbm() - summary.marginDb(),
                    summary.meanDbm() + summary.marginDb(),
                    summary.percentileDbm(5),
                    summary.percentileDbm(50),
                    summary.percentileDbm(95),
                    summary.meanIterations())));
  }

  DataTable differences() {
    OptimizerSettings.Method first = results.study().methods().get(0);
    return byCase(
        header(
            "over_first_case_db",
            "case_margin_95_db",
            "over_first_method_db",
            "method_margin_95_db"),
        (point, method) -> {
          StudyResults.Difference caseDifference = results.difference(point, method, 0, method);
          StudyResults.Difference methodDifference =
              results.difference(point, method, point, first);
          return Stream.of(
              List.of(
                  caseDifference.db(),
                  caseDifference.marginDb(),
                  methodDifference.db(),
                  methodDifference.marginDb()));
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
      List<String> header,
      BiFunction<Integer, OptimizerSettings.Method, Stream<List<Object>>> cells) {
    List<List<Object>> rows = new ArrayList<>();
    for (int point = 0; point < results.study().points(); point++) {
      for (OptimizerSettings.Method method : results.study().methods()) {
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

  private List<Object> row(int point, OptimizerSettings.Method method, List<Object> entries) {
    List<Object> row = new ArrayList<>();
    results.study().values(point).values().forEach(value -> row.add(DataTable.number(value)));
    row.add(method.key());
    row.addAll(entries);
    return row;
  }
}
