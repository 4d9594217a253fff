package org.risdesigner.cli;

import java.util.Locale;
import org.risdesigner.engine.BenchmarkRequest;
import org.risdesigner.io.json.JsonText;
import org.risdesigner.job.Job;
import org.risdesigner.job.text.TerminationText;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.text.NumberText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Times the solve alone, once the JIT compiler has settled. */
@Command(
    name = "benchmark",
    description =
        "Print the warm median time of the solve alone, without reading files or drawing channels.",
    footerHeading = "%nExample:%n",
    footer = "  ris-designer benchmark sample-scenarios/far-field.json --threads 1 --json")
final class BenchmarkCommand extends Subcommand {

  @Mixin private final InputOptions input = new InputOptions();
  @Mixin private final SolverOptions solver = new SolverOptions();

  @Mixin private final ThreadOption threadOption = new ThreadOption();

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Override
  public Integer call() {
    int threads = threadOption.count();
    Job job = input.job(solver::apply, err());
    ProgressPrinter progress = progress();
    BenchmarkRequest.Timing timing =
        engine()
            .run(
                new BenchmarkRequest(job, threads),
                progress,
                round ->
                    progress.print(
                        "warming up until the time settles: "
                            + NumberText.significant(round.medianMs())
                            + " ms"));
    SolverResult result = timing.result();
    if (result.solution().isEmpty()) {
      err().println("error: " + TerminationText.of(result.termination()));
      return Cli.exitCodeOf(result);
    }
    String method = job.settings().method().key();
    double powerDbm = Decibels.dbm(result.powerW());
    out()
        .print(
            json
                ? JsonText.object()
                        .put("method", method)
                        .put("median_ms", timing.medianMs())
                        .put("power_dbm", powerDbm)
                        .put("kernel", timing.kernel().replaceAll("-.*", ""))
                        .put("kernel_detail", timing.kernel())
                        .put("threads", threads)
                        .put("runs", timing.runs())
                    + "\n"
                : String.format(
                    Locale.ROOT,
                    "%s: %.2f ms, the median of %d warm runs; %.2f dBm; %s kernels on %s\n",
                    method,
                    timing.medianMs(),
                    timing.runs(),
                    powerDbm,
                    timing.kernel(),
                    NumberText.counted(threads, "thread")));
    return Cli.VALID;
  }
}
