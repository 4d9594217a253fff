package org.risdesigner.ui.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.risdesigner.job.Job;
import org.risdesigner.text.NumberText;

/**
 * The text of the table that compares designs. After the name and the main answers come the columns
 * in which the designs differ, so that a narrow table shows those without scrolling.
 */
final class ComparisonTable {
  private record Column(String title, Function<KeptDesign, String> cell) {
    boolean isSameFor(List<KeptDesign> designs) {
      return designs.stream().map(cell).distinct().count() <= 1;
    }
  }

  private static final List<Column> DETAILS =
      List.of(
          new Column("Served", design -> design.jobResult().served() ? "yes" : "no"),
          new Column("Panels", design -> String.valueOf(design.description().panels().size())),
          new Column(
              "Saving (dB)",
              design ->
                  NumberText.fixedOrDash(design.jobResult().savingDb().orElse(Double.NaN), 1)),
          new Column("Least rate", KeptDesign::leastRate),
          new Column("Elements", design -> String.valueOf(design.elements())),
          new Column("Users", design -> String.valueOf(design.description().userNames().size())),
          new Column(
              "Method", design -> design.jobResult().result().settings().method().displayName()),
          new Column("Scenario", design -> design.description().name()));

  private ComparisonTable() {}

  /**
   * Returns the header and a row for each design.
   *
   * @param zonesServed gives the cell that says how often a job's zones are served
   */
  static List<List<String>> of(List<KeptDesign> designs, Function<Job, String> zonesServed) {
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("Design", KeptDesign::name));
    if (designs.stream().anyMatch(design -> design.job().scenarioWithZones().isPresent())) {
      columns.add(new Column("Zones served", design -> zonesServed.apply(design.job())));
    }
    columns.add(new Column("Power (dBm)", design -> NumberText.fixedOrDash(design.powerDbm(), 1)));
    columns.add(
        new Column("Δ (dB)", design -> signed(design.powerDbm() - designs.get(0).powerDbm())));
    columns.addAll(
        DETAILS.stream()
            .sorted(Comparator.comparing(column -> column.isSameFor(designs)))
            .toList());
    return Stream.concat(
            Stream.of(columns.stream().map(Column::title).toList()),
            designs.stream()
                .map(
                    design -> columns.stream().map(column -> column.cell().apply(design)).toList()))
        .toList();
  }

  private static String signed(double db) {
    return (db >= 0.05 ? "+" : "") + NumberText.fixedOrDash(db, 1);
  }
}
