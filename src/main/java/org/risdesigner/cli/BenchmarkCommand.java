package org.risdesigner.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.PrintWriter;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.job.Job;
import org.risdesigner.job.TerminationText;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.optimize.PowerProblem;
import org.risdesigner.optimize.SolverMonitor;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.catalog.MethodCatalog;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.text.NumberText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Times the solve alone, once the JIT compiler has settled. */
@Command(
    name = "benchmark",
    description =
        "Print the warm median time of the solve alone, without reading files or drawing channels.",
    footerHeading = "%nExample:%n",
    footer = "  ris-designer benchmark sample-scenarios/far-field.json --threads 1 --json")
final class BenchmarkCommand implements Callable<Integer> {
  private static final Duration WARM_UP_ROUND = Duration.ofMillis(400);
  private static final Duration MEASUREMENT = Duration.ofSeconds(2);
  private static final int MIN_RUNS = 3;

  @Spec private @Nullable CommandSpec spec;
  @Mixin private final InputOptions input = new InputOptions();
  @Mixin private final SolverOptions solver = new SolverOptions();

  @Mixin private final ThreadOption threadOption = new ThreadOption();

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Override
  public Integer call() {
    PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    int threads = threadOption.count();
    Job job = input.job(solver::apply, err);
    PowerProblem problem = job.problem(new ChannelGenerator(), () -> {});
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      Supplier<SolverResult> solve =
          () ->
              CompletableFuture.supplyAsync(
                      () ->
                          MethodCatalog.solve(
                              problem, job.settings(), job.seed(), SolverMonitor.NONE),
                      pool)
                  .join();
      SolverResult result = solve.get();
      if (result.solution().isEmpty()) {
        err.println("error: " + TerminationText.of(result.termination()));
        return Cli.exitCodeOf(result);
      }
      warmUp(solve, new ProgressPrinter(err));
      double[] times = timeRunsMs(solve, MEASUREMENT, MIN_RUNS);
      Timing timing =
          new Timing(
              job.settings().method(),
              new Median().evaluate(times),
              times.length,
              Decibels.dbm(result.solution().get().powerW()),
              Kernels.loops().name(),
              threads);
      out.print(json ? timing.json() : timing.text());
      return Cli.VALID;
    } finally {
      pool.shutdown();
    }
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
