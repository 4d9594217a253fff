package org.risdesigner.job;

import java.util.Locale;
import org.risdesigner.optimize.catalog.MethodCatalog;
import org.risdesigner.optimize.catalog.ProblemSize;
import org.risdesigner.scenario.BuildingPart;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.Method;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.TraceSettings;
import org.risdesigner.task.MemoryLimit;
import org.risdesigner.task.Progress;
import org.risdesigner.text.NumberText;

/**
 * An estimate of what a job takes. The limits on time and memory, the first report of progress and
 * the choice between a quick start and the full compiler all rest on it.
 *
 * @param seconds the time that solving takes on one core
 * @param bytes the memory of one solve
 */
public record JobCost(Job job, double seconds, double bytes) {
  /**
   * The scalar loops are about ten times as slow as the estimate, and the JIT compiler needs a
   * second or two for the vector loops.
   */
  private static final double SMALL_SECONDS = 0.1;

  private static final double LONG_SECONDS = 10;

  /** Up to this many walls and obstacles, tracing two reflections takes about a second. */
  private static final int FEW_PARTS = 100;

  /** The goal {@code rate} usually solves this many times. */
  private static final int USUAL_RATE_ROUNDS = 4;

  /** Estimates a job. This draws no channels, and so is quick. */
  public static JobCost of(Job job) {
    OptimizerSettings settings = job.settings();
    JobDescription description = job.description();
    ProblemSize size =
        new ProblemSize(
            description.userNames().size(),
            job.antennas(),
            description.subbands(),
            description.tiling(),
            settings.iterations());
    return new JobCost(
        job,
        settings.startsInUse() * MethodCatalog.estimateSeconds(settings.method(), size),
        MethodCatalog.estimateBytes(settings.method(), size));
  }

  /**
   * Checks that the job fits the limits on time and memory, and returns this estimate.
   *
   * @throws InvalidInputException if it would take hours, or not fit in memory
   */
  public JobCost requireAffordable() {
    if (isSlowMethod() && seconds > Limits.SECONDS) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "Method %s would take about %s for %,d elements, %d antennas and %d users; the limit"
                  + " is %s. Use fewer, or the method refined.",
              job.settings().method().key(),
              NumberText.duration(seconds),
              job.description().tiling().total(),
              job.antennas(),
              job.description().userNames().size(),
              NumberText.duration(Limits.SECONDS)));
    }
    MemoryLimit.require(
        bytes,
        "This job",
        "Use fewer elements, antennas, users or tiles"
            + (job.description().subbands() > 1 ? ", or fewer subbands" : ""));
    return this;
  }

  /** Tells whether the scalar loops solve the job before the vector loops would be compiled. */
  public boolean suitsScalarLoops() {
    int rounds = job.settings().goal() == OptimizerSettings.Goal.RATE ? USUAL_RATE_ROUNDS : 1;
    return rounds * seconds < SMALL_SECONDS && !job.hasMovingUsers();
  }

  /** Tells whether both tracing and solving end sooner without Java's optimizing compiler. */
  public boolean suitsQuickStart() {
    return suitsScalarLoops()
        && !isSlowMethod()
        && job.scenario()
            .map(
                scenario ->
                    scenario.items().ofKind(BuildingPart.class).size() <= FEW_PARTS
                        && scenario.channelSettings().tracing().reflections()
                            <= TraceSettings.DEFAULT.reflections())
            .orElse(true);
  }

  /** Reports the start of solving, with the estimate if that is long enough to matter. */
  void announce(Progress progress) {
    if (seconds > LONG_SECONDS) {
      progress.report("solving, which may take " + NumberText.duration(seconds), 0);
    }
  }

  private boolean isSlowMethod() {
    return job.settings().method().has(Method.Trait.SLOW);
  }
}
