package org.risdesigner.propagation.mean;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risdesigner.geometry.BuildingGeometry;
import org.risdesigner.geometry.SurfaceGrid;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.Detail;
import org.risdesigner.propagation.Places;
import org.risdesigner.propagation.paths.Endpoint;
import org.risdesigner.scenario.Extent;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

/**
 * The cells from which each place reads the rays' tracks: those round it that are in its sight.
 * They depend only on the building, so all sources share them.
 */
public final class PlaceCells {
  /** A place reads a square of cells with this side, which has one bit for each in a long. */
  private static final int SIDE = 2 * TrackLayer.MARGIN_CELLS;

  /** Places whose heights round to the same multiple of this share a layer. */
  private static final double HEIGHT_STEP_M = 0.2;

  private static final double CELL_M = 0.25;

  /**
   * A place that sees no cell gets cells this small, if at least the share below of all places are
   * in such nooks. The few slivers of a map are not worth another layer.
   */
  private static final double NOOK_CELL_M = 0.1;

  private static final double LEAST_NOOK_SHARE = 0.01;

  /**
   * Rows that are not fine have few rays, so in a large room their cells are up to twice as wide,
   * with this many across the room.
   */
  private static final int COARSE_CELLS_ACROSS = 100;

  /**
   * What the places of one layer have in common.
   *
   * @param betweenTops says between which of the surfaces' tops they lie, so that no ceiling or
   *     table top parts them
   * @param amongWalls on a site that is too wide for small cells, whether they lie within the box
   *     round all walls and obstacles
   */
  private record LayerKey(long heightStep, int betweenTops, boolean amongWalls) {}

  private final Places places;

  private final List<TrackLayer> layers = new ArrayList<>();
  private final Endpoint[] ends;
  private final int[] layerOf;
  private final long[] inSight;

  /** For each kernel and place, the weighted volume of the cells in sight. */
  private final Map<Kernel, float[]> volumes = new EnumMap<>(Kernel.class);

  public PlaceCells(BuildingGeometry building, Places places, Detail detail, Progress progress) {
    double cellM =
        detail == Detail.FINE
            ? CELL_M
            : Math.max(
                CELL_M,
                Math.min(2 * CELL_M, building.room().size().length() / COARSE_CELLS_ACROSS));
    this.places = places;
    AntennaArray antenna = places.antenna(building.wavelengthM());
    ends = new Endpoint[places.size()];
    layerOf = new int[places.size()];
    inSight = new long[places.size()];

    for (int place = 0; place < places.size(); place++) {
      progress.checkpoint();
      ends[place] = Endpoint.target(antenna.at(places.points().get(place)), building);
    }
    addLayers(building, IntStream.range(0, ends.length).boxed().toList(), cellM, progress);
    for (double smallerM : new double[] {CELL_M, NOOK_CELL_M}) {
      List<Integer> nooks =
          IntStream.range(0, ends.length).filter(place -> inSight[place] == 0).boxed().toList();
      if (detail != Detail.ROUGH
          && smallerM < cellM
          && nooks.size() >= LEAST_NOOK_SHARE * ends.length) {
        addLayers(building, nooks, smallerM, progress);
      }
    }
    for (Kernel kernel : Kernel.values()) {
      volumes.put(kernel, volumesOf(kernel, progress));
    }
  }

  private void addLayers(
      BuildingGeometry building, List<Integer> some, double cellM, Progress progress) {
    if (some.isEmpty()) {
      return;
    }
    double[] tops =
        building.surfaces().stream().mapToDouble(TrackLayer::topOf).distinct().sorted().toArray();
    Vec2 site = Extent.around(some.stream().map(place -> ends[place].point().floor())).size();
    boolean wide = TrackLayer.cellFor(site, cellM) > cellM;
    Function<Integer, LayerKey> keyOf =
        place -> {
          Vec3 point = ends[place].point();
          return new LayerKey(
              Math.round(point.z() / HEIGHT_STEP_M),
              Arrays.binarySearch(tops, point.z()),
              wide && building.grid().covers(point.floor()));
        };
    Map<LayerKey, List<Integer>> groups =
        some.stream()
            .collect(Collectors.groupingBy(keyOf, LinkedHashMap::new, Collectors.toList()));
    groups.forEach(
        (key, group) -> {
          TrackLayer layer =
              new TrackLayer(
                  building,
                  Extent.around(group.stream().map(place -> ends[place].point().floor())),
                  ends[group.get(0)].point().z(),
                  cellM);
          for (int place : group) {
            progress.checkpoint();
            layerOf[place] = layers.size();
            inSight[place] = cellsInSight(building.grid(), layer, ends[place].point());
          }
          layers.add(layer);
        });
  }

