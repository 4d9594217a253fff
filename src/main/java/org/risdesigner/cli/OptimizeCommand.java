package org.risdesigner.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.chart.ChartHighlights;
import org.risdesigner.chart.Figure;
import org.risdesigner.chart.ResultChart;
import org.risdesigner.chart.RunSnapshot;
import org.risdesigner.engine.LowerBoundRequest;
import org.risdesigner.engine.OptimizeRequest;
import org.risdesigner.engine.VerdictRequest;
import org.risdesigner.io.chart.ChartFormat;
import org.risdesigner.io.chart.ChartSize;
import org.risdesigner.io.file.InputGuard;
import org.risdesigner.io.result.ResultFile;
import org.risdesigner.io.result.ResultJson;
import org.risdesigner.io.study.DataSetRun;
import org.risdesigner.io.study.StudyFolder;
import org.risdesigner.job.Job;
import org.risdesigner.job.JobResult;
import org.risdesigner.job.text.JobResultText;
import org.risdesigner.job.text.VerdictText;
import org.risdesigner.network.NetworkText;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.study.StudyResults;
import org.risdesigner.study.StudyRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Optimizes one file. */
@Command(
    name = "optimize",
    description =
        "Find the least transmit power, the precoder and the panels' phases. With --realisation"
            + " all, --method may list several, with commas.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  ris-designer optimize sample-scenarios/far-field.json --charts out",
      "  ris-designer optimize sample-scenarios/near-field.json --sinr 10 --tiles 12 --json",
      "  ris-designer optimize channels.mat --var G=H1 --noise-dbm -94 --out result.mat",
      "  ris-designer optimize G.npy Hr.npy Hd.npy --noise-dbm -94 --sinr 5 --realisation all --out"
          + " set"
    })
final class OptimizeCommand extends Subcommand {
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
      description =
          "Write the result with V, b and alpha (.mat, .npz or .json). With --realisation all, the"
              + " folder for the tables and charts.")
  private @Nullable Path resultFile;

  @Option(
      names = "--phases",
      paramLabel = "DIR",
      description = "Write each panel's phases as a rows x columns CSV.")
  private @Nullable Path phases;

  @Mixin private final ChartOptions charts = new ChartOptions();

  @Override
  public Integer call() {
    if (Cli.inQuickStart() && (bound || !input.suitsQuickStart(solver::apply))) {
      return Cli.TOO_LARGE_FOR_QUICK_START;
    }
    if (input.allRealisations()) {
      return optimizeAll();
    }
    if (resultFile != null) {
      ResultFile.check(resultFile);
    }
    Job job = input.job(solver::apply, err());
    Optional.ofNullable(resultFile).ifPresent(InputGuard::requireNoInput);
    Consumer<Stream<Figure>> chartWriter = charts.writer();
    ProgressPrinter progress = progress();
    Interruption interruption = new Interruption(progress);
    try (interruption) {
      JobResult jobResult = solveAndPrint(job, progress);
      if (resultFile != null) {
        ResultFile.write(jobResult, input.sourceOf(job), resultFile);
      }
      chartWriter.accept(ResultChart.all(RunSnapshot.of(jobResult), ChartHighlights.NONE));
      if (phases != null && jobResult.solution().isPresent()) {
        ResultFile.writePhases(jobResult, phases);
      }
      return Cli.exitCodeOf(jobResult.result());
    }
  }

  /**
   * Prints the result as soon as it is known, and its bound afterwards. A JSON object has to wait
   * for the bound.
   */
  private JobResult solveAndPrint(Job job, ProgressPrinter progress) {
    JobResult jobResult = engine().run(new OptimizeRequest(job, progress), progress);
    if (!json) {
      out().print(ResultReport.of(jobResult));
      job.scenario()
          .flatMap(VerdictText::calibration)
          .ifPresent(sentence -> out().println("\n" + sentence));
      out().flush();
      printOrdinary(job, progress);
    }
    if (bound && job.whyNoBound(jobResult).isPresent()) {
      err().println("note: No lower bound is known for " + job.whyNoBound(jobResult).get() + ".");
    } else if (bound) {
      progress.lead(json ? new JobResultText(jobResult).headline() : "");
      try {
        jobResult = engine().run(new LowerBoundRequest(job, jobResult), progress);
      } catch (CancellationException e) {
        err().println("note: Stopped before the bound was found.");
      }
    }
    out()
        .print(
            json
                ? ResultJson.summary(jobResult, input.sourceOf(job))
                : ResultReport.bound(jobResult));
    out().flush();
    JobResultText text = new JobResultText(jobResult);
    for (String remark : text.remarks()) {
      String kind =
          jobResult.solution().isEmpty()
              ? "error: "
              : text.impossibleGain().equals(Optional.of(remark)) ? "warning: " : "note: ";
      err().println(kind + remark);
    }
    VerdictText.zoneCaveat(job, "The command assess")
        .ifPresent(caveat -> err().println("note: " + caveat));
    return jobResult;
  }

  /** Says what ordinary equipment gives the same users. */
  private void printOrdinary(Job job, ProgressPrinter progress) {
    try {
      job.scenario()
          .ifPresent(
              scenario ->
                  out()
                      .println(
                          "\n"
                              + new NetworkText(
                                      engine()
                                          .run(
                                              new VerdictRequest(scenario.withUsersToServe()),
                                              progress))
                                  .besideOptimize()));
    } catch (CancellationException e) {
      err().println("note: Stopped before ordinary equipment was judged.");
    }
  }

  private int optimizeAll() {
    Path path = resultFile != null ? resultFile : charts.folder().orElse(null);
    if (path == null
        || bound
        || phases != null
        || !charts.folder().orElse(path).equals(path)
        || ResultFile.hasResultEnding(path)) {
      throw new InvalidInputException(
          "--realisation all writes its tables and charts into one folder. Name it with --out DIR,"
              + " and leave out --charts, --bound and --phases, which are for a single"
              + " realisation.");
    }
    List<ChartFormat> formats = charts.format().formats();
    ChartSize size = charts.format().size();
    DataSetRun run = input.dataSet(solver, err());
    StudyFolder folder = new StudyFolder(path);
    StudyResults results = run.run(folder, StudyRunner.onAllCores(progress(), partial -> {}));
    folder.writeAll(results, formats, size);
    if (json) {
      out().print(run.json(results));
    }
    StudyOutput.print(results, json ? new PrintWriter(Writer.nullWriter()) : out(), err());
    return results.entries().allMatch(entry -> entry.result().failed())
        ? Cli.INFEASIBLE
        : Cli.VALID;
  }
}
