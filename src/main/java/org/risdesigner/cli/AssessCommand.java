package org.risdesigner.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.Figure;
import org.risdesigner.chart.PlanningCharts;
import org.risdesigner.engine.AssessRequest;
import org.risdesigner.engine.PowerCurvesRequest;
import org.risdesigner.io.result.PlanningJson;
import org.risdesigner.network.NetworkTables;
import org.risdesigner.network.NetworkText;
import org.risdesigner.planning.zones.ZoneAssessment;
import org.risdesigner.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds how well a scenario's zones and users are served. */
@Command(
    name = "assess",
    description =
        "Tell whether ordinary equipment serves the zones and users, why not, and with what power"
            + " it would.",
    footerHeading = "%nExample:%n",
    footer = "  ris-designer assess sample-scenarios/flat.json --budget 0 --drops 200 --json")
final class AssessCommand extends Subcommand {
  @Option(names = "--drops", paramLabel = "N", description = OptionFlags.DROPS_HELP)
  private @Nullable Integer drops;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Mixin private final ScenarioOptions input = new ScenarioOptions();
  @Mixin private final SolverOptions solver = new SolverOptions();
  @Mixin private final ChartOptions charts = new ChartOptions();

  @Override
  public Integer call() {
    List<String> notes = new ArrayList<>();
    Scenario scenario = input.toJudge(solver::apply, notes);
    int count = OptionFlags.dropsOf(drops, scenario);
    Consumer<Stream<Figure>> chartWriter = charts.writer();
    notes.forEach(err()::println);
    ZoneAssessment assessment = run(new AssessRequest(scenario, count));
    NetworkTables tables = new NetworkTables(assessment.verdict());
    out()
        .print(
            json
                ? PlanningJson.of(assessment)
                : String.join(
                    "\n",
                    scenario.name() + ": " + new NetworkText(assessment.verdict()).headline(),
                    "",
                    ResultReport.formatTable(tables.groupRows()),
                    ResultReport.formatTable(tables.stationRows()),
                    String.join("\n", assessment.notes()),
                    ""));
    if (charts.folder().isPresent()) {
      chartWriter.accept(
          Stream.of(
              PlanningCharts.zones(
                  scenario, run(new PowerCurvesRequest(scenario, count)), ChartStyle.PRINT)));
    }
    return Cli.VALID;
  }
}
