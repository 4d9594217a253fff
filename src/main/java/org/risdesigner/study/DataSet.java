package org.risdesigner.study;

import java.util.List;
import java.util.function.IntFunction;
import org.risdesigner.job.ChannelJob;
import org.risdesigner.job.JobCost;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Method;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.task.MemoryLimit;

/**
 * The realisations of a channel file, as the trials of a study. Every trial has the same seed, so
 * its result is that of optimizing its realisation alone.
 *
 * @param realisation reads a realisation, counted from 1
 */
public record DataSet(
    String name,
    int trials,
    List<Method> methods,
    OptimizerSettings settings,
    long seed,
    int subbands,
    IntFunction<ChannelJob> realisation)
    implements TrialPlan {
  /** Checks the values. */
  public DataSet {

    Limits.count("realisation", "runs", (long) trials * methods.size(), Study.MAX_RUNS);
  }

  @Override
  public List<Sweep> sweeps() {
    return List.of();
  }

  @Override
  public long seedOf(int trial) {
    return seed;
  }

  @Override
  public ChannelJob jobOf(int point, int trial, Method method) {
    return realisation.apply(trial).withSettings(settings.withMethod(method)).withSeed(seed);
  }

  @Override
  public double requireRunnable() {
    double bytes =
        methods.stream()
            .mapToDouble(method -> JobCost.of(jobOf(0, 1, method)).requireAffordable().bytes())
            .max()
            .orElseThrow();
    MemoryLimit.require(
        bytes + resultBytes(), "This data set", "Use fewer realisations or methods");
    return bytes;
  }
}
