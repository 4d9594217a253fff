package org.risdesigner.coverage;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.risdesigner.Fixtures;
import org.risdesigner.chart.MapPicture;
import org.risdesigner.geometry.BuildingGeometry;
import org.risdesigner.geometry.Edge;
import org.risdesigner.geometry.EdgeFinder;
import org.risdesigner.io.scenario.ScenarioReader;
import org.risdesigner.network.SignalMap;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.Detail;
import org.risdesigner.propagation.Places;
import org.risdesigner.propagation.PropagationModel;
import org.risdesigner.propagation.catalog.ModelCatalog;
import org.risdesigner.propagation.mean.PlaceCells;
import org.risdesigner.propagation.mean.RowTracer;
import org.risdesigner.propagation.paths.Endpoint;
import org.risdesigner.propagation.tail.SurfacePatches;
import org.risdesigner.propagation.tail.TailReceiver;
import org.risdesigner.propagation.tail.TailSource;
import org.risdesigner.scenario.BaseStation;
import org.risdesigner.scenario.Decibels;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.TraceSettings;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

/**
 * Measures the gain table. With scenario files it prints a line of JSON for each, for {@code
 * bench/gains.py}. Without, it times tenfold inputs.
 */
public final class GainBenchmark {
  private static final int RANDOM_PLACES = 300;
  private static final int MOST_STATIONS = 4;
  private static final double CELL_M = 0.5;
  private static final int MANY_SOURCE_RAYS = 2_000_000;
  private static final int MANY_RECEIVER_RAYS = 1 << 15;

  private static final AtomicInteger CARRIERS = new AtomicInteger();

  private GainBenchmark() {}

  public static void main(String[] files) {
    ForkJoinPool oneThread = new ForkJoinPool(1);
    for (String file : files) {
      Scenario whole = ScenarioReader.read(Path.of(file));
      Scenario few =
          whole.withItems(
              whole
                  .items()
                  .without(
                      whole.items().stations().stream()
                          .skip(MOST_STATIONS)
                          .map(BaseStation::id)
                          .collect(Collectors.toSet())));
      Map<String, Object> figures = new LinkedHashMap<>(errors(few));
      oneThread
          .submit(
              () -> {
                figures.putAll(rows(few));
                figures.put("first_map_ms", firstMapMs(whole));
              })
          .join();
      System.out.println(new ObjectMapper().valueToTree(figures).toString());
    }
    if (files.length == 0) {
      oneThread.submit(GainBenchmark::tenfold).join();
    }
  }

  private static List<Double> medianAnd95(DescriptiveStatistics sizes) {
    return List.of(sizes.getPercentile(50), sizes.getPercentile(95));
  }

  /**
   * The tracer's tail has a sampling error of its own, so both are also held against a tail of many
   * more rays.
   */
  private static Map<String, Object> errors(Scenario scenario) {
    Places places = TableErrors.randomPlaces(scenario, RANDOM_PLACES);
    double[] tableDb = TableErrors.tableDb(scenario, places);
    double[] linksDb = TableErrors.linksDb(scenario, places);
    double[] closerDb =
        TableErrors.linksDb(scenario.withTracing(tracing -> tracing.withTail(false)), places);
    BuildingGeometry building =
        new BuildingGeometry(scenario.room(), scenario.radio(), scenario.items());
    SurfacePatches patches = new SurfacePatches(building, Progress.NONE);
    TraceSettings settings = scenario.channelSettings().tracing();
    List<TailSource> sources =
        scenario.items().stations().parallelStream()
            .map(
                station ->
                    new TailSource(
                        building,
                        patches,
                        settings,
                        Endpoint.source(AntennaArray.of(station, scenario.radio()), building),
                        MANY_SOURCE_RAYS,
                        Progress.NONE))
            .toList();
    IntStream.range(0, places.size())
        .parallel()
        .forEach(
            place -> {
              TailReceiver receiver =
                  new TailReceiver(
                      building,
                      patches,
                      settings,
                      Endpoint.target(
                          places.antenna(building.wavelengthM()).at(places.points().get(place)),
                          building),
                      MANY_RECEIVER_RAYS,
                      Progress.NONE);
              for (int s = 0, k = place; s < sources.size(); s++, k += places.size()) {
                closerDb[k] =
                    Decibels.of(
                        Decibels.toRatio(closerDb[k]) + receiver.tailFrom(sources.get(s)).gain());
              }
            });
    return Map.of(
        "table_to_paths_db",
        medianAnd95(TableErrors.between(tableDb, linksDb)),
        "table_to_many_rays_db",
        medianAnd95(TableErrors.between(tableDb, closerDb)),
        "paths_to_many_rays_db",
        medianAnd95(TableErrors.between(linksDb, closerDb)));
  }

