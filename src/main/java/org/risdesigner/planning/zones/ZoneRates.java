package org.risdesigner.planning.zones;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.risdesigner.channel.ChannelGenerator;
import org.risdesigner.channel.ServiceField;
import org.risdesigner.job.ScenarioJob;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Extent;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Zone;
import org.risdesigner.task.Progress;
import org.risdesigner.task.TaskRunner;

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
    ServiceField field =
        new ScenarioJob(scenario).serviceField(new ChannelGenerator(), progress.quiet());
    return scenario.items().zones().stream()
        .map(zone -> of(scenario, zone, field, progress))
        .toList();
  }

  private static DesignFigures.InZone of(
      Scenario scenario, Zone zone, ServiceField field, Progress progress) {
    List<Vec3> spots = spots(scenario, zone);
    User receiver = User.of("spot", "Spot", Vec2.ZERO.at(0), zone.target());
    double snrPerGain = Decibels.toRatio(scenario.budgetDbm() - scenario.radio().noiseDbm());
    double[] snr =
        TaskRunner.of(progress.quiet())
            .map("mapping the zones", spots.size(), (k, quiet) -> field.at(receiver, spots.get(k)))
            .stream()
            .flatMap(Optional::stream)
            .mapToDouble(gains -> gains.total() * snrPerGain)
            .sorted()
            .toArray();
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
