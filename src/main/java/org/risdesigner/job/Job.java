package org.risdesigner.job;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.channel.Channels;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.IterationListener;
import org.risdesigner.optimize.bound.LowerBound;
import org.risdesigner.optimize.cell.ElementModel;
import org.risdesigner.optimize.precoder.LeastPower;
import org.risdesigner.optimize.precoder.Stations;
import org.risdesigner.optimize.precoder.SumRate;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.InvalidInputException;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/** Something to optimize, with its settings and seed. Equal jobs give equal results. */
public sealed interface Job permits ScenarioJob, ChannelJob {
  /** Returns the optimizer's settings. */
  OptimizerSettings settings();

  /** Returns the same job with other settings. */
  Job withSettings(OptimizerSettings settings);

  /** Returns the seed of the optimizer's random start. */
  long seed();

  /** Returns the names, targets and tiles to which the result's numbers refer. */
  JobDescription description();

  /** Returns the number of all base stations' antennas. */
  int antennas();

  /**
   * Returns the channels of each subband.
   *
   * @param generator draws the channels, unless the job already holds them
   * @throws InvalidInputException if the job cannot be optimized
   */
  List<Channels> channels(ChannelGenerator generator, Progress progress);

  /** Returns the scenario as it was given, unless the channels come from a file. */
  default Optional<Scenario> scenario() {
    return Optional.empty();
  }

  /** Returns this job with all that only a channel file has, if it is one. */
  default Optional<ChannelJob> channelFile() {
    return Optional.empty();
  }

  /** Returns the channels with the targets, if solving fits the limits on time and memory. */
  default PowerProblem problem(ChannelGenerator generator, Progress progress) {
    JobCost.of(this).requireAffordable();
    JobDescription description = description();
    if (settings().relaxed()
        && new ElementModel(description.cells(), settings())
            .any(cell -> cell.isDiscrete() || !cell.isIdeal())) {
      throw new InvalidInputException(
          "Projection can be off only for ideal cells without phase bits. Switch it on, or change"
              + " the cells.");
    }
    boolean sumRate = settings().goal() == OptimizerSettings.Goal.SUM_RATE;
    if (sumRate && Arrays.stream(description.weights()).allMatch(weight -> weight == 0)) {
      throw new InvalidInputException(
          "Every user has the weight 0, so there is no sum rate to maximise. Give some user a"
              + " higher weight.");
    }
    List<Channels> band = channels(generator, progress);
    Stations stations = description.stations(settings().serving());
    return PowerProblem.of(
        band,
        description.sinrTargets(),
        description.userNames(),
        description.cells(),
        sumRate
            ? new SumRate(description.weights(), description.maxSinr(), stations)
            : new LeastPower(description.maxSinr(), stations));
  }

  /** Returns the scenario as it was given, if this job has one and that has zones. */
  default Optional<Scenario> scenarioWithZones() {
    return scenario().filter(own -> !own.items().zones().isEmpty());
  }

  /** Tells whether any user has a radius. */
  default boolean hasMovingUsers() {
    return false;
  }

  /**
   * Returns a function from a key to one draw of the channels with users who have moved.
   *
   * @param moveM the radius of every user, or empty for their own
   * @throws InvalidInputException if the job has no places from which users could move
   */
  default Function<String, List<Channels>> movedChannels(
      List<Channels> atPlaces, OptionalDouble moveM, Progress progress) {
    if (moveM.orElse(0) > 0) {
      throw new InvalidInputException(
          "A channel file has no places from which users could move. Use a scenario, or test a"
              + " channel error.");
    }
    return key -> atPlaces;
  }

  /** Solves the job. Cancellation and failure are reported in the result; only bad input throws. */
  default JobResult run(Progress progress) {
    return run(progress, IterationListener.NONE);
  }

  /** Solves the job, and shows its iterations to a listener. */
  default JobResult run(Progress progress, IterationListener listener) {
    return new JobRun(this, progress, listener).solve();
  }

  /** Names what this job has that the lower bound cannot treat, if anything. */
  default Optional<String> whyNoBound(JobResult jobResult) {
    return jobResult
        .whyNoBound()
        .or(
            () ->
                channelFile()
                    .filter(file -> !file.data().incidentByUser().isEmpty())
                    .map(file -> "a cascade that does not factor exactly"));
  }

  /**
   * Adds the lower bound to this job's result, if one is known for its kind of problem. Finding it
   * takes as long as some tens of solves, and it throws {@link
   * java.util.concurrent.CancellationException} if it is cancelled.
   */
  default JobResult withLowerBound(JobResult jobResult, Progress progress) {
    if (whyNoBound(jobResult).isPresent()) {
      return jobResult;
    }
    PowerProblem problem =
        problem(new ChannelGenerator(), progress.quiet()).raisedBy(jobResult.headroomDb());
    ComplexVector start =
        jobResult
            .solution()
            .map(FeasibleSolution::reflection)
            .orElseGet(() -> new ComplexVector(problem.channels().elements()));
    return jobResult.withLowerBoundW(
        DoubleStream.of(LowerBound.of(problem, start, progress))
            .filter(Double::isFinite)
            .findAny());
  }
}
