package org.risdesigner.planning.options;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.risdesigner.job.JobDescription;
import org.risdesigner.network.Reason;
import org.risdesigner.planning.zones.DesignFigures;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.text.NumberText;

/** The text of the table that compares designs. Each table starts with its header. */
public record DesignTable(List<ComparedDesign> designs) {
  private static final String NO_VALUE = "–";

  private record Column(String title, Function<ComparedDesign, String> cell) {}

  /**
   * Returns a row for each design. A column in which no design has a value is left out.
   *
   * @param pending gives the words for a design that has no figures
   */
  public List<List<String>> rows(Function<ComparedDesign, String> pending) {
    boolean overDrops =
        designs.stream()
            .allMatch(
                design ->
                    design
                        .figures()
                        .map(figures -> figures.drops() > 0)
                        .orElse(design.job().scenarioWithZones().isPresent()));
    List<Column> columns =
        Stream.of(
                new Column("Design", ComparedDesign::name),
                new Column(
                    "Served",
                    design ->
                        design
                            .figures()
                            .map(
                                figures ->
                                    switch (figures.answer()) {
                                      case SERVED -> "yes";
                                      case NOT_SERVED -> "no";
                                      case TOO_FEW_DROPS -> "unknown";
                                    })
                            .orElseGet(() -> pending.apply(design))),
                new Column(
                    "Users served",
                    design ->
                        design
                            .figures()
                            .filter(figures -> figures.drops() > 0)
                            .map(figures -> NumberText.servedPercent(figures.servedShare()))
                            .orElse(NO_VALUE)),
                new Column(
                    overDrops ? "Power for 95% (dBm)" : "Power (dBm)",
                    design ->
                        design.figures().map(figures -> power(design, figures)).orElse(NO_VALUE)),
                new Column("Δ (dB)", this::difference),
                new Column("Reaches", DesignTable::score),
                new Column(
                    "Mains (W)",
                    design ->
                        number(
                            design.figures().map(DesignFigures::consumptionW),
                            NumberText::significant)),
                new Column(
                    "Price",
                    design -> number(design.option().map(Option::price), NumberText::plain)))
            .filter(
                column ->
                    designs.isEmpty()
                        || !designs.stream().map(column.cell()).allMatch(NO_VALUE::equals))
            .toList();
    return Stream.concat(
            Stream.of(columns.stream().map(Column::title).toList()),
            designs.stream()
                .map(
                    design -> columns.stream().map(column -> column.cell().apply(design)).toList()))
        .toList();
  }

  /** Returns a row for each zone of each design. */
  public List<List<String>> zoneRows() {
    return Stream.concat(
            Stream.of(List.of("Zone", "Design", "Users served", "Cause")),
            designs.stream()
                .flatMap(
                    design ->
                        design.figures().stream()
                            .flatMap(figures -> figures.zones().stream())
                            .map(
                                zone ->
                                    List.of(
                                        zone.name(),
                                        design.name(),
                                        NumberText.servedPercent(zone.servedShare()),
                                        Optional.ofNullable(zone.reason())
                                            .map(Reason::label)
                                            .orElse(NO_VALUE))))
                .sorted(Comparator.comparing(row -> row.get(0))))
        .toList();
  }

  /** Says in a sentence for each zone how it is served. */
  public static List<String> zoneSentences(DesignFigures figures) {
    return figures.zones().stream()
        .map(
            zone ->
                zone.name()
                    + ": "
                    + NumberText.servedPercent(zone.servedShare())
                    + " of the users are served"
                    + (zone.reason() == null
                        ? "."
                        : " (" + zone.reason().label().toLowerCase(Locale.ROOT) + ")."))
        .toList();
  }

  /** A power is rounded as in the headline of the same result. */
  private static String power(ComparedDesign design, DesignFigures figures) {
    double budgetDbm =
        design
            .job()
            .scenario()
            .map(Scenario::budgetDbm)
            .orElse(design.job().settings().powerBudgetDbm());
    if (!Double.isFinite(figures.powerDbm())) {
      return "none serves";
    }
    return figures.drops() > 0
        ? NumberText.needed(figures.powerDbm(), budgetDbm)
        : NumberText.beside(figures.powerDbm(), budgetDbm);
  }

  /** A power for 95% cannot be compared with that of one result. */
  private String difference(ComparedDesign design) {
    return number(
        designs.stream()
            .flatMap(other -> other.figures().stream())
            .findFirst()
            .flatMap(
                first ->
                    design
                        .figures()
                        .filter(own -> (own.drops() > 0) == (first.drops() > 0))
                        .map(own -> own.powerDbm() - first.powerDbm())),
        DesignTable::signed);
  }

  private static String score(ComparedDesign design) {
    return number(
        design.figures().map(DesignFigures::goalScore),
        score -> {
          JobDescription description = design.job().description();
          return design.job().settings().goal() == OptimizerSettings.Goal.RATE
              ? signed(score) + " dB"
              : NumberText.significant(description.inRateUnit(score))
                  + " "
                  + description.rateUnit();
        });
  }

  private static String number(Optional<Double> value, Function<Double, String> text) {
    return value.filter(Double::isFinite).map(text).orElse(NO_VALUE);
  }

  private static String signed(double db) {
    return (db >= 0.05 ? "+" : "") + NumberText.fixed(db, 1);
  }
}