  private static int firstOf(double grid) {
    return (int) Math.round(grid) - SIDE / 2;
  }

  private static long cellsInSight(SurfaceGrid grid, TrackLayer layer, Vec3 point) {
    Vec2 at = layer.gridOf(point.floor());
    int left = firstOf(at.x());
    int bottom = firstOf(at.y());
    long uncut = 0;
    for (int bit = 0; bit < SIDE * SIDE; bit++) {
      int column = left + bit % SIDE;
      int row = bottom + bit / SIDE;
      uncut |= layer.isUncut(column, row) ? 1L << bit : 0;
    }
    long seen = 0;
    for (long rest = uncut; rest != 0 && uncut != -1; rest &= rest - 1) {
      int bit = Long.numberOfTrailingZeros(rest);
      seen |=
          grid.isClear(point, layer.centreOf(left + bit % SIDE, bottom + bit / SIDE))
              ? 1L << bit
              : 0;
    }
    return uncut == -1 ? uncut : seen;
  }

  Places places() {
    return places;
  }

  List<TrackLayer> layers() {
    return layers;
  }

  Endpoint end(int place) {
    return ends[place];
  }

  int layerOf(int place) {
    return layerOf[place];
  }

  private float[] volumesOf(Kernel kernel, Progress progress) {
    List<float[]> ofCells = layers.stream().map(layer -> layer.volumesM3(kernel.halfM())).toList();
    float[] ofPlaces = new float[ends.length];
    for (int place = 0; place < ends.length; place++) {
      progress.checkpoint();
      ofPlaces[place] = (float) weightedSum(place, ofCells.get(layerOf[place]), kernel);
    }
    return ofPlaces;
  }

  /** Returns the sum of a layer's values round a place, per cubic metre. */
  double density(int place, float[] values, Kernel kernel) {
    double sum = weightedSum(place, values, kernel);
    return sum > 0 ? sum / Objects.requireNonNull(volumes.get(kernel))[place] : 0;
  }

  private double weightedSum(int place, float[] values, Kernel kernel) {
    TrackLayer layer = layers.get(layerOf[place]);
    Vec2 at = layer.gridOf(ends[place].point().floor());
    double x = at.x();
    double y = at.y();
    int left = firstOf(x);
    int bottom = firstOf(y);
    double sum = 0;
    for (long rest = inSight[place]; rest != 0; rest &= rest - 1) {
      int bit = Long.numberOfTrailingZeros(rest);
      int column = left + bit % SIDE;
      int row = bottom + bit / SIDE;
      sum +=
          kernel.weight(column + 0.5 - x, row + 0.5 - y) * values[row * layer.columns() + column];
    }
    return sum;
  }

  /** Returns those of the sixteen nearest cells that are in a place's sight. */
  IntStream nearestCells(int place) {
    TrackLayer layer = layers.get(layerOf[place]);
    Vec2 at = layer.gridOf(ends[place].point().floor());
    return IntStream.range(0, 16)
        .map(k -> (SIDE / 2 - 2 + k / 4) * SIDE + SIDE / 2 - 2 + k % 4)
        .filter(bit -> (inSight[place] >>> bit & 1) != 0)
        .map(
            bit -> (firstOf(at.y()) + bit / SIDE) * layer.columns() + firstOf(at.x()) + bit % SIDE);
  }
}
