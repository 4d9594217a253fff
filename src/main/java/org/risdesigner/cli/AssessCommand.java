package org.risdesigner.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.Figure;
import org.risdesigner.chart.PlanningCharts;
import org.risdesigner.engine.AssessRequest;
import org.risdesigner.io.result.PlanningJson;
import org.risdesigner.planning.options.DesignTable;
import org.risdesigner.planning.zones.DesignFigures;
import org.risdesigner.planning.zones.ZoneAssessment;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds how well a scenario's zones are served. */
@Command(
    name = "assess",
    description =
        "Drop users into the zones many times, and find the power that serves 95%% of the drops.",
    footerHeading = "%nExample:%n",
    footer = "  ris-designer assess sample-scenarios/flat.json --budget 0 --drops 200 --json")
final class AssessCommand extends Subcommand {
  @Option(names = "--drops", paramLabel = "N", description = "The number of drops (default 100).")
  private int drops = ZoneAssessment.USUAL_DROPS;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Mixin private final ScenarioOptions input = new ScenarioOptions();
  @Mixin private final SolverOptions solver = new SolverOptions();
  @Mixin private final ChartOptions charts = new ChartOptions();

  @Override
  public Integer call() {
    FlagValues.range("--drops", drops, 1, Study.MAX_RUNS / 2);
    List<String> notes = new ArrayList<>();
    Scenario scenario =
        input.scenario(
            stored -> solver.apply(stored).withGoal(OptimizerSettings.Goal.POWER), notes);
    Consumer<Stream<Figure>> chartWriter = charts.writer();

    AssessRequest.Assessment found = run(new AssessRequest(scenario, drops));
    ZoneAssessment assessment = found.zones();
    DesignFigures figures = found.figures().orElseThrow();
    notes.forEach(err()::println);
    out()
        .print(
            json
                ? PlanningJson.of(assessment, figures)
                : scenario.name()
                    + ": "
                    + assessment.text()
                    + "\n"
                    + String.join("\n", DesignTable.zoneSentences(figures))
                    + "\n");
    chartWriter.accept(Stream.of(PlanningCharts.zones(assessment, ChartStyle.PRINT)));
    return Cli.VALID;
  }
}
