package org.risdesigner.job;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.channel.Channels;
import org.risdesigner.channel.Tiling;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.ElementModel;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.PowerProblem;
import org.risdesigner.optimize.SolverMonitor;
import org.risdesigner.optimize.bound.LowerBound;
import org.risdesigner.optimize.catalog.MethodCatalog;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.Limits;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.text.NumberText;

/** Something to optimize, with its settings and seed. Equal jobs give equal results. */
public interface Job {
  /** Returns the optimizer's settings. */
  OptimizerSettings settings();

  /** Returns the same job with other settings. */
  Job withSettings(OptimizerSettings settings);

  /** Returns the seed of the optimizer's random start. */
  long seed();

  /** Returns the names, targets and tiles to which the result's numbers refer. */
  JobDescription description();

  /** Returns the number of the base station's antennas. */
  int antennas();

  /**
   * Returns the channels.
   *
   * @param generator draws the channels, unless the job already holds them
   * @param checkpoint called often; it may throw to abandon the work
   * @throws InvalidInputException if the job cannot be optimized
   */
  Channels channels(ChannelGenerator generator, Runnable checkpoint);

  /** Estimates how long the slow methods take; 0 for the others. */
  default double estimateSeconds() {
    JobDescription description = description();
    return MethodCatalog.estimateSeconds(
        settings(), description.userNames().size(), antennas(), description.tiling().total());
  }

  /**
   * Checks that solving fits the limits on time and memory, and returns the estimated bytes.
   *
   * @throws InvalidInputException if it would take hours, or not fit in memory
   */
  default double requireAffordable() {
    JobDescription description = description();
    int users = description.userNames().size();
    double seconds = estimateSeconds();
    if (seconds > Limits.SECONDS) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "Method %s would take about %s for %,d elements, %d antennas and %d users; the limit"
                  + " is %s. Use fewer, or the method refined.",
              settings().method().key(),
              NumberText.duration(seconds),
              description.tiling().total(),
              antennas(),
              users,
              NumberText.duration(Limits.SECONDS)));
    }
    double bytes = MethodCatalog.estimateBytes(settings(), users, antennas(), description.tiling());
    bytes *= Math.min(settings().startsInUse(), Runtime.getRuntime().availableProcessors());
    MemoryLimit.require(
        bytes,
        "This job",
        settings().startsInUse() > 1
            ? "Use one start, or fewer elements, antennas, users or tiles"
            : "Use fewer elements, antennas, users or tiles");
    return bytes;
  }

  /** Returns the channels with the targets, if solving fits the limits on time and memory. */
  default PowerProblem problem(ChannelGenerator generator, Runnable checkpoint) {
    requireAffordable();
    JobDescription description = description();
    if (settings().relaxed()
        && new ElementModel(description.cells(), settings())
            .any(cell -> cell.isDiscrete() || !cell.isIdeal())) {
      throw new InvalidInputException(
          "Projection can be off only for ideal cells without phase bits. Switch it on, or change"
              + " the cells.");
    }
    return new PowerProblem(
        channels(generator, checkpoint),
        description.sinrTargets(),
        description.userNames(),
        description.cells(),
        List.of());
  }

  /**
   * Tells whether the scalar loops solve this job in about a second, which is sooner than the JIT
   * compiler has the vector loops ready.
   */
  default boolean isSmall() {
    double users = description().userNames().size();
    Tiling tiling = description().tiling();
    int solves =
        settings().startsInUse() * (settings().goal() == OptimizerSettings.Goal.RATE ? 4 : 1);
    double work =
        solves * (users * antennas() * tiling.total() + Math.pow(users, 5) * tiling.count());
    return work < 3e6 && estimateSeconds() < 1 && !hasStrayUsers();
  }

  /** Returns the scenario as it was given, if this job has one and that has zones. */
  default Optional<Scenario> scenarioWithZones() {
    return Optional.empty();
  }

  /** Tells whether any user has a radius. */
  default boolean hasStrayUsers() {
    return false;
  }

  /**
   * Returns a function from a key to one draw of the channels with users who have strayed.
   *
   * @param moveM the radius of every user, or empty for their own
   * @throws InvalidInputException if the job has no places from which users could move
   */
  default Function<String, Channels> strayChannels(
      Channels atPlaces, OptionalDouble moveM, Runnable checkpoint) {
    if (moveM.orElse(0) > 0) {
      throw new InvalidInputException(
          "A channel file has no places from which users could move. Use a scenario, or test a"
              + " channel error.");
    }
    return key -> atPlaces;
  }

  /** Solves the job. Cancellation and failure are reported in the result; only bad input throws. */
  default JobResult run(SolverMonitor monitor) {
    return new JobRun(this, monitor).solve();
  }

  /**
   * Adds the lower bound to this job's result. Finding it takes as long as some tens of solves, and
   * it throws {@link java.util.concurrent.CancellationException} if the monitor cancels it.
   */
  default JobResult withLowerBound(JobResult jobResult, SolverMonitor monitor) {
    PowerProblem problem =
        problem(new ChannelGenerator(), monitor::checkpoint).raisedBy(jobResult.marginDb());
    ComplexVector start =
        jobResult
            .result()
            .solution()
            .map(FeasibleSolution::reflection)
            .orElseGet(() -> new ComplexVector(problem.channels().elements()));
    return jobResult.withLowerBoundW(
        DoubleStream.of(LowerBound.of(problem, start, monitor)).filter(Double::isFinite).findAny());
  }
}
