package org.risdesigner.chart;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.coverage.CoverageMap;
import org.risdesigner.coverage.CoverageQuantity;
import org.risdesigner.coverage.MapGrid;
import org.risdesigner.geometry.BuildingGeometry;
import org.risdesigner.geometry.BuildingKey;
import org.risdesigner.geometry.SurfaceGrid;
import org.risdesigner.propagation.AntennaArray;
import org.risdesigner.propagation.Places;
import org.risdesigner.propagation.paths.Endpoint;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;
import org.risdesigner.task.RecentCache;

/**
 * Enlarges a map to the pixels of a picture. A pixel is interpolated only between the cells in its
 * sight, so no signal shows beyond a wall, however coarse the cells are.
 */
final class MapPixels {
  /** A picture has up to about this many pixels, or one for each cell. */
  private static final int PIXELS = 250_000;

  private static final int CORNERS = 4;

  private record Key(BuildingKey building, MapGrid cells, double heightM) {}

  private static final RecentCache<Key, MapPixels> KNOWN = new RecentCache<>(4);

  private final MapGrid cells;
  private final MapGrid grid;
  private final int factor;

  /** For each pixel, the nearest cell in its sight, or −1. */
  private final int[] nearest;

  /** For each pixel, a bit for each of the four cells round it that is in its sight. */
  private final byte[] inSight;

  /** Returns the pixels of a map. They depend only on the building, and are remembered. */
  static MapPixels of(CoverageMap map) {
    Scenario scenario = map.scenario();
    Key key = new Key(BuildingKey.of(scenario), map.grid(), map.request().heightM());
    return KNOWN.get(
        key,
        Progress.NONE,
        () ->
            new MapPixels(
                key,
                new BuildingGeometry(key.building().room(), scenario.radio(), scenario.items())));
  }

  private MapPixels(Key key, BuildingGeometry building) {
    cells = key.cells();
    factor = (int) Math.max(1, Math.sqrt((double) PIXELS / cells.count()));
    grid = new MapGrid(cells.size(), factor * cells.columns(), factor * cells.rows());
    nearest = new int[grid.count()];
    inSight = new byte[grid.count()];
    if (factor == 1) {
      Arrays.setAll(nearest, pixel -> pixel);
    } else {
      findSight(new Sight(building, cells, key.heightM()), building);
    }
  }

  /** What stands between the cells' centres and other points at their height. */
  private static final class Sight {
    private final SurfaceGrid surfaces;

    /** The point at which each cell was traced, or null if that lies in a wall. */
    private final @Nullable Vec3[] centres;

    private final double heightM;

    Sight(BuildingGeometry building, MapGrid cells, double drawnHeightM) {
      surfaces = building.grid();
      AntennaArray antenna = new Places(List.of(), 0).antenna(building.wavelengthM());
      heightM = Endpoint.target(antenna.at(Vec2.ZERO.at(drawnHeightM)), building).point().z();
      centres = new Vec3[cells.count()];
      for (int cell = 0; cell < centres.length; cell++) {
        Vec3 centre = cells.centre(cell).at(drawnHeightM);
        centres[cell] =
            building.wallsHolding(centre, 0).isEmpty()
                ? Endpoint.target(antenna.at(centre), building).point()
                : null;
      }
    }

    boolean sees(Vec2 spot, int cell) {
      Vec3 centre = centres[cell];
      return centre != null && surfaces.isClear(spot.at(heightM), centre);
    }

    boolean joins(int first, int second) {
      Vec3 centre = centres[first];
      return centre != null && sees(centre.floor(), second);
    }
  }

  private void findSight(Sight sight, BuildingGeometry building) {
    Map<Integer, Boolean> openSquares = new HashMap<>();
    // A closet can lie within a square without crossing its sides.
    building.surfaces().stream()
        .flatMap(surface -> surface.corners().stream())
        .mapToInt(corner -> grid.cellAt(corner.x(), corner.y()))
        .filter(pixel -> pixel >= 0)
        .forEach(pixel -> openSquares.put(squareOf(pixel), false));
    for (int pixel = 0; pixel < nearest.length; pixel++) {
      int left = before(pixel % grid.columns());
      int bottom = before(pixel / grid.columns());
      Vec2 spot = grid.centre(pixel);
      boolean open =
          openSquares.computeIfAbsent(squareOf(pixel), square -> isOpen(sight, left, bottom));
      for (int corner = 0; corner < CORNERS; corner++) {
        inSight[pixel] |=
            (byte) (open || sight.sees(spot, cornerOf(left, bottom, corner)) ? 1 << corner : 0);
      }
      nearest[pixel] =
          open
              ? cells.cellAt(spot.x(), spot.y())
              : nearestInSight(sight, spot, left, bottom, inSight[pixel]);
    }
  }

