package org.risdesigner.job;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.channel.Channels;
import org.risdesigner.channel.RadiatedField;
import org.risdesigner.channel.ServiceField;
import org.risdesigner.channel.StrayUsers;
import org.risdesigner.diagnostics.ScenarioChecks;
import org.risdesigner.optimize.FeasibleSolution;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;

/** A scenario, to be optimized with its own settings and seed. */
public final class ScenarioJob implements Job {
  private final Scenario whole;
  private final Scenario scenario;

  /**
   * Drops the zones, or draws their users, and drops the parts of the room on which no result
   * depends, so that changing them does not make a result out of date.
   */
  public ScenarioJob(Scenario whole) {
    this.whole = whole;
    Room room = whole.room();
    scenario =
        whole
            .withUsersToServe()
            .withRoom(
                whole.channelSettings().isTraced()
                    ? room.withFloorPlan(null)
                    : Room.DEFAULT.withSize(
                        hasStrayUsers(whole)
                            ? room.size()
                            : Room.DEFAULT.size().floor().at(room.size().z())));
  }

  /** Returns the parts of the scenario on which the result depends. */
  public Scenario scenario() {
    return scenario;
  }

  /** Returns the scenario as it was given. */
  public Scenario whole() {
    return whole;
  }

  @Override
  public Optional<Scenario> scenarioWithZones() {
    return whole.items().zones().isEmpty() ? Optional.empty() : Optional.of(whole);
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
    return scenario.items().baseStation().map(station -> station.array().size()).orElse(0);
  }

  @Override
  public Channels channels(ChannelGenerator generator, Runnable checkpoint) {
    ScenarioChecks.requireUsable(whole.items().users().isEmpty() ? whole : scenario);
    return generator.draw(scenario, checkpoint);
  }

  @Override
  public boolean hasStrayUsers() {
    return hasStrayUsers(scenario);
  }

  private static boolean hasStrayUsers(Scenario scenario) {
    return scenario.items().users().stream().anyMatch(user -> user.radiusM() > 0);
  }

  @Override
  public Function<String, Channels> strayChannels(
      Channels atPlaces, OptionalDouble moveM, Runnable checkpoint) {
    Scenario placed = scenario.withRoom(whole.room());
    return new StrayUsers(
            moveM.isPresent() ? placed.withRadius(moveM.getAsDouble()) : placed,
            atPlaces,
            checkpoint)
        ::draw;
  }

  /** Returns the gain that a lone user would get anywhere in the room. */
  public ServiceField serviceField(ChannelGenerator generator, Runnable checkpoint) {
    return new ServiceField(
        scenario.withRoom(whole.room()),
        channels(generator, checkpoint).incident(),
        description().cells().stream()
            .mapToDouble(
                panel -> panel.cell().peakAmplitude() * panel.model(settings()).meanReach())
            .toArray(),
        checkpoint);
  }

  /** Returns the field that one of this job's solutions radiates into the room. */
  public RadiatedField radiatedField(
      FeasibleSolution solution, ChannelGenerator generator, Runnable checkpoint) {
    return new RadiatedField(
        scenario,
        channels(generator, checkpoint),
        solution.precoder(),
        solution.reflection(),
        checkpoint);
  }

  @Override
  public ScenarioJob withSettings(OptimizerSettings settings) {
    return new ScenarioJob(whole.withOptimizer(settings));
  }
}
