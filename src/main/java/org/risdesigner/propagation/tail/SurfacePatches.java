package org.risdesigner.propagation.tail;

import java.util.ArrayList;
import java.util.List;
import org.risdesigner.geometry.BuildingGeometry;
import org.risdesigner.geometry.Ray;
import org.risdesigner.geometry.Rectangle;
import org.risdesigner.geometry.Surface;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;
import org.risdesigner.task.Progress;

/**
 * Cuts the surfaces into small patches, on which scattered power is added up. Each side of a patch
 * has its own number.
 *
 * <p>A patch never reaches across a line in which another surface meets it, nor across the rim of a
 * door. Otherwise a patch of floor under a wall would carry power from one room to the next.
 */
public final class SurfacePatches {
  /** The surfaces are cut into about this many patches, or into more where many surfaces meet. */
  private static final int USUAL_COUNT = 4000;

  private static final double TOUCH_M = 1e-5;

  /** A part of a surface: a patch, or a line that cuts the part in two. */
  private sealed interface Node {}

  private record Patch(int number) implements Node {}

  /** The left part holds the points with {@code a·x + b·y > c}. */
  private record Cut(double a, double b, double c, Node left, Node right) implements Node {}

  /**
   * The equal cells of one surface, row by row. Most cells are one patch, so a hit is looked up
   * without a search.
   */
  private record Cells(int columns, int rows, double columnsPerM, double rowsPerM, Node[] nodes) {
    Node at(double x, double y) {
      return nodes[
          Math.min(rows - 1, (int) (y * rowsPerM)) * columns
              + Math.min(columns - 1, (int) (x * columnsPerM))];
    }
  }

  private final Cells[] cells;
  private final double[] areas;

