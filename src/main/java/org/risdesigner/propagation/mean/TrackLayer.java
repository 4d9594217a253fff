package org.risdesigner.propagation.mean;

import org.risdesigner.geometry.BuildingGeometry;
import org.risdesigner.geometry.Ray;
import org.risdesigner.geometry.Surface;
import org.risdesigner.scenario.Extent;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;

/**
 * A level layer of the room, cut into square cells in which the rays' tracks are added up. A cell
 * through which a wall passes stays empty, and a cell over a low obstacle begins at that obstacle's
 * top. So no cell holds tracks from both sides of a surface.
 */
final class TrackLayer {
  /** The layer reaches this far above and below its height, unless a surface is in the way. */
  static final double HALF_THICKNESS_M = 0.75;

  /** A layer that would need more cells gets larger ones. */
  private static final int MAX_CELLS = 1 << 19;

  private static final int MAX_CELLS_ACROSS = 1 << 13;

  /** The layer reaches this many cells beyond its places, so that each has cells all round. */
  static final int MARGIN_CELLS = 4;

  /**
   * A surface that comes within this share of a cell counts as cutting it, whatever the rounding.
   */
  private static final double SLACK = 1e-9;

  private final double heightM;
  private final double cellM;
  private final Vec2 corner;
  private final int columns;
  private final int rows;

  /** For each cell, the height at which it begins and the one at which it ends. */
  private final float[] ranges;

  /** Creates the layer round some points of the plan. */
  TrackLayer(BuildingGeometry building, Extent points, double heightM, double smallestCellM) {
    this.heightM = heightM;
    Vec2 size = points.size();
    cellM = cellFor(size, smallestCellM);
    corner = points.low().minus(new Vec2(cellM, cellM).times(MARGIN_CELLS));
    columns = (int) Math.ceil(size.x() / cellM) + 2 * MARGIN_CELLS;
    rows = (int) Math.ceil(size.y() / cellM) + 2 * MARGIN_CELLS;
    ranges = new float[2 * columns * rows];
    for (int cell = 0; cell < cells(); cell++) {
      ranges[2 * cell] = (float) bottomM();
      ranges[2 * cell + 1] = (float) topM();
    }
    building.surfaces().forEach(this::cutBy);
  }

  /** Returns the side of the cells of a layer with this size. */
  static double cellFor(Vec2 size, double smallestM) {
    return Math.max(
        smallestM,
        Math.max(Math.sqrt(size.x() * size.y() / MAX_CELLS), size.length() / MAX_CELLS_ACROSS));
  }

  static double topOf(Surface surface) {
    return surface.corners().get(2).z();
  }

  private void cutBy(Surface surface) {
    Extent box = Extent.around(surface.corners().stream().map(Vec3::floor));
    double top = topOf(surface);
    boolean level = surface.normal().z() != 0;
    if (top <= bottomM() || (level && top >= topM())) {
      return;
    }
    double reach =
        cellM * (0.5 + SLACK) * (Math.abs(surface.normal().x()) + Math.abs(surface.normal().y()));
    Vec2 low = gridOf(box.low());
    Vec2 high = gridOf(box.high());
    for (int row = Math.max(0, (int) (low.y() - SLACK));
        row <= Math.min(rows - 1, high.y() + SLACK);
        row++) {
      for (int column = Math.max(0, (int) (low.x() - SLACK));
          column <= Math.min(columns - 1, high.x() + SLACK);
          column++) {
        Vec3 centre = centreOf(column, row).floor().at(top);
        if (Math.abs(surface.distance(centre)) <= reach
            && surface.comesWithin(centre, cellM * (Math.sqrt(0.5) + SLACK))) {
          int at = 2 * (row * columns + column);
          if (top <= heightM) {
            ranges[at] = Math.max(ranges[at], (float) top);
          } else {
            ranges[at + 1] =
                Math.min(ranges[at + 1], level ? (float) top : Float.NEGATIVE_INFINITY);
          }
        }
      }
    }
  }

  int cells() {
    return columns * rows;
  }

  int columns() {
    return columns;
  }

  double cellM() {
    return cellM;
  }

  double heightM() {
    return heightM;
  }

  private double bottomM() {
    return heightM - HALF_THICKNESS_M;
  }

  private double topM() {
    return heightM + HALF_THICKNESS_M;
  }

  /** Returns a point of the plan in units of cells. */
  Vec2 gridOf(Vec2 point) {
    return point.minus(corner).times(1 / cellM);
  }

  Vec3 centreOf(int column, int row) {
    return new Vec3(corner.x() + (column + 0.5) * cellM, corner.y() + (row + 0.5) * cellM, heightM);
  }

  /** Tells whether there is such a cell, and no wall passes through it. */
  boolean isUncut(int column, int row) {
    int at = 2 * (row * columns + column);
    return column >= 0 && column < columns && row >= 0 && row < rows && ranges[at + 1] > ranges[at];
  }

  /** Returns the volume of each cell within a distance of the layer's height. */
  float[] volumesM3(double halfM) {
    float[] volumes = new float[cells()];
    for (int cell = 0; cell < volumes.length; cell++) {
      volumes[cell] =
          (float)
              (cellM
                  * cellM
                  * Math.max(
                      0,
                      Math.min(ranges[2 * cell + 1], heightM + halfM)
                          - Math.max(ranges[2 * cell], heightM - halfM)));
    }
    return volumes;
  }

  /** Receives the points at which a track is sampled. */
  @FunctionalInterface
  interface Samples {
    /** A sample lies in a cell, this far along the ray. */
    void add(int cell, double distanceM);
  }

  /**
   * Samples a ray's track up to its next hit, within a distance of the layer's height, in equal
   * steps of which the first is shortened to a share.
   */
  void sample(Ray ray, double halfM, double stepM, double firstShare, Samples samples) {
    double perZ = 1 / ray.dz;
    double lower = (heightM - halfM - ray.z) * perZ;
    double upper = (heightM + halfM - ray.z) * perZ;
    double enters = ray.dz > 0 ? lower : upper;
    double leaves = ray.dz > 0 ? upper : lower;
    double end = leaves < ray.distance ? leaves : ray.distance;
    double perCell = 1 / cellM;
    double x = (ray.x - corner.x()) * perCell;
    double y = (ray.y - corner.y()) * perCell;
    double dx = ray.dx * perCell;
    double dy = ray.dy * perCell;
    for (double along = (enters > 0 ? enters : 0) + firstShare * stepM;
        along < end;
        along += stepM) {
      double column = x + along * dx;
      double row = y + along * dy;
      if (column >= 0 && column < columns && row >= 0 && row < rows) {
        int cell = ((int) row) * columns + (int) column;
        double z = ray.z + along * ray.dz;
        if (z > ranges[2 * cell] && z < ranges[2 * cell + 1]) {
          samples.add(cell, along);
        }
      } else if ((column < 0 && dx <= 0)
          || (column >= columns && dx >= 0)
          || (row < 0 && dy <= 0)
          || (row >= rows && dy >= 0)) {
        return;
      }
    }
  }
}
