package org.risdesigner.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;

/**
 * Finds the edges that diffract: free wall ends, convex corners, the rims of open doors and
 * windows, and the tops of low walls and obstacles.
 */
public final class EdgeFinder {
  /** Ends of surfaces that are this close meet in one point. */
  private static final double JOINT_M = 1e-5;

  /** Faces whose angle is within this of a straight line form no edge. */
  private static final double MIN_BEND = 1e-4;

  private static final Vec3 DOWN = Rectangle.UP.times(-1);

  private final BuildingGeometry building;
  private final List<Edge> edges = new ArrayList<>();

  private EdgeFinder(BuildingGeometry building) {
    this.building = building;
  }

  public static List<Edge> edgesOf(BuildingGeometry building) {
    EdgeFinder finder = new EdgeFinder(building);
    building.surfaces().stream()
        .filter(surface -> surface.shape().isUpright())
        .forEach(finder::addUprightEdges);
    building.walls().forEach(finder::addLevelEdges);
    building.boxes().stream()
        .filter(box -> building.hasFreeTop(box.sides().get(0)))
        .forEach(finder::addTopEdges);
    return finder.edges;
  }

  /** Returns the points of the floor at which a surface, or a hole in it, begins or ends. */
  private static List<Vec3> ends(Surface surface) {
    Rectangle shape = surface.shape();
    DoubleStream jambs =
        holes(surface)
            .flatMapToDouble(hole -> DoubleStream.of(hole.low().x(), hole.high().x()))
            .filter(along -> along > JOINT_M && along < shape.width() - JOINT_M);
    return DoubleStream.concat(DoubleStream.of(0, shape.width()), jambs)
        .distinct()
        .mapToObj(along -> shape.at(along, 0))
        .toList();
  }

  private static Stream<Surface.Inset> holes(Surface surface) {
    return surface.insets().stream().filter(inset -> inset.slab() == null);
  }

  private void addUprightEdges(Surface surface) {
    for (Vec3 end : ends(surface)) {
      List<Surface> meeting =
          building.grid().near(end).stream()
              .filter(other -> other.shape().isUpright() && passesThrough(other, end))
              .toList();
      boolean doneAlready =
          meeting.stream()
              .anyMatch(
                  other ->
                      other.index() < surface.index()
                          && ends(other).stream()
                              .anyMatch(point -> point.distanceTo(end) < JOINT_M));
      if (!doneAlready) {
        // Which faces meet here changes only where one of them, or a hole in one, begins or ends.
        double[] heights =
            meeting.stream()
                .flatMapToDouble(
                    other ->
                        DoubleStream.concat(
                            DoubleStream.of(0, other.shape().height()),
                            holes(other)
                                .flatMapToDouble(
                                    hole -> DoubleStream.of(hole.low().y(), hole.high().y()))))
                .sorted()
                .distinct()
                .toArray();
        for (int i = 1; i < heights.length; i++) {
          addWedge(end.floor(), heights[i - 1], heights[i], meeting);
        }
      }
    }
  }

  private static boolean passesThrough(Surface surface, Vec3 point) {
    double along = surface.shape().toLocal(point).x();
    return Math.abs(surface.distance(point)) < JOINT_M
        && along > -JOINT_M
        && along < surface.shape().width() + JOINT_M;
  }

  /**
   * Adds an edge between two heights, if the faces that meet there leave more than half a turn
   * open.
   */
  private void addWedge(Vec2 point, double low, double high, List<Surface> meeting) {
    TreeMap<Long, Edge.Face> byAngle = new TreeMap<>();
    for (Surface surface : meeting) {
      for (Vec3 inward : List.of(surface.shape().u(), surface.shape().u().times(-1))) {
        if (surface.isSolidAt(point.at((low + high) / 2).plus(inward.times(Edge.PROBE_M)))) {
          byAngle.putIfAbsent(
              Math.round(inward.floor().azimuthDeg() * 1e3) % 360_000,
              new Edge.Face(surface, inward));
        }
      }
    }
    List<Edge.Face> faces = new ArrayList<>(byAngle.values());
    // The open space runs counter-clockwise from the first face to the last, so the faces are
    // listed clockwise.
    Collections.reverse(faces);
    for (int turn = 0; turn < faces.size(); turn++) {
      Collections.rotate(faces, 1);
      Vec2 first = faces.get(0).inward().floor();
      Vec2 last = faces.get(faces.size() - 1).inward().floor();
      double angle = Math.atan2(first.cross(last), first.dot(last));
      double open = faces.size() == 1 || angle < 0 ? angle + 2 * Math.PI : angle;
      if (open > Math.PI + MIN_BEND) {
        String owner =
            faces.stream()
                .map(Edge.Face::surface)
                .min(Comparator.comparingInt(Surface::index))
                .orElseThrow()
                .name();
        edges.add(
            new Edge(
                owner,
                point.at(low),
                Rectangle.UP,
                high - low,
                open,
                List.copyOf(faces),
                List.of()));
      }
    }
  }

  /** Adds the top of a low wall, and the upper and lower rim of each hole in a wall. */
  private void addLevelEdges(Surface wall) {
    Rectangle shape = wall.shape();
    if (building.hasFreeTop(wall)) {
      addFreeEdge(wall, 0, shape.width(), shape.height(), DOWN);
    }
    holes(wall)
        .forEach(
            hole -> {
              double from = Math.max(0, hole.low().x());
              double to = Math.min(shape.width(), hole.high().x());
              if (hole.high().y() < shape.height()) {
                addFreeEdge(wall, from, to, hole.high().y(), Rectangle.UP);
              }
              if (hole.low().y() > 0 && hole.low().y() < shape.height()) {
                addFreeEdge(wall, from, to, hole.low().y(), DOWN);
              }
            });
  }

  private void addFreeEdge(Surface wall, double from, double to, double z, Vec3 inward) {
    edges.add(
        new Edge(
            wall.name(),
            wall.shape().at(from, z),
            wall.shape().u(),
            to - from,
            2 * Math.PI,
            List.of(new Edge.Face(wall, inward)),
            coplanar(wall)));
  }

  /**
   * The sides of a box run counter-clockwise, so the open space turns the right way round the
   * reverse of each.
   */
  private void addTopEdges(BuildingGeometry.Box box) {
    for (Surface side : box.sides()) {
      Rectangle shape = side.shape();
      List<Edge.Face> faces =
          List.of(new Edge.Face(side, DOWN), new Edge.Face(box.top(), side.normal().times(-1)));
      edges.add(
          new Edge(
              side.name(),
              shape.at(shape.width(), shape.height()),
              shape.u().times(-1),
              shape.width(),
              1.5 * Math.PI,
              faces,
              Stream.concat(coplanar(side).stream(), coplanar(box.top()).stream()).toList()));
    }
  }

  private List<Surface> coplanar(Surface surface) {
    return building.grid().near(surface).stream()
        .filter(other -> other.plane() == surface.plane())
        .toList();
  }
}
