package org.risdesigner.propagation.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risdesigner.linalg.Parallel;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Device;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;

/**
 * Every link of a scenario that has a base station. Users and panels are in the scenario's order.
 *
 * @param direct from the base station to each user
 * @param toPanels from the base station to each panel
 * @param fromPanels for each panel, from it to each user
 */
public record ScenarioLinks(
    List<LinkPaths> direct, List<LinkPaths> toPanels, List<List<LinkPaths>> fromPanels) {
  /** Tracing one link takes about as long as this many multiplications. */
  private static final double MULTIPLICATIONS_PER_TRACED_LINK = 1e6;

  /** Finds the links, for work that need not be watched or cancelled. */
  public static ScenarioLinks of(Scenario scenario) {
    return of(scenario, () -> {}, share -> {});
  }

  /**
   * Finds the links, on all cores if they are traced. Any thread may call the two callbacks.
   *
   * @param checkpoint called often; it may throw to abandon the work
   * @param progress receives the share of the links that are done, from 0 to 1
   */
  public static ScenarioLinks of(Scenario scenario, Runnable checkpoint, DoubleConsumer progress) {
    PropagationModel model = ModelCatalog.of(scenario, checkpoint);
    List<AntennaArray> panels = arrays(scenario, Panel.class);
    List<AntennaArray> users = arrays(scenario, User.class);
    // The links of one source stand together, because they share most of their work.
    List<AntennaArray[]> ends = new ArrayList<>();
    AntennaArray station = arrays(scenario, BaseStation.class).get(0);
    Stream.concat(users.stream(), panels.stream())
        .forEach(to -> ends.add(new AntennaArray[] {station, to}));
    panels.forEach(panel -> users.forEach(user -> ends.add(new AntennaArray[] {panel, user})));
    AtomicInteger done = new AtomicInteger();
    List<LinkPaths> links =
        Parallel.map(
            ends.size(),
            scenario.channelSettings().isTraced()
                ? ends.size() * MULTIPLICATIONS_PER_TRACED_LINK
                : 0,
            i -> {
              checkpoint.run();
              LinkPaths link = model.between(ends.get(i)[0], ends.get(i)[1]);
              progress.accept((double) done.incrementAndGet() / ends.size());
              return link;
            });
    int first = users.size() + panels.size();
    return new ScenarioLinks(
        links.subList(0, users.size()),
        links.subList(users.size(), first),
        IntStream.range(0, panels.size())
            .mapToObj(p -> links.subList(first + p * users.size(), first + (p + 1) * users.size()))
            .toList());
  }

  /** Returns the link from each panel to the user with this index. */
  public List<LinkPaths> panelsTo(int user) {
    return fromPanels.stream().map(links -> links.get(user)).toList();
  }

  private static List<AntennaArray> arrays(Scenario scenario, Class<? extends Device> kind) {
    return scenario.items().ofKind(kind).stream()
        .map(device -> AntennaArray.of(device, scenario.radio()))
        .toList();
  }
}
