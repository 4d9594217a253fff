package org.risdesigner.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.risdesigner.linalg.ComplexMatrix;
import org.risdesigner.linalg.ComplexVector;
import org.risdesigner.linalg.Parallel;
import org.risdesigner.propagation.CloseAntennas;
import org.risdesigner.propagation.FadingMix;
import org.risdesigner.propagation.LinkPaths;
import org.risdesigner.propagation.catalog.ScenarioLinks;
import org.risdesigner.scenario.Amplifier;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Panel;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Subbands;
import org.risdesigner.scenario.User;
import org.risdesigner.task.Progress;

/**
 * Draws scenarios' channels. Each link's fading comes from a stream keyed by the seed and the ids
 * of its two ends, so no edit to one device changes the draws of another, unless they share their
 * fading as {@link FadingMix} and {@link CloseAntennas} say.
 *
 * <p>A generator remembers its last channels, and computes again only the links that have changed.
 * Only one thread at a time may use it.
 */
public final class ChannelGenerator {
  /** Drawing a coefficient takes about as long as this many multiplications. */
  private static final double MULTIPLICATIONS_PER_COEFFICIENT = 200;

  /** The row, in each subband, that holds a link's coefficients, and the index of the first. */
  private record CachedLink(List<ComplexVector> row, int offset) {}

  private Map<List<LinkCoefficients>, List<ComplexVector>> rows = Map.of();
  private Map<LinkCoefficients, CachedLink> cachedLinks = Map.of();
  private int computedLinkCount;

  /** Draws the channels of one scenario at its carrier. */
  public static Channels draw(Scenario scenario) {
    return new ChannelGenerator()
        .draw(scenario.withRadio(scenario.radio().withSubbands(1)), Progress.NONE)
        .get(0);
  }

  /**
   * Draws the channels in each subband of a scenario that has a base station and users, and no
   * device on top of another. The antennas of several base stations stand side by side.
   */
  public List<Channels> draw(Scenario scenario, Progress progress) {

    ScenarioLinks links = ScenarioLinks.of(scenario, progress);
    List<User> users = scenario.items().users();
    int antennas =
        links.stations().stream().mapToInt(station -> station.array().grid().size()).sum();
    List<List<ComplexVector>> drawn = computeRows(rows(scenario, links), progress);
    int elements = scenario.items().elementCount();
    double[] noise = new double[users.size()];
    Arrays.fill(noise, Decibels.toWatts(scenario.radio().noiseDbm()));
    Tiling tiling = Tiling.of(scenario);
    double[] elementNoise = elementNoiseW(scenario);
    return IntStream.range(0, scenario.band().count())
        .mapToObj(
            f ->
                new Channels(
                    new ComplexMatrix(
                        users.size(), antennas, i -> drawn.get(1 + antennas + 2 * i).get(f)),
                    new ComplexMatrix(antennas, elements, m -> drawn.get(1 + m).get(f)),
                    new ComplexMatrix(
                        users.size(), elements, i -> drawn.get(2 + antennas + 2 * i).get(f)),
                    drawn.get(0).get(0),
                    noise,
                    tiling,
                    elementNoise,
                    List.of()))
        .toList();
  }

  private static double[] elementNoiseW(Scenario scenario) {
    List<Panel> panels = scenario.items().panels();
    return panels.stream().allMatch(panel -> panel.amplifier() == null)
        ? new double[0]
        : panels.stream()
            .flatMapToDouble(
                panel -> {
                  Amplifier amplifier = panel.amplifier();
                  double noiseW = amplifier == null ? 0 : amplifier.noiseW(scenario.radio());
                  return DoubleStream.generate(() -> noiseW).limit(panel.array().size());
                })
            .toArray();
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
   * Lists the links of each row: first to each panel from the centre of the base station that
   * lights it best, then from each antenna, then each user's direct links and its links from the
   * panels.
   */
  private static List<List<LinkCoefficients>> rows(Scenario scenario, ScenarioLinks links) {
    long seed = scenario.channelSettings().seed();
    Subbands band = scenario.band();
    Function<LinkPaths, CloseAntennas> close = links.closeAntennas();
    List<List<LinkCoefficients>> rows = new ArrayList<>();
    rows.add(
        rowOf(
            IntStream.range(0, links.fromPanels().size()).mapToObj(links::strongestTo).toList(),
            link -> PanelLink.fromCentre(link, seed)));
    for (ScenarioLinks.Station station : links.stations()) {
      IntStream.range(0, station.array().grid().size())
          .forEach(
              m ->
                  rows.add(
                      rowOf(
                          station.toPanels(),
                          link -> PanelLink.fromAntenna(link, m, close.apply(link), seed, band))));
    }
    Function<String, FadingMix> fading = FadingMix.ofUsers(scenario);
    List<User> users = scenario.items().users();
    for (int i = 0; i < users.size(); i++) {
      FadingMix mix = fading.apply(users.get(i).id());
      rows.add(
          rowOf(
              links.stationsTo(i),
              link -> new DirectLink(link, close.apply(link), seed, mix, band)));
      rows.add(rowOf(links.panelsTo(i), link -> PanelLink.toUser(link, seed, mix, band)));
    }
    return rows;
  }

  private static List<LinkCoefficients> rowOf(
      List<LinkPaths> links, Function<LinkPaths, LinkCoefficients> coefficients) {
    return links.stream().map(coefficients).toList();
  }

  private List<List<ComplexVector>> computeRows(
      List<List<LinkCoefficients>> wanted, Progress progress) {
    List<LinkCoefficients> missing =
        wanted.stream()
            .flatMap(List::stream)
            .filter(link -> !cachedLinks.containsKey(link))
            .toList();
    AtomicInteger done = new AtomicInteger();
    List<List<ComplexVector>> drawn =
        Parallel.map(
            wanted.size(),
            MULTIPLICATIONS_PER_COEFFICIENT
                * missing.stream()
                    .mapToDouble(link -> link.size() * (1.0 + link.link().paths().size() / 10.0))
                    .sum(),
            r -> {
              List<ComplexVector> row = row(wanted.get(r), progress);
              progress.report(
                  "drawing the channels", (double) done.incrementAndGet() / wanted.size());
              return row;
            });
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

  private List<ComplexVector> row(List<LinkCoefficients> links, Progress progress) {
    List<ComplexVector> cachedRow = rows.get(links);
    return cachedRow != null
        ? cachedRow
        : joined(links.stream().map(link -> coefficients(link, progress)).toList());
  }

  /** Joins the coefficients of several links into one row for each subband. */
  static List<ComplexVector> joined(List<List<ComplexVector>> links) {
    if (links.isEmpty()) {
      return Collections.nCopies(Radio.MAX_SUBBANDS, new ComplexVector(0));
    }
    return links.size() == 1
        ? links.get(0)
        : IntStream.range(0, links.get(0).size())
            .mapToObj(f -> ComplexVector.concat(links.stream().map(link -> link.get(f)).toList()))
            .toList();
  }

  private List<ComplexVector> coefficients(LinkCoefficients link, Progress progress) {
    progress.checkpoint();
    CachedLink cached = cachedLinks.get(link);
    return cached == null
        ? link.draw(progress)
        : cached.row().stream()
            .map(row -> row.slice(cached.offset(), cached.offset() + link.size()))
            .toList();
  }
}