  private static Places cellsOf(Scenario scenario, double cellM) {
    Vec3 size = scenario.room().size();
    MapGrid grid =
        MapGrid.of(scenario.room(), (int) Math.ceil(Math.max(size.x(), size.y()) / cellM));
    return new Places(
        IntStream.range(0, grid.count()).mapToObj(cell -> grid.centre(cell).at(1)).toList(), 0);
  }

  /**
   * The noise is the difference between two seeds, for antennas of 0 dBi. The first round only
   * warms up.
   */
  private static Map<String, Object> rows(Scenario scenario) {
    BuildingGeometry building =
        new BuildingGeometry(scenario.room(), scenario.radio(), scenario.items());
    List<Edge> edges = EdgeFinder.edgesOf(building);
    SurfacePatches patches = new SurfacePatches(building, Progress.NONE);
    PlaceCells cells =
        new PlaceCells(building, cellsOf(scenario, CELL_M), Detail.FINE, Progress.NONE);
    IntFunction<double[]> withSeed =
        seed ->
            scenario.items().stations().stream()
                .flatMapToDouble(
                    station ->
                        TableErrors.decibels(
                            new RowTracer(
                                    building,
                                    scenario.channelSettings().tracing(),
                                    edges,
                                    patches,
                                    seed)
                                .trace(
                                    AntennaArray.of(station, scenario.radio()).withUnitGain(),
                                    cells,
                                    Detail.FINE,
                                    Progress.NONE)))
                .toArray();
    withSeed.apply(0);
    long started = System.nanoTime();
    double[] first = withSeed.apply(1);
    double[] second = withSeed.apply(2);
    return Map.of(
        "row_ms",
        (System.nanoTime() - started) / 2e6 / scenario.items().stations().size(),
        "noise_db",
        medianAnd95(TableErrors.between(first, second)));
  }

  /** Times all that the window does for a step of a drag, up to the coloured picture. */
  private static double firstMapMs(Scenario scenario) {
    MapSettings settings = new MapSettings(CoverageQuantity.LEVEL, OptionalInt.empty(), 1);
    BaseStation station = scenario.items().stations().get(0);
    DescriptiveStatistics lastMs = new DescriptiveStatistics(40);
    for (int step = 0; step < 160; step++) {
      Scenario dragged =
          scenario.with(
              station.withPosition(
                  station.position().plus(station.array().heading().times(0.01 * step).at(0))));
      long started = System.nanoTime();
      MapPicture.of(
          SignalMap.of(
              settings, dragged, MapGrid.cellsAlong(scenario.room()), Detail.ROUGH, Progress.NONE),
          1);
      lastMs.addValue((System.nanoTime() - started) / 1e6);
    }
    return lastMs.getPercentile(50);
  }

  private static Scenario withStations(Scenario floor, int count) {
    return floor.with(
        TableErrors.randomPlaces(floor, count).points().stream()
            .skip(1)
            .map(
                point ->
                    Fixtures.station(point.x(), point.y(), 1).withIdentity(point.toString(), "AP"))
            .toList());
  }

  private static void tenfold() {
    Scenario small = Fixtures.officeFloor(7, 7);
    Places places = TableErrors.randomPlaces(small, 10_000);
    cost(withStations(small, 4), places);
    double[] base = cost(small, places);
    Scenario large = Fixtures.officeFloor(23, 23);
    print(
        large.items().walls().size() + " walls against " + small.items().walls().size(),
        cost(large, TableErrors.randomPlaces(large, 10_000)),
        base);
    print("10 stations against 1", cost(withStations(small, 10), places), base);
    print(
        "100,000 places against 10,000",
        cost(small, TableErrors.randomPlaces(small, 100_000)),
        base);
  }

  private static void print(String what, double[] cost, double[] base) {
    System.out.printf(
        Locale.ROOT,
        "%s: %.1f times the time, %.1f times the memory%n",
        what,
        cost[0] / base[0],
        cost[1] / base[1]);
  }

  /** Returns the nanoseconds of a table from nothing, and all the bytes that it allocates. */
  private static double[] cost(Scenario floor, Places places) {
    // A carrier that has not been used yet keeps anything from being remembered.
    Scenario scenario =
        floor.withRadio(floor.radio().withCarrierGhz(5 + 1e-6 * CARRIERS.incrementAndGet()));
    long before = allocatedBytes();
    long started = System.nanoTime();
    PropagationModel model = ModelCatalog.of(scenario);
    scenario
        .items()
        .stations()
        .forEach(
            station ->
                model.gainsFrom(AntennaArray.of(station, scenario.radio()), places, Detail.FINE));
    long nanos = System.nanoTime() - started;
    return new double[] {nanos, allocatedBytes() - before};
  }

  private static long allocatedBytes() {
    return ((ThreadMXBean) ManagementFactory.getThreadMXBean()).getCurrentThreadAllocatedBytes();
  }
}
