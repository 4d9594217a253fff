package org.risdesigner.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Parallel;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.catalog.ScenarioLinks;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec3;

/**
 * Draws scenarios' channels. Each link's fading comes from a stream keyed by the seed and the ids
 * of its two ends, so no edit to one device changes the draws of another.
 *
 * <p>A generator remembers its last channels, and computes again only the links that have changed.
 * Only one thread at a time may use it.
 */
public final class ChannelGenerator {
  /** Drawing a coefficient takes about as long as this many multiplications. */
  private static final double MULTIPLICATIONS_PER_COEFFICIENT = 200;

  /** The row that holds a link's coefficients, and the index of the first. */
  private record CachedLink(ComplexVector row, int offset) {}

  private Map<List<LinkCoefficients>, ComplexVector> rows = Map.of();
  private Map<LinkCoefficients, CachedLink> cachedLinks = Map.of();
  private int computedLinkCount;
  private final DoubleConsumer progress;

  /** Creates a generator that reports no progress. */
  public ChannelGenerator() {
    this(share -> {});
  }

  /**
   * Creates a generator. While it finds paths, it calls {@code progress}, from any thread, with the
   * fraction that is done.
   */
  public ChannelGenerator(DoubleConsumer progress) {
    this.progress = progress;
  }

  /** Draws the channels of one scenario. */
  public static Channels draw(Scenario scenario) {
    return new ChannelGenerator().draw(scenario, () -> {});
  }

  /**
   * Draws the channels of a scenario that has a base station and users, and no device on top of
   * another.
   *
   * @param checkpoint called often, from any thread; it may throw to abandon the work
   */
  public Channels draw(Scenario scenario, Runnable checkpoint) {

    BaseStation station = scenario.items().baseStation().orElseThrow();
    List<User> users = scenario.items().users();
    int antennas = station.array().size();
    List<ComplexVector> drawn =
        computeRows(
            links(
                ScenarioLinks.of(scenario, checkpoint, progress),
                scenario.channelSettings().seed()),
            checkpoint);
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

  /** Returns a generator with the same cached links, for use on another thread. */
  public ChannelGenerator copy() {
    ChannelGenerator copy = new ChannelGenerator();
    copy.rows = rows;
    copy.cachedLinks = cachedLinks;
    return copy;
  }

  /**
   * Returns how many links the last call of {@code draw} had to compute because they were not
   * cached.
   */
  public int computedLinkCount() {
    return computedLinkCount;
  }

  /**
   * Lists the links of each row: first from the base station's centre to the elements, then from
   * each antenna, then each user's direct link and its link from the elements.
   */
  private static List<List<LinkCoefficients>> links(ScenarioLinks links, long seed) {
    AntennaArray station = links.direct().get(0).from();
    List<LinkPaths> toPanels = links.toPanels();
    List<List<LinkCoefficients>> rows = new ArrayList<>();
    rows.add(incidentRow(toPanels, station.position(), false, seed, 0));
    for (int m = 0; m < station.grid().size(); m++) {
      rows.add(
          incidentRow(toPanels, station.grid().element(m, station.wavelengthM()), true, seed, m));
    }
    for (int i = 0; i < links.direct().size(); i++) {
      rows.add(List.of(new DirectLink(links.direct().get(i), seed)));
      rows.add(
          links.panelsTo(i).stream()
              .<LinkCoefficients>map(link -> PanelLink.toUser(link, seed))
              .toList());
    }
    return rows;
  }

  private static List<LinkCoefficients> incidentRow(
      List<LinkPaths> toPanels, Vec3 antenna, boolean riceFading, long seed, int antennaNumber) {
    return toPanels.stream()
        .<LinkCoefficients>map(
            link ->
                new PanelLink(
                    link,
                    antenna,
                    riceFading,
                    seed,
                    List.of(
                        "incident",
                        link.from().id(),
                        String.valueOf(antennaNumber),
                        link.to().id())))
        .toList();
  }

  private List<ComplexVector> computeRows(
      List<List<LinkCoefficients>> wanted, Runnable checkpoint) {
    List<LinkCoefficients> missing =
        wanted.stream()
            .flatMap(List::stream)
            .filter(link -> !cachedLinks.containsKey(link))
            .toList();
    List<ComplexVector> drawn =
        Parallel.map(
            wanted.size(),
            MULTIPLICATIONS_PER_COEFFICIENT
                * missing.stream()
                    .mapToDouble(link -> link.size() * (1.0 + link.link().paths().size() / 10.0))
                    .sum(),
            r -> row(wanted.get(r), checkpoint));
    computedLinkCount = missing.size();
    rows = new HashMap<>();
    cachedLinks = new HashMap<>();
    for (int r = 0; r < wanted.size(); r++) {
      rows.put(wanted.get(r), drawn.get(r));
      int offset = 0;
      for (LinkCoefficients link : wanted.get(r)) {
        cachedLinks.put(link, new CachedLink(drawn.get(r), offset));
        offset += link.size();
      }
    }
    return drawn;
  }

  private ComplexVector row(List<LinkCoefficients> links, Runnable checkpoint) {
    ComplexVector cachedRow = rows.get(links);
    if (cachedRow != null) {
      return cachedRow;
    }
    ComplexVector row = new ComplexVector(links.stream().mapToInt(LinkCoefficients::size).sum());
    int offset = 0;
    for (LinkCoefficients link : links) {
      checkpoint.run();
      CachedLink cached = cachedLinks.get(link);
      row.paste(
          offset,
          cached == null
              ? link.draw()
              : cached.row().slice(cached.offset(), cached.offset() + link.size()));
      offset += link.size();
    }
    return row;
  }
}
