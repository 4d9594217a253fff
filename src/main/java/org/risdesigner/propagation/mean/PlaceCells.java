package org.risdesigner.propagation.mean;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.risdesigner.geometry.BuildingGeometry;
import org.risdesigner.geometry.SurfaceGrid;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.Detail;
import org.risdesigner.propagation.Places;
import org.risdesigner.propagation.paths.Endpoint;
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
   * Rows that are not fine have few rays, so in a large room their cells are up to twice as wide,
   * with this many across the room.
   */
  private static final int COARSE_CELLS_ACROSS = 100;

  private record LayerKey(long heightStep, double cellM) {}

  private final Places places;
  private final Map<LayerKey, Integer> layerNumbers = new HashMap<>();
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
      findCells(building, place, cellM);
      if (inSight[place] == 0 && detail == Detail.MEDIUM) {
        // The place lies in a nook that is too narrow for wide cells.
        findCells(building, place, CELL_M);
      }
    }
    for (Kernel kernel : Kernel.values()) {
      volumes.put(kernel, volumesOf(kernel, progress));
    }
  }

  private void findCells(BuildingGeometry building, int place, double cellM) {
    Vec3 point = ends[place].point();
    layerOf[place] =
        layerNumbers.computeIfAbsent(
            new LayerKey(Math.round(point.z() / HEIGHT_STEP_M), cellM),
            key -> {
              layers.add(new TrackLayer(building, point.z(), cellM));
              return layers.size() - 1;
            });
    inSight[place] = cellsInSight(building.grid(), layers.get(layerOf[place]), point);
  }

  private static int firstOf(double grid) {
    return (int) Math.round(grid) - SIDE / 2;
  }

  private static long cellsInSight(SurfaceGrid grid, TrackLayer layer, Vec3 point) {
    int left = firstOf(layer.gridOf(point.x()));
    int bottom = firstOf(layer.gridOf(point.y()));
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
    double x = layer.gridOf(ends[place].point().x());
    double y = layer.gridOf(ends[place].point().y());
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

  /**
   * Returns the cell with the highest value among the four nearest ones in a place's sight, or −1.
   */
  int highestCell(int place, float[] values) {
    TrackLayer layer = layers.get(layerOf[place]);
    int left = firstOf(layer.gridOf(ends[place].point().x()));
    int bottom = firstOf(layer.gridOf(ends[place].point().y()));
    int best = -1;
    for (int row = SIDE / 2 - 1; row <= SIDE / 2; row++) {
      for (int column = SIDE / 2 - 1; column <= SIDE / 2; column++) {
        int cell = (bottom + row) * layer.columns() + left + column;
        if ((inSight[place] >>> (row * SIDE + column) & 1) != 0
            && values[cell] > (best < 0 ? 0 : values[best])) {
          best = cell;
        }
      }
    }
    return best;
  }
}