  public SurfacePatches(BuildingGeometry building, Progress progress) {
    List<Surface> surfaces = building.surfaces();
    double sideM =
        Math.sqrt(
            surfaces.stream()
                    .mapToDouble(surface -> surface.shape().width() * surface.shape().height())
                    .sum()
                / USUAL_COUNT);
    List<Double> found = new ArrayList<>();
    cells = new Cells[surfaces.size()];
    for (Surface surface : surfaces) {
      progress.checkpoint();
      cells[surface.index()] = cellsOf(surface.shape(), sideM, bordersOn(surface, building), found);
    }
    areas = found.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Returns the number of patch sides. */
  public int sides() {
    return 2 * areas.length;
  }

  /** Returns the other side of the same patch. */
  public int oppositeOf(int side) {
    return side ^ 1;
  }

  public double areaOf(int side) {
    return areas[side / 2];
  }

  /** Returns the side of a patch on which a ray has just arrived. */
  public int sideHitBy(Ray ray, Surface surface) {
    double x = surface.alongU(ray.x, ray.y, ray.z);
    double y = surface.alongV(ray.x, ray.y, ray.z);
    Node node = cells[surface.index()].at(x, y);
    while (node instanceof Cut cut) {
      node = cut.a() * x + cut.b() * y > cut.c() ? cut.left() : cut.right();
    }
    return 2 * ((Patch) node).number() + (ray.along(surface.normal()) > 0 ? 1 : 0);
  }

  /** Returns the lines that no patch may cross, in a surface's own coordinates. */
  private static List<Segment> bordersOn(Surface surface, BuildingGeometry building) {
    List<Segment> borders = new ArrayList<>();
    for (Surface.Inset inset : surface.insets()) {
      borders.addAll(Segment.around(cornersOf(inset.low(), inset.high())));
    }
    for (Surface other : building.grid().near(surface)) {
      List<Vec2> meets = new ArrayList<>();
      for (int i = 0; i < 4; i++) {
        Vec3 from = other.corners().get(i);
        Vec3 to = other.corners().get((i + 1) % 4);
        double before = surface.distance(from);
        double after = surface.distance(to);
        if (Math.abs(before) < TOUCH_M) {
          meets.add(surface.shape().toLocal(from));
        } else if (before * after < 0 && Math.abs(after) >= TOUCH_M) {
          meets.add(
              surface.shape().toLocal(from.plus(to.minus(from).times(before / (before - after)))));
        }
      }
      if (meets.size() == 2 && meets.get(0).distanceTo(meets.get(1)) > TOUCH_M) {
        borders.add(new Segment(meets.get(0), meets.get(1)));
      }
    }
    return borders;
  }

  private static Cells cellsOf(
      Rectangle shape, double sideM, List<Segment> borders, List<Double> areas) {
    int columns = (int) Math.max(1, Math.round(shape.width() / sideM));
    int rows = (int) Math.max(1, Math.round(shape.height() / sideM));
    double width = shape.width() / columns;
    double height = shape.height() / rows;
    Node[] nodes = new Node[columns * rows];
    for (int cell = 0; cell < nodes.length; cell++) {
      int row = cell / columns;
      Vec2 low = new Vec2(cell % columns * width, row * height);
      nodes[cell] = divide(cornersOf(low, low.plus(new Vec2(width, height))), borders, areas);
    }
    return new Cells(columns, rows, 1 / width, 1 / height, nodes);
  }

  private static List<Vec2> cornersOf(Vec2 low, Vec2 high) {
    return List.of(low, new Vec2(high.x(), low.y()), high, new Vec2(low.x(), high.y()));
  }

  /**
   * Cuts a convex polygon along each border that runs through it, and adds the patches' areas to a
   * list.
   */
  private static Node divide(List<Vec2> polygon, List<Segment> borders, List<Double> areas) {
    Vec2 low = polygon.get(0);
    Vec2 high = low;
    for (Vec2 corner : polygon) {
      low = new Vec2(Math.min(low.x(), corner.x()), Math.min(low.y(), corner.y()));
      high = new Vec2(Math.max(high.x(), corner.x()), Math.max(high.y(), corner.y()));
    }
    List<Segment> crossing = new ArrayList<>();
    for (Segment border : borders) {
      if (overlaps(border, low, high) && separates(border, polygon)) {
        crossing.add(border);
      }
    }
    if (crossing.isEmpty()) {
      Vec2 middle = low.plus(high).times(0.5);
      areas.add(
          Segment.around(polygon).stream()
              .mapToDouble(side -> side.from().minus(middle).cross(side.to().minus(middle)) / 2)
              .sum());
      return new Patch(areas.size() - 1);
    }
    Segment line = crossing.get(0);
    Vec2 normal = line.direction().left();
    return new Cut(
        normal.x(),
        normal.y(),
        normal.dot(line.from()),
        divide(leftOf(line, polygon), crossing, areas),
        divide(leftOf(new Segment(line.to(), line.from()), polygon), crossing, areas));
  }

  private static boolean overlaps(Segment border, Vec2 low, Vec2 high) {
    Vec2 from = border.from();
    Vec2 to = border.to();
    return Math.max(from.x(), to.x()) > low.x() + TOUCH_M
        && Math.min(from.x(), to.x()) < high.x() - TOUCH_M
        && Math.max(from.y(), to.y()) > low.y() + TOUCH_M
        && Math.min(from.y(), to.y()) < high.y() - TOUCH_M;
  }

  private static boolean separates(Segment line, List<Vec2> polygon) {
    boolean left = false;
    boolean right = false;
    for (Vec2 corner : polygon) {
      double side = line.side(corner);
      left |= side > TOUCH_M;
      right |= side < -TOUCH_M;
    }
    return left && right;
  }

  private static List<Vec2> leftOf(Segment line, List<Vec2> polygon) {
    List<Vec2> left = new ArrayList<>();
    for (int i = 0; i < polygon.size(); i++) {
      Vec2 from = polygon.get(i);
      Vec2 to = polygon.get((i + 1) % polygon.size());
      double before = line.side(from);
      double after = line.side(to);
      if (before > 0) {
        left.add(from);
      }
      if ((before > 0) != (after > 0)) {
        left.add(from.plus(to.minus(from).times(before / (before - after))));
      }
    }
    return left;
  }
}
