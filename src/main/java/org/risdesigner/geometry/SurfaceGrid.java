package org.risdesigner.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;

/**
 * A spatial index: square cells over the plan, each with the surfaces that touch it. A ray visits
 * only the cells on its way.
 */
public final class SurfaceGrid {
  /** A surface is listed in every cell that it comes this close to. */
  private static final double MARGIN_M = 1e-3;

  /** Hits closer together than this are at the same place. */
  private static final double SAME_PLACE_M = 1e-9;

  private static final int CELLS_PER_SURFACE = 4;
  private static final int MAX_CELLS_ACROSS = 256;

  private final Surface[] floorAndCeiling;
  private final double left;
  private final double bottom;
  private final double cellM;
  private final double cellsPerM;
  private final int columns;
  private final int rows;
  private final Surface[][] cells;

  /**
   * Indexes walls and obstacles. The floor and the ceiling would be in every cell, so they are kept
   * apart.
   */
  SurfaceGrid(List<Surface> standing, List<Surface> floorAndCeiling) {
    this.floorAndCeiling = floorAndCeiling.toArray(Surface[]::new);
    List<Vec3> corners =
        standing.isEmpty()
            ? List.of(Rectangle.UP)
            : standing.stream().flatMap(surface -> surface.corners().stream()).toList();
    DoubleSummaryStatistics xs = corners.stream().mapToDouble(Vec3::x).summaryStatistics();
    DoubleSummaryStatistics ys = corners.stream().mapToDouble(Vec3::y).summaryStatistics();
    left = xs.getMin() - 2 * MARGIN_M;
    bottom = ys.getMin() - 2 * MARGIN_M;
    double width = xs.getMax() + 2 * MARGIN_M - left;
    double depth = ys.getMax() + 2 * MARGIN_M - bottom;
    cellM =
        Math.max(
            Math.sqrt(width * depth / Math.max(1, CELLS_PER_SURFACE * standing.size())),
            Math.max(width, depth) / MAX_CELLS_ACROSS);
    cellsPerM = 1 / cellM;
    columns = (int) Math.ceil(width / cellM);
    rows = (int) Math.ceil(depth / cellM);
    List<List<Surface>> lists =
        Stream.<List<Surface>>generate(ArrayList::new).limit((long) columns * rows).toList();
    standing.forEach(surface -> cellsOf(surface).forEach(cell -> lists.get(cell).add(surface)));
    cells = lists.stream().map(list -> list.toArray(Surface[]::new)).toArray(Surface[][]::new);
  }

  private IntStream cellsOf(Surface surface) {
    DoubleSummaryStatistics xs =
        surface.corners().stream().mapToDouble(Vec3::x).summaryStatistics();
    DoubleSummaryStatistics ys =
        surface.corners().stream().mapToDouble(Vec3::y).summaryStatistics();
    double halfCellAlongNormal =
        cellM / 2 * (Math.abs(surface.normal().x()) + Math.abs(surface.normal().y()));
    return IntStream.rangeClosed(row(ys.getMin() - MARGIN_M), row(ys.getMax() + MARGIN_M))
        .flatMap(
            row ->
                IntStream.rangeClosed(
                        column(xs.getMin() - MARGIN_M), column(xs.getMax() + MARGIN_M))
                    .filter(
                        column ->
                            !surface.shape().isUpright()
                                || Math.abs(
                                        surface.distance(
                                            left + (column + 0.5) * cellM,
                                            bottom + (row + 0.5) * cellM,
                                            0))
                                    <= halfCellAlongNormal + MARGIN_M)
                    .map(column -> row * columns + column));
  }

  private int column(double x) {
    return Math.max(0, Math.min(columns - 1, (int) ((x - left) * cellsPerM)));
  }

  private int row(double y) {
    return Math.max(0, Math.min(rows - 1, (int) ((y - bottom) * cellsPerM)));
  }

  /** Tells whether a point of the plan lies within the box round all walls and obstacles. */
  public boolean covers(Vec2 point) {
    return point.x() >= left
        && point.x() <= left + columns * cellM
        && point.y() >= bottom
        && point.y() <= bottom + rows * cellM;
  }

  /**
   * Returns the walls and obstacle faces that may pass through a point of the plan, in the order of
   * their indices.
   */
  public List<Surface> near(Vec3 point) {
    return List.of(cells[row(point.y()) * columns + column(point.x())]);
  }

