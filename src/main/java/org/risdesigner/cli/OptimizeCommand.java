package org.risdesigner.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.channel.Tiling;
import org.risdesigner.chart.ChartHighlights;
import org.risdesigner.chart.Figure;
import org.risdesigner.chart.ResultChart;
import org.risdesigner.chart.RunSnapshot;
import org.risdesigner.io.result.ResultFile;
import org.risdesigner.io.result.ResultJson;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.JobResultText;
import org.risdesigner.linalg.Kernels;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Optimizes one file. */
@Command(
    name = "optimize",
    description = "Find the least transmit power, the precoder and the panels' phases.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  ris-designer optimize sample-scenarios/far-field.json --charts out",
      "  ris-designer optimize sample-scenarios/near-field.json --sinr 10 --tiles 12 --json",
      "  ris-designer optimize channels.mat --var G=H1 --noise-dbm -94 --out result.mat"
    })
final class OptimizeCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;
  @Mixin private final InputOptions input = new InputOptions();
  @Mixin private final SolverOptions solver = new SolverOptions();

  @Option(
      names = "--bound",
      description = "Also find a power that no setting of the panels can beat.")
  private boolean bound;

  @Option(names = "--json", description = "Print the result as one JSON object.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "RESULT",
      description = "Write the result with V, b and alpha (.mat, .npz or .json).")
  private @Nullable Path resultFile;

  @Option(
      names = "--phases",
      paramLabel = "DIR",
      description = "Write each panel's phases as a rows x columns CSV.")
  private @Nullable Path phases;

  @Mixin private final ChartOptions charts = new ChartOptions();

  @Override
  public Integer call() {
    PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    if (resultFile != null) {
      ResultFile.check(resultFile);
    }
    Job job = input.job(solver::apply, err);
    Consumer<Stream<Figure>> chartWriter = charts.writer();
    Supplier<JobResult> solve =
        () -> {
          JobResult solved = job.run(new ProgressPrinter(err));
          return bound ? job.withLowerBound(solved, () -> {}) : solved;
        };
    JobResult jobResult = isSmall(job) ? Kernels.withScalarLoops(solve) : solve.get();

    out.print(json ? ResultJson.summary(jobResult) : ResultReport.of(jobResult));
    out.flush();
    new JobResultText(jobResult)
        .remarks()
        .forEach(
            remark ->
                err.println(
                    (jobResult.result().solution().isPresent() ? "note: " : "error: ") + remark));
    if (resultFile != null) {
      ResultFile.write(jobResult, resultFile);
    }
    chartWriter.accept(ResultChart.all(RunSnapshot.of(jobResult), ChartHighlights.NONE));
    if (phases != null && jobResult.result().solution().isPresent()) {
      ResultFile.writePhases(jobResult, phases);
    }
    return Cli.exitCodeOf(jobResult.result());
  }

  /** Tells whether the scalar loops, without the Vector API, finish a job in about a second. */
  private static boolean isSmall(Job job) {
    double users = job.description().userNames().size();
    Tiling tiling = job.description().tiling();
    return users * job.antennas() * tiling.total() + Math.pow(users, 5) * tiling.count() < 1e7
        && job.estimateSeconds() < 1;
  }
}
