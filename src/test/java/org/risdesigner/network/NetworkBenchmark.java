package org.risdesigner.network;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.risdesigner.Fixtures;
import org.risdesigner.coverage.CoverageQuantity;
import org.risdesigner.coverage.GainTable;
import org.risdesigner.coverage.MapGrid;
import org.risdesigner.coverage.MapSettings;
import org.risdesigner.coverage.SignalLevels;
import org.risdesigner.engine.AssessRequest;
import org.risdesigner.engine.Engine;
import org.risdesigner.engine.VerdictRequest;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.propagation.Detail;
import org.risdesigner.propagation.Places;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Item;
import org.risdesigner.scenario.ItuMaterial;
import org.risdesigner.scenario.PlanningSettings;
import org.risdesigner.scenario.Radio;
import org.risdesigner.scenario.RadioPreset;
import org.risdesigner.scenario.RadioSystem;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Slab;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.scenario.Zone;
import org.risdesigner.task.Progress;
import org.risdesigner.text.NumberText;

/**
 * Measures the network model against ns-3 and brute force, and times the verdict against the map.
 * Run by bench/run.
 */
public final class NetworkBenchmark {

  private static final int ROUNDS = 7;

  private NetworkBenchmark() {}

  /** Prints a line for each measurement. */
  public static void main(String[] args) throws IOException {
    DescriptiveStatistics ns3 = new DescriptiveStatistics(Networks.ratiosToNs3());
    System.out.printf(
        Locale.ROOT,
        "%d networks: %.2f of ns-3 in the median, from %.2f to %.2f%n",
        ns3.getN(),
        ns3.getPercentile(50),
        ns3.getMin(),
        ns3.getMax());
    for (RadioSystem system : List.of(RadioSystem.WIFI, RadioSystem.FIVE_G)) {
      DescriptiveStatistics excess =
          new DescriptiveStatistics(
              IntStream.range(100, 200)
                  .mapToDouble(
                      seed -> ChannelPlanTest.excess(Networks.WIFI.withSystem(system), seed))
                  .toArray());
      System.out.printf(
          Locale.ROOT,
          "%s channels: the highest airtime is %.2f of the least in the median, %.2f at 95%%, and"
              + " at most %.2f%n",
          system.label(),
          excess.getPercentile(50),
          excess.getPercentile(95),
          excess.getMax());
    }
    Scenario floor =
        ScenarioReader.read("campus", Fixtures.resource("/reference/campus-cover.json"));
    Scenario campus =
        floor
            .withRadio(RadioPreset.WIFI_5.applyTo(floor.radio()))
            .withPlanning(PlanningSettings.DEFAULT)
            .with(
                floor.items().zones().stream()
                    .map(
                        zone ->
                            zone.withUsers(30).withTarget(Networks.mbps(5)).withMinLevelDbm(null))
                    .toList());
    for (int stations : new int[] {1, 4, 10}) {
      againstMap(
          "300 users on the campus floor, " + NumberText.counted(stations, "station"),
          withStations(campus, stations),
          ROUNDS);
    }
    Scenario offices = withStations(offices(10, 10), 100);
    Places places =
        new Places(
            offices.items().zones().stream()
                .flatMap(zone -> ZonePlaces.of(offices, zone, 10).stream())
                .toList(),
            0);
    SignalLevels dense =
        SignalLevels.of(
            offices,
            GainTable.of(offices, places, Detail.FINE, Progress.NONE)::rowOf,
            Progress.NONE);
    SignalLevels fine =
        SignalLevels.of(
            offices,
            GainTable.of(offices, offices.items().stations(), places, Detail.FINE, Progress.NONE)
                ::rowOf,
            Progress.NONE);
    DescriptiveStatistics offDb =
        new DescriptiveStatistics(
            IntStream.range(0, places.size())
                .mapToDouble(
                    place -> Math.abs(Decibels.of(dense.secondW(place) / fine.secondW(place))))
                .toArray());
    System.out.printf(
        Locale.ROOT,
        "100 stations with fewer rays: the second-best level is %.2f dB off in the median, and %.2f"
            + " at 95%%%n",
        offDb.getPercentile(50),
        offDb.getPercentile(95));
    againstMap(
        "10,000 users and 1,000 stations on 49,000 m²", withStations(offices(40, 25), 1000), 1);
  }

  /** Returns a floor of brick rooms, each 7 m square and with ten users. */
  private static Scenario offices(int columns, int rows) {
    Slab brick = new Slab(ItuMaterial.BRICK, 0.12, 3);
    List<Item> items = new ArrayList<>();
    for (int room = 0; room < columns * rows; room++) {
      Vec2 low = new Vec2(room % columns, Math.floorDiv(room, columns)).times(7);
      items.add(Fixtures.wall(items.size(), low.x(), low.y(), low.x() + 7, low.y(), brick));
      items.add(Fixtures.wall(items.size(), low.x(), low.y(), low.x(), low.y() + 7, brick));
      items.add(
          Zone.of(
              "zone-" + room,
              "Room " + room,
              Zone.rectangle(low, low.plus(new Vec2(7, 7))),
              1,
              10,
              Networks.mbps(2)));
    }
    return Scenario.BLANK
        .withRadio(RadioPreset.WIFI_5.applyTo(Radio.DEFAULT))
        .withRoom(Scenario.BLANK.room().withSize(new Vec3(7 * columns, 7 * rows, 3)))
        .with(items);
  }

  private static Scenario withStations(Scenario floor, int count) {
    List<Zone> zones = floor.items().zones();
    return floor
        .withItems(
            floor
                .items()
                .without(
                    floor.items().stations().stream()
                        .map(BaseStation::id)
                        .collect(Collectors.toSet())))
        .with(
            IntStream.range(0, count)
                .mapToObj(
                    s ->
                        RadioPreset.WIFI_5
                            .equip(Networks.station(s, 0, 1))
                            .withPosition(
                                zones.get(s * zones.size() / count).innermostPoint().at(2.7)))
                .toList());
  }

  /** Each run has a carrier of its own, so that it finds nothing that another has traced. */
  private static void againstMap(String title, Scenario scenario, int rounds) {
    List<Consumer<Scenario>> tasks =
        List.of(
            own ->
                SignalMap.of(
                    new MapSettings(CoverageQuantity.LEVEL, OptionalInt.empty(), 1),
                    own,
                    MapGrid.cellsAlong(own.room()),
                    Detail.FINE,
                    Progress.NONE),
            own -> Engine.forOneCommand().run(new VerdictRequest(own), Progress.NONE),
            own ->
                Engine.forOneCommand()
                    .run(new AssessRequest(own, NetworkModel.usualDrops(own)), Progress.NONE));
    double[][] seconds = new double[tasks.size()][rounds];
    for (int run = 0; run < rounds * tasks.size(); run++) {
      Scenario own =
          scenario.withRadio(
              scenario
                  .radio()
                  .withCarrierGhz(5.5 + 1e-6 * (run + 100 * scenario.items().stations().size())));
      long started = System.nanoTime();
      tasks.get(run % tasks.size()).accept(own);
      seconds[run % tasks.size()][run / tasks.size()] = (System.nanoTime() - started) / 1e9;
    }
    double[] medians =
        Stream.of(seconds).mapToDouble(times -> StatUtils.percentile(times, 50)).toArray();
    System.out.printf(
        Locale.ROOT,
        "%s: the verdict takes %.2f of the map's %.2f s, and %.2f with the least powers%n",
        title,
        medians[1] / medians[0],
        medians[0],
        medians[2] / medians[0]);
  }
}
