package org.risdesigner.planning.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.risdesigner.coverage.GainTable;
import org.risdesigner.coverage.SignalLevels;
import org.risdesigner.propagation.Detail;
import org.risdesigner.propagation.Places;
import org.risdesigner.scenario.Extent;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Zone;
import org.risdesigner.task.Progress;

/** The rates that a lone user gets all over each zone, as the service map has them. */
public final class ZoneRates {
  /** A zone is sampled on a square grid of about this many points. */
  private static final int POINTS = 150;

  /** The grid over a thin zone's bounding box has at most this many lines each way. */
  private static final int MAX_LINES = 400;

  private ZoneRates() {}

  /** Returns the figures of each zone. */
  public static List<DesignFigures.InZone> of(Scenario scenario, Progress progress) {
    if (scenario.items().zones().isEmpty()) {
      return List.of();
    }
    List<Zone> zones = scenario.items().zones();
    List<List<Vec3>> spots = zones.stream().map(zone -> spots(scenario, zone)).toList();
    Places places =
        new Places(spots.stream().flatMap(List::stream).toList(), User.DEFAULT_GAIN_DBI);
    SignalLevels levels =
        new SignalLevels(
            scenario,
            GainTable.of(scenario, places, Detail.FINE, progress.quiet()),
            progress.quiet());
    List<DesignFigures.InZone> figures = new ArrayList<>();
    for (int z = 0, first = 0; z < zones.size(); first += spots.get(z++).size()) {
      figures.add(
          of(
              scenario,
              zones.get(z),
              IntStream.range(first, first + spots.get(z).size())
                  .mapToDouble(place -> levels.loneUserSnr(place, true))
                  .sorted()
                  .toArray()));
    }
    return figures;
  }

  /** Sums up the SNRs at a zone's spots, which are sorted. */
  private static DesignFigures.InZone of(Scenario scenario, Zone zone, double[] snr) {
    double target = zone.target().sinr(scenario.radio());
    return new DesignFigures.InZone(
        zone.name(),
        (double) Arrays.stream(snr).filter(value -> value >= target).count() / snr.length,
        scenario.radio().bitsPerSecond(snr[(snr.length - 1) / 2]),
        scenario.radio().bitsPerSecond(snr[(snr.length - 1) / 20]));
  }

  /** A zone that is too thin for the grid is sampled where a drop puts its users. */
  private static List<Vec3> spots(Scenario scenario, Zone zone) {
    Extent bounds = zone.bounds();
    double step = Math.sqrt(zone.areaM2() / POINTS);
    int columns = (int) Math.min(MAX_LINES, Math.ceil(bounds.size().x() / step));
    int rows = (int) Math.min(MAX_LINES, Math.ceil(bounds.size().y() / step));
    List<Vec3> spots =
        IntStream.range(0, columns * rows)
            .mapToObj(
                k ->
                    bounds
                        .low()
                        .plus(
                            new Vec2(
                                (k % columns + 0.5) * bounds.size().x() / columns,
                                (Math.floorDiv(k, columns) + 0.5) * bounds.size().y() / rows)))
            .filter(zone::contains)
            .map(spot -> spot.at(zone.heightM()))
            .filter(scenario::isFreeForUser)
            .toList();
    return spots.isEmpty()
        ? scenario
            .withoutZones()
            .withUsers(List.of())
            .with(zone)
            .withDrop()
            .items()
            .users()
            .stream()
            .map(User::position)
            .toList()
        : spots;
  }
}
