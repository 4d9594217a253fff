package org.risdesigner.engine;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.job.Job;
import org.risdesigner.linalg.Kernels;
import org.risdesigner.optimize.SolverResult;
import org.risdesigner.optimize.catalog.MethodCatalog;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.task.Progress;
import org.risdesigner.task.TaskRunner;

/**
 * Times a job's solve alone, once the JIT compiler has settled. The rounds of the warm-up are its
 * partial answers.
 */
public record BenchmarkRequest(Job job, int threads) implements Request<BenchmarkRequest.Timing> {
  private static final Duration WARM_UP_ROUND = Duration.ofMillis(400);
  private static final Duration MEASUREMENT = Duration.ofSeconds(2);
  private static final int MIN_RUNS = 3;

  /** The median time of some warm runs. A job without a solution is not timed. */
  public record Timing(SolverResult result, double medianMs, int runs, String kernel) {}

  @Override
  public BenchmarkRequest.Timing answer(
      Engine engine, Progress progress, Consumer<BenchmarkRequest.Timing> partial) {
    return new TaskRunner(threads, 1, Progress.NONE)
        .map("timing", 1, (k, quiet) -> measure(partial))
        .get(0);
  }

  private Timing measure(Consumer<Timing> partial) {
    PowerProblem problem = job.problem(new ChannelGenerator(), Progress.NONE);
    Supplier<SolverResult> solve =
        () -> MethodCatalog.solve(problem, job.settings(), job.seed(), Progress.NONE);
    SolverResult result = solve.get();
    String kernel = Kernels.loops().name();
    if (result.solution().isEmpty()) {
      return new Timing(result, Double.NaN, 0, kernel);
    }
    warmUp(solve, medianMs -> partial.accept(new Timing(result, medianMs, 0, kernel)));
    double[] times = timeRunsMs(solve, MEASUREMENT, MIN_RUNS);
    return new Timing(result, new Median().evaluate(times), times.length, kernel);
  }

  private static void warmUp(Supplier<SolverResult> solve, DoubleConsumer partial) {
    WarmUp warmUp = new WarmUp();
    boolean settled = false;
    while (!settled) {
      long compiledMs = compilerMs();
      double[] times = timeRunsMs(solve, WARM_UP_ROUND, 1);
      double medianMs = new Median().evaluate(times);
      settled =
          warmUp.settledAfter(
              medianMs, DoubleStream.of(times).sum(), (double) (compilerMs() - compiledMs));
      partial.accept(medianMs);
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
}
