package org.risdesigner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.Figure;
import org.risdesigner.chart.PlanningCharts;
import org.risdesigner.engine.CalibrateRequest;
import org.risdesigner.io.file.FileAccess;
import org.risdesigner.io.result.PlanningJson;
import org.risdesigner.io.survey.SurveyTable;
import org.risdesigner.planning.calibration.Calibration;
import org.risdesigner.planning.calibration.SurveyErrors;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Reorientation;
import org.risdesigner.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Fits a building's walls and its stations' offsets to a survey. */
@Command(
    name = "calibrate",
    description =
        "Fit the walls' material and thickness, and each station's offset, to measured levels.",
    footerHeading = "%nExample:%n",
    footer = "  ris-designer calibrate floor.json --survey levels.csv --out calibrated.json")
final class CalibrateCommand extends Subcommand {
  @Option(
      names = "--survey",
      paramLabel = "CSV",
      description =
          "The measured levels: station, x, y, z and dbm, or a column for each station (default:"
              + " the scenario's own survey).")
  private @Nullable Path table;

  @Option(
      names = "--orient",
      paramLabel = "HOW",
      description =
          "Mirror or turn the survey first: mirror-y, mirror-x, turn-180, turn-left, turn-right,"
              + " swap or swap-turn; or shift, if its origin is another corner.")
  private @Nullable String orient;

  @Option(
      names = "--stations-as-drawn",
      description =
          "The stations stood during the survey where they stand now, and sent their present"
              + " budgets.")
  private boolean stationsAsDrawn;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "SCENARIO",
      description = "Write the calibrated scenario, with its survey.")
  private @Nullable Path target;

  @Mixin private final ChartOptions charts = new ChartOptions();
  @Mixin private final ScenarioOptions input = new ScenarioOptions();

  @Override
  public Integer call() {
    Optional.ofNullable(target).ifPresent(FileAccess::requireFolderOf);
    List<String> notes = new ArrayList<>();
    Scenario scenario = input.read(UnaryOperator.identity(), notes);
    UnaryOperator<Scenario> oriented =
        FlagValues.choice("--orient", orient, Reorientation.values())
            .<UnaryOperator<Scenario>>map(axes -> axes::applyTo)
            .orElse(UnaryOperator.identity());
    if (table != null) {
      scenario =
          scenario.withSurvey(
              SurveyTable.read(table, scenario, oriented, note -> notes.add("note: " + note)));
    }
    if (scenario.survey().readings().isEmpty()) {
      throw new InvalidInputException(
          input.file() + " has no survey. Name a table of measured levels with --survey.");
    }
    scenario = stationsAsDrawn ? scenario.withStationsSurveyedAsDrawn() : scenario;
    scenario = oriented.apply(scenario);
    Optional.ofNullable(target).ifPresent(input::allowOutput);
    Consumer<Stream<Figure>> chartWriter = charts.writer();
    Calibration calibration = run(new CalibrateRequest(scenario));
    notes.forEach(err()::println);
    calibration
        .after()
        .movedText()
        .ifPresent(
            sentence ->
                err()
                    .println(
                        "note: "
                            + sentence
                            + " If the move was a correction, add --stations-as-drawn."));
    new SurveyErrors(calibration.after())
        .outliers()
        .forEach(sentence -> err().println("warning: " + sentence));
    calibration
        .offer()
        .ifPresent(
            offer ->
                err()
                    .println(
                        "warning: The survey seems to have other axes than the plan. To use it "
                            + offer.reorientation().label()
                            + ", add --orient "
                            + offer.reorientation().key()
                            + "."));
    out()
        .print(
            json
                ? PlanningJson.of(calibration)
                : scenario.name() + ": " + calibration.text() + "\n");
    if (target != null) {
      input.write(calibration.scenario(), List.of(), target);
    }
    chartWriter.accept(Stream.of(PlanningCharts.survey(calibration.after(), ChartStyle.PRINT)));
    return Cli.VALID;
  }
}
