package org.risdesigner.job;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.channel.Channels;
import org.risdesigner.channel.MovingUsers;
import org.risdesigner.channel.RadiatedField;
import org.risdesigner.diagnostics.ScenarioChecks;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.optimize.problem.PowerProblem;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.PlanningSettings;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/** A scenario, to be optimized with its own settings and seed. */
public final class ScenarioJob implements Job {
  private final Scenario whole;

  /** The parts of the scenario on which the result depends. */
  private final Scenario scenario;

  /**
   * Drops the zones, or draws their users, and drops the parts on which no result depends, so that
   * changing them does not make a result out of date.
   */
  public ScenarioJob(Scenario whole) {
    this.whole = whole;
    Room room = whole.room();
    Scenario served = whole.withUsersToServe();
    scenario =
        served
            .withPlanning(PlanningSettings.DEFAULT)
            .withRadio(
                whole
                    .radio()
                    .withChannels(List.of())
                    .withMaxEirpDbm(null)
                    .withUser(Radio.DEFAULT.user()))
            .with(
                served.items().stations().stream()
                    .filter(station -> station.channel() != null)
                    .map(station -> station.withChannel(null))
                    .toList())
            .withSurvey(whole.survey().withReadings(List.of()))
            .withRoom(
                whole.channelSettings().isTraced()
                    ? room.withFloorPlan(null)
                    : Room.DEFAULT.withSize(
                        hasMovingUsers(whole)
                            ? room.size()
                            : Room.DEFAULT.size().floor().at(room.size().z())));
  }

  @Override
  public Optional<Scenario> scenario() {
    return Optional.of(whole);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ScenarioJob job && scenario.equals(job.scenario);
  }

  @Override
  public int hashCode() {
    return scenario.hashCode();
  }

  @Override
  public OptimizerSettings settings() {
    return scenario.optimizer();
  }

  @Override
  public long seed() {
    return scenario.channelSettings().seed();
  }

  @Override
  public JobDescription description() {
    return JobDescription.of(scenario);
  }

  @Override
  public int antennas() {
    return scenario.items().stations().stream().mapToInt(station -> station.array().size()).sum();
  }

  @Override
  public List<Channels> channels(ChannelGenerator generator, Progress progress) {
    ScenarioChecks.requireUsable(whole.items().users().isEmpty() ? whole : scenario);
    return generator.draw(scenario, progress);
  }

  @Override
  public PowerProblem problem(ChannelGenerator generator, Progress progress) {
    ScenarioChecks.requireWithinLimits(whole);
    return Job.super.problem(generator, progress);
  }

  @Override
  public boolean hasMovingUsers() {
    return hasMovingUsers(scenario);
  }

  private static boolean hasMovingUsers(Scenario scenario) {
    return scenario.items().users().stream().anyMatch(user -> user.radiusM() > 0);
  }

  @Override
  public Function<String, List<Channels>> movedChannels(
      List<Channels> atPlaces, OptionalDouble moveM, Progress progress) {
    Scenario placed = scenario.withRoom(whole.room());
    return new MovingUsers(
            moveM.isPresent() ? placed.withRadius(moveM.getAsDouble()) : placed, atPlaces, progress)
        ::draw;
  }

  /** Returns the field that one of this job's solutions radiates into the room. */
  public RadiatedField radiatedField(
      FeasibleSolution solution, ChannelGenerator generator, Progress progress) {
    return new RadiatedField(
        scenario,
        channels(generator, progress),
        solution.precoders(),
        solution.schedule(),
        IntStream.range(0, solution.schedule().subbands())
            .mapToObj(solution::reflectionIn)
            .toList(),
        progress);
  }

  @Override
  public ScenarioJob withSettings(OptimizerSettings settings) {
    return new ScenarioJob(whole.withOptimizer(settings));
  }
}
