package org.risdesigner.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Parallel;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Propagation;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec3;

/**
 * Draws scenarios' channels. Each link's fading comes from a stream keyed by the seed and the ids
 * of its two ends, so no edit to one device changes the draws of another.
 *
 * <p>A model remembers its last channels, and computes again only the links that have changed. One
 * serves one thread at a time.
 */
public final class ChannelModel {
  /** Drawing a coefficient takes about as long as so many multiplications. */
  private static final double COST = 200;

  /** Where a link's coefficients lie. */
  private record Place(ComplexVector row, int offset) {}

  private Map<List<Link>, ComplexVector> rows = Map.of();
  private Map<Link, Place> places = Map.of();
  private int computed;

  /** Draws the channels of one scenario. */
  public static Channels draw(Scenario scenario) {
    return new ChannelModel().draw(scenario, () -> {});
  }

  /**
   * Draws the channels.
   *
   * @param checkpoint called often, from any thread; it may throw to abandon the work
   * @throws InvalidInputException if the scenario has a problem that forbids optimizing
   */
  public Channels draw(Scenario scenario, Runnable checkpoint) {
    Findings.requireUsable(scenario);
    BaseStation station = scenario.items().baseStation().orElseThrow();
    List<User> users = scenario.items().users();
    int antennas = station.array().size();
    List<ComplexVector> drawn = rowsOf(links(scenario, station), checkpoint);
    int elements = scenario.items().elementCount();
    double[] noise = new double[users.size()];
    Arrays.fill(noise, Decibels.toWatts(scenario.radio().noiseDbm()));
    return new Channels(
        new ComplexMatrix(users.size(), antennas, i -> drawn.get(1 + antennas + 2 * i)),
        new ComplexMatrix(antennas, elements, m -> drawn.get(1 + m)),
        new ComplexMatrix(users.size(), elements, i -> drawn.get(2 + antennas + 2 * i)),
        drawn.get(0),
        noise,
        Tiling.of(scenario));
  }

  /** Returns a model that starts with what this one remembers, for another thread. */
  public ChannelModel copy() {
    ChannelModel copy = new ChannelModel();
    copy.rows = rows;
    copy.places = places;
    return copy;
  }

  /** Returns how many links the last drawing had to compute. */
  public int computed() {
    return computed;
  }

  /**
   * Lists the links of each row: the line of sight, each antenna's, then each user's direct and
   * reflected one.
   */
  private static List<List<Link>> links(Scenario scenario, BaseStation station) {
    Building building = new Building(scenario);
    List<Panel> panels = scenario.items().panels();
    Propagation propagation = scenario.propagation();
    double wavelength = scenario.radio().wavelengthM();
    double[] gains =
        panels.stream()
            .mapToDouble(
                panel ->
                    Decibels.toRatio(station.gainDbi())
                        * Building.transmission(building.crossings(station, panel)))
            .toArray();
    List<List<Link>> rows = new ArrayList<>();
    for (int m = -1; m < station.array().size(); m++) {
      Vec3 antenna = m < 0 ? station.position() : station.array().element(m, wavelength);
      Rice rice = m < 0 ? new Rice(1, 0) : Rice.of(propagation.riceBsPanel());
      String number = String.valueOf(m);
      rows.add(
          IntStream.range(0, panels.size())
              .mapToObj(
                  p ->
                      link(
                          scenario,
                          panels.get(p),
                          antenna,
                          gains[p],
                          rice,
                          List.of("incident", station.id(), number, panels.get(p).id())))
              .toList());
    }
    DirectLinks direct = new DirectLinks(scenario, station, building);
    for (User user : scenario.items().users()) {
      rows.add(List.of(direct.to(user)));
      rows.add(
          panels.stream()
              .map(
                  panel ->
                      link(
                          scenario,
                          panel,
                          user.position(),
                          Decibels.toRatio(user.gainDbi())
                              * Building.transmission(building.crossings(panel, user)),
                          Rice.of(propagation.ricePanelUser()),
                          List.of("reflected", panel.id(), user.id())))
              .toList());
    }
    return rows;
  }

  private static Link link(
      Scenario scenario, Panel panel, Vec3 antenna, double gain, Rice rice, List<String> key) {
    return new PanelLink(
        panel.array(),
        panel.patternExponent(),
        scenario.radio().wavelengthM(),
        antenna,
        gain,
        rice,
        scenario.propagation().seed(),
        key);
  }

  private List<ComplexVector> rowsOf(List<List<Link>> wanted, Runnable checkpoint) {
    List<Link> missing =
        wanted.stream().flatMap(List::stream).filter(link -> !places.containsKey(link)).toList();
    List<ComplexVector> drawn =
        Parallel.map(
            wanted.size(),
            COST * missing.stream().mapToDouble(Link::size).sum(),
            r -> row(wanted.get(r), checkpoint));
    computed = missing.size();
    rows = new HashMap<>();
    places = new HashMap<>();
    for (int r = 0; r < wanted.size(); r++) {
      rows.put(wanted.get(r), drawn.get(r));
      int offset = 0;
      for (Link link : wanted.get(r)) {
        places.put(link, new Place(drawn.get(r), offset));
        offset += link.size();
      }
    }
    return drawn;
  }

  private ComplexVector row(List<Link> links, Runnable checkpoint) {
    ComplexVector unchanged = rows.get(links);
    if (unchanged != null) {
      return unchanged;
    }
    ComplexVector row = new ComplexVector(links.stream().mapToInt(Link::size).sum());
    int offset = 0;
    for (Link link : links) {
      checkpoint.run();
      Place known = places.get(link);
      row.paste(
          offset,
          known == null
              ? link.draw()
              : known.row().slice(known.offset(), known.offset() + link.size()));
      offset += link.size();
    }
    return row;
  }
}
