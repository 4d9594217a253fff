package org.risdesigner.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.chart.AnswerCharts;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.Figure;
import org.risdesigner.io.result.AnswerJson;
import org.risdesigner.planning.ZoneAssessment;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.study.Study;
import org.risdesigner.study.StudyText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Finds how well a scenario's zones are served. */
@Command(
    name = "assess",
    description =
        "Drop users into the zones many times, and find the power that serves 95%% of the drops.",
    footerHeading = "%nExample:%n",
    footer = "  ris-designer assess sample-scenarios/flat.json --budget 0 --drops 200 --json")
final class AssessCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Option(names = "--drops", paramLabel = "N", description = "The number of drops (default 100).")
  private int drops = ZoneAssessment.USUAL_DROPS;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Mixin private final ScenarioOptions input = new ScenarioOptions();
  @Mixin private final SolverOptions solver = new SolverOptions();
  @Mixin private final ChartOptions charts = new ChartOptions();

  @Override
  public Integer call() {
    PrintWriter err = Objects.requireNonNull(spec).commandLine().getErr();
    FlagValues.range("--drops", drops, 1, Study.MAX_RUNS / 2);
    List<String> notes = new ArrayList<>();
    Scenario scenario = input.scenario(solver::apply, notes);
    Consumer<Stream<Figure>> chartWriter = charts.writer();
    ProgressPrinter progress = new ProgressPrinter(err);
    ZoneAssessment assessment =
        ZoneAssessment.of(
            scenario, drops, () -> {}, state -> progress.print(StudyText.progress(state)));
    notes.forEach(err::println);
    spec.commandLine()
        .getOut()
        .print(
            json ? AnswerJson.of(assessment) : scenario.name() + ": " + assessment.text() + "\n");
    chartWriter.accept(Stream.of(AnswerCharts.zones(assessment, ChartStyle.PRINT)));
    return Cli.VALID;
  }
}
