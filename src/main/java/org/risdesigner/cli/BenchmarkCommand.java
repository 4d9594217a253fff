package org.risdesigner.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.job.Job;
import org.risdesigner.job.TerminationText;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.optimize.PowerProblem;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.catalog.MethodCatalog;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.task.Progress;
import org.risdesigner.task.TaskRunner;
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
  private static final Duration WARM_UP_ROUND = Duration.ofMillis(400);
  private static final Duration MEASUREMENT = Duration.ofSeconds(2);
  private static final int MIN_RUNS = 3;

  @Mixin private final InputOptions input = new InputOptions();
  @Mixin private final SolverOptions solver = new SolverOptions();

  @Mixin private final ThreadOption threadOption = new ThreadOption();

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Override
  public Integer call() {
    int threads = threadOption.count();
    Job job = input.job(solver::apply, err());
    return new TaskRunner(threads, 1, Progress.NONE)
        .map("timing", 1, (k, quiet) -> measure(job, threads))
        .get(0);
  }

  private int measure(Job job, int threads) {
    PowerProblem problem = job.problem(new ChannelGenerator(), Progress.NONE);
    Supplier<SolverResult> solve =
        () -> MethodCatalog.solve(problem, job.settings(), job.seed(), Progress.NONE);
    SolverResult result = solve.get();
    if (result.solution().isEmpty()) {
      err().println("error: " + TerminationText.of(result.termination()));
      return Cli.exitCodeOf(result);
    }
    warmUp(solve, progress());
    double[] times = timeRunsMs(solve, MEASUREMENT, MIN_RUNS);
    Timing timing =
        new Timing(
            job.settings().method(),
            new Median().evaluate(times),
            times.length,
            Decibels.dbm(result.powerW()),
            Kernels.loops().name(),
            threads);
    out().print(json ? timing.json() : timing.text());
    return Cli.VALID;
  }

  private static void warmUp(Supplier<SolverResult> solve, ProgressPrinter progress) {
    WarmUp warmUp = new WarmUp();
    boolean settled = false;
    while (!settled) {
      long compiledMs = compilerMs();
      double[] times = timeRunsMs(solve, WARM_UP_ROUND, 1);
      double medianMs = new Median().evaluate(times);
      settled =
          warmUp.settledAfter(
              medianMs, DoubleStream.of(times).sum(), (double) (compilerMs() - compiledMs));
      progress.print(
          "warming up until the time settles: " + NumberText.significant(medianMs) + " ms");
    }
  }

  private static long compilerMs() {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    return compiler != null && compiler.isCompilationTimeMonitoringSupported()
        ? compiler.getTotalCompilationTime()
        : 0;
  }

  private static double[] timeRunsMs(Supplier<SolverResult> solve, Duration duration, int minRuns) {
    DoubleStream.Builder times = DoubleStream.builder();
    long end = System.nanoTime() + duration.toNanos();
    for (int runs = 0; runs < minRuns || System.nanoTime() < end; runs++) {
      times.add(solve.get().elapsed().toNanos() / 1e6);
    }
    return times.build().toArray();
  }

  private record Timing(
      OptimizerSettings.Method method,
      double medianMs,
      int runs,
      double powerDbm,
      String kernel,
      int threads) {
    String json() {
      return JsonNodeFactory.instance
              .objectNode()
              .put("method", method.key())
              .put("median_ms", medianMs)
              .put("power_dbm", powerDbm)
              .put("kernel", kernel.replaceAll("-.*", ""))
              .put("kernel_detail", kernel)
              .put("threads", threads)
              .put("runs", runs)
          + "\n";
    }

    String text() {
      return String.format(
          Locale.ROOT,
          "%s: %.2f ms, the median of %d warm runs; %.2f dBm; %s kernels on %d %s\n",
          method.key(),
          medianMs,
          runs,
          powerDbm,
          kernel,
          threads,
          threads == 1 ? "thread" : "threads");
    }
  }
}
