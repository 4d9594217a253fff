package org.risdesigner.propagation.catalog;

import java.util.Optional;
import org.risdesigner.geometry.BuildingKey;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.Detail;
import org.risdesigner.propagation.GainRow;
import org.risdesigner.propagation.Places;
import org.risdesigner.scenario.ArrayDevice;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.ChannelSettings;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.task.Progress;
import org.risdesigner.task.RecentCache;

/**
 * The rows of the gain table that have been found lately for one building and one list of places. A
 * row depends only on those, the carrier and its own source.
 */
public final class KnownRows {
  /** All that the rows have in common. */
  private record Site(BuildingKey building, ChannelSettings settings, Places places) {}

  /** The textbook's path loss ignores a station's antenna, but not its offset. */
  private record Source(AntennaArray array, double offsetDb, Detail detail) {}

  private static final RecentCache<Site, RecentCache<Source, GainRow>> SITES =
      new RecentCache<>(12);

  /**
   * A site holds this many rows, beside a rough and a fine one for each of its scenario's sources.
   */
  private static final int SPARE_ROWS = 200;

  private final Scenario scenario;
  private final Places places;
  private final RecentCache<Source, GainRow> rows;

  public KnownRows(Scenario scenario, Places places, Progress progress) {
    this.scenario = scenario;
    this.places = places;
    rows =
        SITES.get(
            new Site(BuildingKey.of(scenario), scenario.channelSettings().withSeed(0), places),
            progress,
            () -> new RecentCache<>(SPARE_ROWS));
    rows.ensureCapacity(
        SPARE_ROWS + 2 * (scenario.items().stations().size() + scenario.items().panels().size()));
  }

  /** The statistical model is exact with any detail. */
  private Source sourceOf(ArrayDevice device, Detail detail) {
    return new Source(
        AntennaArray.sending(device, scenario.radio()),
        device instanceof BaseStation station ? station.offsetDb() : 0,
        scenario.channelSettings().isTraced() ? detail : Detail.FINE);
  }

  /** Returns a row if it is at hand. */
  public Optional<GainRow> ifKnown(ArrayDevice device, Detail detail) {
    return rows.ifPresent(sourceOf(device, detail));
  }

  /** Returns a row, and finds it if need be. */
  public GainRow get(ArrayDevice device, Detail detail, Progress progress) {
    Source source = sourceOf(device, detail);
    return rows.get(
        source,
        progress,
        () ->
            ModelCatalog.of(
                    scenario.items().find(device.id()).equals(Optional.of(device))
                        ? scenario
                        : scenario.with(device),
                    progress)
                .gainsFrom(source.array(), places, detail));
  }
}
