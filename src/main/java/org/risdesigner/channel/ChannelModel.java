package org.risdesigner.channel;

import java.util.Arrays;
import java.util.List;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.RandomStream;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec3;

/**
 * Draws a scenario's channels. Each link's fading comes from a stream keyed by the seed and the ids
 * of its two ends, so no edit to one device changes the draws of another.
 */
public final class ChannelModel {
  private final Scenario scenario;
  private final BaseStation station;
  private final Building building;
  private final Runnable checkpoint;

  private ChannelModel(Scenario scenario, Runnable checkpoint) {
    this.scenario = scenario;
    this.station = scenario.items().baseStation().orElseThrow();
    this.building = new Building(scenario);
    this.checkpoint = checkpoint;
  }

  /** Draws the channels. */
  public static Channels draw(Scenario scenario) {
    return draw(scenario, () -> {});
  }

  /**
   * Draws the channels.
   *
   * @param checkpoint called often; it may throw to abandon the work
   * @throws InvalidInputException if the scenario has a problem that forbids optimizing
   */
  public static Channels draw(Scenario scenario, Runnable checkpoint) {
    Findings.requireUsable(scenario);
    return new ChannelModel(scenario, checkpoint).channels();
  }

  private Channels channels() {
    List<User> users = scenario.items().users();
    int antennas = station.array().size();
    int elements = scenario.items().elementCount();
    DirectLinks direct = new DirectLinks(scenario, station, building);
    double[] noise = new double[users.size()];
    Arrays.fill(noise, Decibels.toWatts(scenario.radio().noiseDbm()));
    Channels channels =
        new Channels(
            new ComplexMatrix(users.size(), antennas, i -> direct.to(users.get(i))),
            new ComplexMatrix(antennas, elements),
            new ComplexMatrix(users.size(), elements),
            new ComplexVector(elements),
            noise,
            Tiling.of(scenario));
    int offset = 0;
    for (Panel panel : scenario.items().panels()) {
      drawIncident(panel, offset, channels);
      for (int i = 0; i < users.size(); i++) {
        checkpoint.run();
        channels.reflected().row(i).paste(offset, reflected(panel, users.get(i)));
      }
      offset += panel.array().size();
    }
    return channels;
  }

  private void drawIncident(Panel panel, int offset, Channels channels) {
    PanelLinks links = new PanelLinks(panel, scenario.radio());
    double gain =
        Decibels.toRatio(station.gainDbi())
            * Building.transmission(building.crossings(station, panel));
    Rice rice = Rice.of(scenario.propagation().riceBsPanel());
    RandomStream stream =
        new RandomStream(scenario.propagation().seed(), "incident", station.id(), panel.id());
    int size = panel.array().size();
    for (int m = 0; m < station.array().size(); m++) {
      checkpoint.run();
      Vec3 antenna = station.array().element(m, scenario.radio().wavelengthM());
      channels
          .incident()
          .row(m)
          .paste(offset, links.to(antenna, gain, rice, stream.complexNormal(size)));
    }
    channels
        .lineOfSight()
        .paste(offset, links.to(station.position(), gain, new Rice(1, 0), new ComplexVector(size)));
  }

  private ComplexVector reflected(Panel panel, User user) {
    RandomStream stream =
        new RandomStream(scenario.propagation().seed(), "reflected", panel.id(), user.id());
    return new PanelLinks(panel, scenario.radio())
        .to(
            user.position(),
            Decibels.toRatio(user.gainDbi())
                * Building.transmission(building.crossings(panel, user)),
            Rice.of(scenario.propagation().ricePanelUser()),
            stream.complexNormal(panel.array().size()));
  }
}
