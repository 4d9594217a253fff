package org.risdesigner.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.risdesigner.chart.Snapshot;
import org.risdesigner.io.ResultFile;
import org.risdesigner.io.ResultJson;
import org.risdesigner.optimize.Status;
import org.risdesigner.study.Job;
import org.risdesigner.study.Outcome;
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
    Consumer<Snapshot> chartWriter = charts.writer();
    Outcome outcome = job.run(new Progress(err));

    out.print(json ? ResultJson.summary(outcome) : Report.of(outcome));
    out.flush();
    outcome
        .remarks()
        .forEach(
            remark ->
                err.println(
                    (outcome.result().solution().isPresent() ? "note: " : "error: ") + remark));
    if (resultFile != null) {
      ResultFile.write(outcome, resultFile);
    }
    chartWriter.accept(Snapshot.of(outcome));
    if (outcome.result().solution().isPresent()) {
      if (phases != null) {
        ResultFile.writePhases(outcome, phases);
      }
      return Cli.VALID;
    }
    return outcome.result().status() == Status.INFEASIBLE ? Cli.INFEASIBLE : Cli.INTERNAL_FAILURE;
  }
}