  private int squareOf(int pixel) {
    return (before(pixel / grid.columns()) + 1) * (cells.columns() + 1)
        + before(pixel % grid.columns())
        + 1;
  }

  /**
   * Tells whether no surface crosses a side of the square between four cells. Those at the room's
   * edge reach beyond their cells.
   */
  private boolean isOpen(Sight sight, int left, int bottom) {
    return left >= 0
        && bottom >= 0
        && left + 1 < cells.columns()
        && bottom + 1 < cells.rows()
        && IntStream.of(0, 3)
            .allMatch(
                one ->
                    IntStream.of(1, 2)
                        .allMatch(
                            other ->
                                sight.joins(
                                    cornerOf(left, bottom, one), cornerOf(left, bottom, other))));
  }

  /** A pixel in a nook sees none of the four cells round it, and looks one cell further. */
  private int nearestInSight(Sight sight, Vec2 spot, int left, int bottom, int seen) {
    int best = -1;
    double leastM = Double.POSITIVE_INFINITY;
    for (int k = 0; k < (seen == 0 ? CORNERS * CORNERS : CORNERS); k++) {
      int cell =
          seen == 0
              ? cornerOf(left - 1 + k % CORNERS, bottom - 1 + k / CORNERS, 0)
              : cornerOf(left, bottom, k);
      double distanceM = cells.centre(cell).distanceTo(spot);
      if (distanceM < leastM && (seen == 0 ? sight.sees(spot, cell) : (seen >> k & 1) != 0)) {
        best = cell;
        leastM = distanceM;
      }
    }
    return best;
  }

  /**
   * Returns the column or row of the last cell whose centre lies before a pixel's, which may be −1.
   */
  private int before(int pixel) {
    return Math.floorDiv(2 * pixel + 1 - factor, 2 * factor);
  }

  private int cornerOf(int left, int bottom, int corner) {
    return Math.max(0, Math.min(cells.rows() - 1, bottom + corner / 2)) * cells.columns()
        + Math.max(0, Math.min(cells.columns() - 1, left + corner % 2));
  }

  MapGrid grid() {
    return grid;
  }

  /**
   * Returns for each pixel the nearest cell in its sight, or −1. The caller must not change them.
   */
  int[] nearestCells() {
    return nearest;
  }

  /**
   * Returns the value of each pixel, which is NaN if it sees no cell. Stations are numbers, and are
   * not interpolated.
   */
  double[] enlarge(CoverageMap map) {
    double[] values = map.values();
    double[] enlarged = new double[nearest.length];
    Arrays.setAll(enlarged, pixel -> nearest[pixel] < 0 ? Double.NaN : values[nearest[pixel]]);
    if (factor > 1 && map.request().quantity() != CoverageQuantity.STATION) {
      double[] corners = new double[CORNERS];
      for (int bottom = -1; bottom < cells.rows(); bottom++) {
        for (int left = -1; left < cells.columns(); left++) {
          int finite = 0;
          for (int corner = 0; corner < CORNERS; corner++) {
            double value = values[cornerOf(left, bottom, corner)];
            finite |= Double.isFinite(value) ? 1 << corner : 0;
            corners[corner] = Double.isFinite(value) ? value : 0;
          }
          interpolate(enlarged, left, bottom, corners, finite);
        }
      }
    }
    return enlarged;
  }

  /**
   * Fills the pixels of the square between four cells. A bit says for each of those whether it has
   * a value.
   */
  private void interpolate(double[] enlarged, int left, int bottom, double[] corners, int finite) {
    double step = 1.0 / factor;
    int firstColumn = left * factor + factor / 2;
    int firstRow = bottom * factor + factor / 2;
    for (int row = Math.max(0, firstRow); row < Math.min(grid.rows(), firstRow + factor); row++) {
      double up = (row + 0.5) * step - 0.5 - bottom;
      for (int column = Math.max(0, firstColumn);
          column < Math.min(grid.columns(), firstColumn + factor);
          column++) {
        int pixel = row * grid.columns() + column;
        int usable = inSight[pixel] & finite;
        double right = (column + 0.5) * step - 0.5 - left;
        double first = (usable & 1) * (1 - right) * (1 - up);
        double second = (usable >> 1 & 1) * right * (1 - up);
        double third = (usable >> 2 & 1) * (1 - right) * up;
        double fourth = (usable >> 3) * right * up;
        double weights = first + second + third + fourth;
        if (weights > 1e-9 && Double.isFinite(enlarged[pixel])) {
          enlarged[pixel] =
              (first * corners[0] + second * corners[1] + third * corners[2] + fourth * corners[3])
                  / weights;
        }
      }
    }
  }
}
