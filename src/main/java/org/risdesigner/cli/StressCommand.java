package org.risdesigner.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.chart.ChartStyle;
import org.risdesigner.chart.Figure;
import org.risdesigner.chart.PlanningCharts;
import org.risdesigner.engine.OptimizeRequest;
import org.risdesigner.engine.StressCurvesRequest;
import org.risdesigner.engine.StressRequest;
import org.risdesigner.io.result.PlanningJson;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.Perturbation;
import org.risdesigner.job.SensitivityAnalysis;
import org.risdesigner.job.SensitivityCurves;
import org.risdesigner.job.SensitivityResult;
import org.risdesigner.job.text.JobResultText;
import org.risdesigner.job.text.MovementText;
import org.risdesigner.job.text.SensitivityText;
import org.risdesigner.text.NumberText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Tests how a result holds up when users move or the settings are not exact. */
@Command(
    name = "stress",
    description =
        "Optimize, hold the panels' phases, and let the users move or errors creep in. If no"
            + " change is given, chart the saving against each.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  ris-designer stress sample-scenarios/office.json --move 0.05 --json",
      "  ris-designer stress sample-scenarios/far-field.json --charts out"
    })
final class StressCommand extends Subcommand {
  @Option(
      names = "--move",
      paramLabel = "M",
      description = "Every user moves up to this many metres (default: its own radius).")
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
    Perturbation perturbation =
        FlagValues.applyNumber(
            Perturbation.OWN_RADII,
            "--move",
            move,
            (before, metres) -> before.withMoveM(OptionalDouble.of(metres)));
    perturbation =
        FlagValues.applyNumber(
            perturbation, "--channel-error", channelError, Perturbation::withChannelErrorDb);
    perturbation =
        FlagValues.applyNumber(
            perturbation, "--phase-error", phaseError, Perturbation::withPhaseErrorDeg);
    int count =
        FlagValues.range(
            "--draws",
            Objects.requireNonNullElse(draws, SensitivityAnalysis.USUAL_DRAWS),
            1,
            SensitivityAnalysis.MAX_DRAWS);
    Job job = input.job(solver::apply, err());
    Consumer<Stream<Figure>> chartWriter = charts.writer();
    JobResult jobResult = run(new OptimizeRequest(job));
    if (jobResult.solution().isEmpty()) {
      err().println("error: " + String.join(" ", new JobResultText(jobResult).remarks()));
      return Cli.exitCodeOf(jobResult.result());
    }
    StressRequest request = new StressRequest(job, jobResult, perturbation, count);
    SensitivityResult result = run(request);
    Optional<SensitivityCurves> curves =
        perturbation.equals(Perturbation.OWN_RADII) || charts.folder().isPresent()
            ? Optional.of(
                run(
                    new StressCurvesRequest(
                        job, jobResult, draws == null ? SensitivityCurves.DRAWS : count)))
            : Optional.empty();
    if (json) {
      out().print(PlanningJson.of(jobResult, result, curves));
    } else {
      out().print(job.description().name() + ": " + new JobResultText(jobResult).headline() + "\n");
      SensitivityText text = new SensitivityText(result);
      if (request.changesChannels()) {
        out()
            .print(
                "With the phases held, " + text.powers() + "\n" + text.withPrecoderHeld() + "\n");
      }
      curves.map(StressCommand::text).ifPresent(out()::print);
    }
    chartWriter.accept(
        curves.stream()
            .map(
                found ->
                    PlanningCharts.sensitivity(job.description().name(), found, ChartStyle.PRINT)));
    return Cli.VALID;
  }

  private static String text(SensitivityCurves sensitivity) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("change", "size", "saving (dB)")));
    for (SensitivityCurves.Kind kind : SensitivityCurves.Kind.values()) {
      for (SensitivityCurves.Point point : sensitivity.curve(kind)) {
        rows.add(
            List.of(
                kind.key(),
                NumberText.plain(point.value()),
                NumberText.fixedOrDash(point.savingDb(), 1)));
      }
    }
    return MovementText.movement(sensitivity) + "\n" + ResultReport.formatTable(rows);
  }
}
