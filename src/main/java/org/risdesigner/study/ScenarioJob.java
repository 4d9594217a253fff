package org.risdesigner.study;

import org.risdesigner.channel.ChannelModel;
import org.risdesigner.channel.Channels;
import org.risdesigner.channel.Radiation;
import org.risdesigner.optimize.Solution;
import org.risdesigner.scenario.OptimizerSettings;
import org.risdesigner.scenario.Room;
import org.risdesigner.scenario.Scenario;

/** A scenario, to be optimized with its own settings and seed. */
public record ScenarioJob(Scenario scenario) implements Job {
  /** Drops the room's size and floor plan, on which no result depends. */
  public ScenarioJob {
    scenario = scenario.withRoom(Room.DEFAULT);
  }

  @Override
  public OptimizerSettings settings() {
    return scenario.optimizer();
  }

  @Override
  public long seed() {
    return scenario.propagation().seed();
  }

  @Override
  public Setup setup() {
    return Setup.of(scenario);
  }

  @Override
  public int antennas() {
    return scenario.items().baseStation().map(station -> station.array().size()).orElse(0);
  }

  @Override
  public Channels channels(ChannelModel model, Runnable checkpoint) {
    return model.draw(scenario, checkpoint);
  }

  /** Returns what one of this job's solutions sends into the room. */
  public Radiation radiation(Solution solution, ChannelModel model, Runnable checkpoint) {
    return new Radiation(
        scenario, channels(model, checkpoint), solution.precoder(), solution.reflection());
  }
}
