package org.risdesigner.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.risdesigner.io.report.ReportWriter;
import org.risdesigner.planning.PlannerReport;
import org.risdesigner.planning.ZoneAssessment;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Writes a report on a scenario. */
@Command(
    name = "report",
    description =
        "Write one HTML page with the verdict, the plan, the maps, the hardware and the"
            + " assumptions.",
    footerHeading = "%nExample:%n",
    footer = "  ris-designer report sample-scenarios/office.json --out office.html")
final class ReportCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "REPORT",
      description = "The file to write (.html).")
  private @Nullable Path target;

  @Option(
      names = "--drops",
      paramLabel = "N",
      description = "The number of drops in the zones (default 100).")
  private int drops = ZoneAssessment.USUAL_DROPS;

  @Mixin private final ScenarioOptions input = new ScenarioOptions();
  @Mixin private final SolverOptions solver = new SolverOptions();

  @Override
  public Integer call() {
    PrintWriter err = Objects.requireNonNull(spec).commandLine().getErr();
    ReportWriter.check(Objects.requireNonNull(target));
    FlagValues.range("--drops", drops, 1, Study.MAX_RUNS / 2);
    List<String> notes = new ArrayList<>();
    Scenario scenario = input.scenario(solver::apply, notes);
    notes.forEach(err::println);
    PlannerReport report =
        PlannerReport.of(scenario, drops, () -> {}, new ProgressPrinter(err)::print);
    new ReportWriter(report, Optional.empty()).write(target);
    spec.commandLine().getOut().println(report.verdict() + "\nReport: " + target);
    return Cli.exitCodeOf(report.jobResult().result());
  }
}
