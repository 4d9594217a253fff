package org.risdesigner.propagation.catalog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.linalg.Parallel;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.CloseAntennas;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;

/**
 * Every link of a scenario. Base stations, users and panels are in the scenario's order.
 *
 * @param fromPanels for each panel, from it to each user
 */
public record ScenarioLinks(List<Station> stations, List<List<LinkPaths>> fromPanels) {
  /** The name under which finding the links is reported. */
  public static final String TRACING = "tracing paths";

  /** Tracing one link takes about as long as this many multiplications. */
  private static final double MULTIPLICATIONS_PER_TRACED_LINK = 1e6;

  /** The links from one base station to each user and to each panel. */
  public record Station(AntennaArray array, List<LinkPaths> toUsers, List<LinkPaths> toPanels) {}

  /** Finds the links, on all cores if they are traced. */
  public static ScenarioLinks of(Scenario scenario, Progress progress) {

    PropagationModel model = ModelCatalog.of(scenario, progress);
    List<AntennaArray> stations = arrays(scenario.items().stations(), scenario.radio());
    List<AntennaArray> panels = arrays(scenario.items().panels(), scenario.radio());
    List<AntennaArray> users = arrays(scenario.items().users(), scenario.radio());
    // The links of one source stand together, because they share most of their work.
    List<AntennaArray[]> ends = new ArrayList<>();
    stations.forEach(
        station ->
            Stream.concat(users.stream(), panels.stream())
                .forEach(to -> ends.add(new AntennaArray[] {station, to})));
    scenario.items().panels().stream()
        .map(panel -> AntennaArray.sending(panel, scenario.radio()))
        .forEach(panel -> users.forEach(user -> ends.add(new AntennaArray[] {panel, user})));
    AtomicInteger done = new AtomicInteger();
    Iterator<LinkPaths> links =
        Parallel.map(
                ends.size(),
                scenario.channelSettings().isTraced()
                    ? ends.size() * MULTIPLICATIONS_PER_TRACED_LINK
                    : 0,
                i -> {
                  progress.checkpoint();
                  LinkPaths link = model.between(ends.get(i)[0], ends.get(i)[1]);
                  progress.report(TRACING, (double) done.incrementAndGet() / ends.size());
                  return link;
                })
            .iterator();
    return new ScenarioLinks(
        stations.stream()
            .map(
                station ->
                    new Station(station, take(links, users.size()), take(links, panels.size())))
            .toList(),
        panels.stream().map(panel -> take(links, users.size())).toList());
  }

  /** Returns, for each base station's link, the antennas with which that station's fade. */
  public Function<LinkPaths, CloseAntennas> closeAntennas() {
    Map<String, CloseAntennas> byId =
        CloseAntennas.of(stations.stream().map(Station::array).toList());
    return link -> Objects.requireNonNull(byId.get(link.from().id()));
  }

  /** Returns the link from each base station to the user with this index. */
  public List<LinkPaths> stationsTo(int user) {
    return stations.stream().map(station -> station.toUsers().get(user)).toList();
  }

  /** Returns the link from each panel to the user with this index. */
  public List<LinkPaths> panelsTo(int user) {
    return fromPanels.stream().map(links -> links.get(user)).toList();
  }

  /** Returns the strongest of the base stations' links to the panel with this index. */
  public LinkPaths strongestTo(int panel) {
    return Collections.max(
        stations.stream().map(station -> station.toPanels().get(panel)).toList(),
        Comparator.comparingDouble(LinkPaths::totalGain));
  }

  private static List<LinkPaths> take(Iterator<LinkPaths> links, int count) {
    return IntStream.range(0, count).mapToObj(n -> links.next()).toList();
  }

  private static List<AntennaArray> arrays(List<? extends Device> devices, Radio radio) {
    return devices.stream().map(device -> AntennaArray.of(device, radio)).toList();
  }
}
