package org.risdesigner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.risdesigner.engine.OptimizeRequest;
import org.risdesigner.engine.ReportRequest;
import org.risdesigner.io.report.ReportWriter;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.planning.PlannerReport;
import org.risdesigner.planning.options.OptionSearch;
import org.risdesigner.planning.options.RecommendationText;
import org.risdesigner.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a report on a scenario. */
@Command(
    name = "report",
    description =
        "Write one HTML page with the recommendation, the options, the maps, the hardware and the"
            + " assumptions.",
    footerHeading = "%nExample:%n",
    footer = "  ris-designer report sample-scenarios/office.json --out office.html")
final class ReportCommand extends Subcommand {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "REPORT",
      description = "The file to write (.html).")
  private @Nullable Path target;

  @Mixin private final OptionFlags optionFlags = new OptionFlags();

  @Mixin private final ScenarioOptions input = new ScenarioOptions();
  @Mixin private final SolverOptions solver = new SolverOptions();

  @Override
  public Integer call() {
    ReportWriter.check(Objects.requireNonNull(target));

    List<String> notes = new ArrayList<>();
    Scenario scenario = input.toJudge(solver::apply, notes);
    OptionSearch search = optionFlags.search(scenario);
    notes.forEach(err()::println);
    PlannerReport report =
        run(
            new ReportRequest(
                search,
                (optionFlags.changeTheKinds()
                        ? input.project().withOptions(List.of())
                        : input.project())
                    .comparison()));
    new ReportWriter(report, Optional.empty()).write(target);
    boolean asGiven = report.scenario().equals(scenario);
    out()
        .println(
            (asGiven ? report.verdict() + "\n" : "")
                + report
                    .recommendation()
                    .map(own -> new RecommendationText(own).sentence() + "\n")
                    .orElse("")
                + "Report: "
                + target);
    return report
        .jobResult()
        .map(
            solved ->
                Cli.exitCodeOf(
                    (asGiven ? solved : run(new OptimizeRequest(new ScenarioJob(scenario))))
                        .result()))
        .orElse(Cli.VALID);
  }
}