  /** Returns the other surfaces that may touch a surface. */
  public List<Surface> near(Surface surface) {
    return Stream.concat(
            cellsOf(surface).mapToObj(cell -> cells[cell]).flatMap(Arrays::stream),
            Arrays.stream(floorAndCeiling))
        .distinct()
        .filter(other -> other.index() != surface.index())
        .sorted(Comparator.comparingInt(Surface::index))
        .toList();
  }

  /** Tells whether no surface lies between two points. An open door counts as a surface here. */
  public boolean isClear(Vec3 from, Vec3 to) {
    double length = from.distanceTo(to);
    return length == 0
        || nextHit(new Ray().start(from, to.minus(from).times(1 / length), length)) == null;
  }

  /** Returns the first surface within the ray's reach, or null, and sets the ray's distance. */
  public @Nullable Surface nextHit(Ray ray) {
    ray.distance = ray.reach;
    Surface hit = nearest(ray, floorAndCeiling, null);
    // A ray that starts outside the grid begins where it enters.
    double inverseX = 1 / ray.dx;
    double inverseY = 1 / ray.dy;
    double entersX = entry(left - ray.x, left + columns * cellM - ray.x, inverseX);
    double entersY = entry(bottom - ray.y, bottom + rows * cellM - ray.y, inverseY);
    double enters = entersX > entersY ? entersX : entersY;
    if (!(enters < ray.distance)) {
      return hit;
    }
    int column = column(ray.x + enters * ray.dx);
    int row = row(ray.y + enters * ray.dy);
    // The sign bit gives a step of −1 or 1 without a branch, which would often be mispredicted.
    int stepX = (int) (Double.doubleToRawLongBits(ray.dx) >> 63) | 1;
    int stepY = (int) (Double.doubleToRawLongBits(ray.dy) >> 63) | 1;
    double nextX =
        ray.dx == 0
            ? Double.POSITIVE_INFINITY
            : (left + (column + (stepX + 1) / 2.0) * cellM - ray.x) * inverseX;
    double nextY =
        ray.dy == 0
            ? Double.POSITIVE_INFINITY
            : (bottom + (row + (stepY + 1) / 2.0) * cellM - ray.y) * inverseY;
    while (column >= 0 && column < columns && row >= 0 && row < rows) {
      hit = nearest(ray, cells[row * columns + column], hit);
      if (ray.distance <= nextX && ray.distance <= nextY) {
        break;
      }
      if (nextX < nextY) {
        column += stepX;
        nextX += cellM * Math.abs(inverseX);
      } else {
        row += stepY;
        nextY += cellM * Math.abs(inverseY);
      }
    }
    return hit;
  }

  /**
   * Returns how far a ray goes before it is between two offsets on one axis; infinite if it never
   * is.
   */
  private static double entry(double low, double high, double inverseDirection) {
    if (low <= 0 && high >= 0) {
      return 0;
    }
    double distance = (low > 0 ? low : high) * inverseDirection;
    return distance > 0 ? distance : Double.POSITIVE_INFINITY;
  }

  private static @Nullable Surface nearest(
      Ray ray, Surface[] candidates, @Nullable Surface nearestSoFar) {
    Surface hit = nearestSoFar;
    for (Surface surface : candidates) {
      double distance = surface.distanceAlong(ray);
      // The product is positive only between the ray's start and its nearest hit so far.
      if ((distance - SAME_PLACE_M) * (ray.distance + SAME_PLACE_M - distance) > 0
          && surface.plane() != ray.startPlane
          && surface.plane() != ray.endPlane
          && surface.contains(
              ray.x + distance * ray.dx, ray.y + distance * ray.dy, ray.z + distance * ray.dz)) {
        // Of surfaces that lie on top of each other, only the one that lets least through counts.
        if (hit == null
            || distance < ray.distance - SAME_PLACE_M
            || (hit.index() != surface.index()
                && transmission(ray, surface) < transmission(ray, hit))) {
          hit = surface;
          ray.distance = distance;
        }
      }
    }
    return hit;
  }

  private static double transmission(Ray ray, Surface surface) {
    SlabTable slab =
        surface
            .partAt(
                ray.x + ray.distance * ray.dx,
                ray.y + ray.distance * ray.dy,
                ray.z + ray.distance * ray.dz)
            .slab();
    return slab == null ? 1 : slab.nearest(ray.along(surface.normal())).transmittedPower();
  }
}
