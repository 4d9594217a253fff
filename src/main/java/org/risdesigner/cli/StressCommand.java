package org.risdesigner.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.chart.AnswerCharts;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.Figure;
import org.risdesigner.io.result.AnswerJson;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.JobResultText;
import org.risdesigner.job.Stress;
import org.risdesigner.job.StressResult;
import org.risdesigner.job.StressTest;
import org.risdesigner.job.StressText;
import org.risdesigner.optimize.SolverMonitor;
import org.risdesigner.planning.PlanningText;
import org.risdesigner.planning.Sensitivity;
import org.risdesigner.text.NumberText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Tests how a result holds up when users move or the settings are not exact. */
@Command(
    name = "stress",
    description =
        "Optimize, hold the panels' phases, and let the users move or errors creep in. With no"
            + " stress given, chart the saving against each.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  ris-designer stress sample-scenarios/office.json --move 0.05 --json",
      "  ris-designer stress sample-scenarios/far-field.json --charts out"
    })
final class StressCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = "--move",
      paramLabel = "M",
      description = "Every user strays up to this many metres (default: its own radius).")
  private @Nullable String move;

  @Option(
      names = "--channel-error",
      paramLabel = "DB",
      description =
          "The error of the channel estimates, relative to the channels' power, such as -10.")
  private @Nullable String channelError;

  @Option(
      names = "--phase-error",
      paramLabel = "DEG",
      description = "The standard deviation of every element's phase.")
  private @Nullable String phaseError;

  @Option(
      names = "--draws",
      paramLabel = "N",
      description = "The number of draws (default 96, and 16 for each point of the chart).")
  private @Nullable Integer draws;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Mixin private final InputOptions input = new InputOptions();
  @Mixin private final SolverOptions solver = new SolverOptions();
  @Mixin private final ChartOptions charts = new ChartOptions();

  @Override
  public Integer call() {
    PrintWriter err = Objects.requireNonNull(spec).commandLine().getErr();
    Stress stress =
        FlagValues.apply(
            Stress.OWN_RADII,
            "--move",
            move,
            (before, text) -> before.withMoveM(OptionalDouble.of(FlagValues.number(text))));
    stress =
        FlagValues.apply(
            stress,
            "--channel-error",
            channelError,
            (before, text) -> before.withChannelErrorDb(FlagValues.number(text)));
    stress =
        FlagValues.apply(
            stress,
            "--phase-error",
            phaseError,
            (before, text) -> before.withPhaseErrorDeg(FlagValues.number(text)));
    int count =
        FlagValues.range(
            "--draws",
            Objects.requireNonNullElse(draws, StressTest.USUAL_DRAWS),
            1,
            StressTest.MAX_DRAWS);
    Job job = input.job(solver::apply, err);
    Consumer<Stream<Figure>> chartWriter = charts.writer();
    ProgressPrinter progress = new ProgressPrinter(err);
    JobResult jobResult = job.run(progress);
    if (jobResult.result().solution().isEmpty()) {
      err.println("error: " + String.join(" ", new JobResultText(jobResult).remarks()));
      return Cli.exitCodeOf(jobResult.result());
    }
    boolean stressed = !stress.equals(Stress.OWN_RADII) || job.hasStrayUsers();
    StressResult result =
        new StressTest(job, jobResult.marginDb(), () -> {})
            .run(
                List.of(jobResult.result().solution().get()),
                stress,
                stressed ? count : 1,
                progress.progressOf(SolverMonitor.MOVING))
            .get(0);
    Optional<Sensitivity> curves =
        stress.equals(Stress.OWN_RADII) || charts.folder().isPresent()
            ? Optional.of(
                Sensitivity.of(
                    job,
                    jobResult,
                    draws == null ? Sensitivity.DRAWS : count,
                    () -> {},
                    (partial, share) -> progress.progressed("sensitivity", share)))
            : Optional.empty();
    spec.commandLine()
        .getOut()
        .print(
            json
                ? AnswerJson.of(jobResult, result, curves)
                : job.description().name()
                    + ": "
                    + new JobResultText(jobResult).headline()
                    + "\n"
                    + (stressed
                        ? "With the phases held, "
                            + new StressText(result).powers()
                            + "\n"
                            + new StressText(result).withPrecoderHeld()
                            + "\n"
                        : "")
                    + curves.map(StressCommand::text).orElse(""));
    chartWriter.accept(
        curves.stream()
            .map(
                found ->
                    AnswerCharts.sensitivity(job.description().name(), found, ChartStyle.PRINT)));
    return Cli.VALID;
  }

  private static String text(Sensitivity sensitivity) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("stress", "size", "saving (dB)")));
    sensitivity
        .curves()
        .forEach(
            (kind, curve) ->
                curve.forEach(
                    point ->
                        rows.add(
                            List.of(
                                kind.key(),
                                NumberText.plain(point.value()),
                                NumberText.fixedOrDash(point.savingDb(), 1)))));
    return PlanningText.movement(sensitivity) + "\n" + ResultReport.formatTable(rows);
  }
}
