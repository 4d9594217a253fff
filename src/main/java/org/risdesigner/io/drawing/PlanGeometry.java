package org.risdesigner.io.drawing;

import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;

/** Converts between the plan's points and lines and the shapes of JTS. */
final class PlanGeometry {
  static final GeometryFactory FACTORY = new GeometryFactory();

  private PlanGeometry() {}

  static Vec2 moved(Vec2 point, AffineTransform transform) {
    double[] xy = {point.x(), point.y()};
    transform.transform(xy, 0, xy, 0, 1);
    return new Vec2(xy[0], xy[1]);
  }

  static List<Vec2> moved(List<Vec2> points, AffineTransform transform) {
    return points.stream().map(point -> moved(point, transform)).toList();
  }

  static Geometry point(Vec2 point) {
    return FACTORY.createPoint(new Coordinate(point.x(), point.y()));
  }

  static Geometry line(Segment line) {
    return FACTORY.createLineString(coordinates(Stream.of(line.from(), line.to())));
  }

  static Geometry points(Stream<Vec2> points) {
    return FACTORY.createMultiPointFromCoords(coordinates(points));
  }

  /** Returns the area within at least three corners, even if its sides cross. */
  static Geometry polygon(List<Vec2> corners) {
    return GeometryFixer.fix(
        FACTORY.createPolygon(
            coordinates(Stream.concat(corners.stream(), Stream.of(corners.get(0))))));
  }

  static Geometry union(List<? extends Geometry> shapes) {
    return shapes.isEmpty()
        ? FACTORY.createPolygon()
        : OverlayNGRobust.union(List.<Geometry>copyOf(shapes));
  }

  /** Returns the area that two areas share. */
  static Geometry common(Geometry one, Geometry other) {
    return union(polygons(OverlayNGRobust.overlay(one, other, OverlayNG.INTERSECTION)).toList());
  }

  static Stream<Geometry> parts(Geometry shape) {
    return IntStream.range(0, shape.getNumGeometries())
        .mapToObj(shape::getGeometryN)
        .filter(part -> !part.isEmpty());
  }

  static Stream<Polygon> polygons(Geometry shape) {
    return parts(shape).filter(Polygon.class::isInstance).map(Polygon.class::cast);
  }

  static List<Vec2> corners(Coordinate[] coordinates) {
    return Stream.of(coordinates).map(corner -> new Vec2(corner.x, corner.y)).toList();
  }

  /** Returns the lines from each point to the next, without those that have no length. */
  static List<Segment> chords(List<Vec2> points) {
    return IntStream.range(1, points.size())
        .mapToObj(i -> new Segment(points.get(i - 1), points.get(i)))
        .filter(chord -> chord.length() > 1e-9 && Double.isFinite(chord.length()))
        .toList();
  }

  private static Coordinate[] coordinates(Stream<Vec2> points) {
    return points.map(point -> new Coordinate(point.x(), point.y())).toArray(Coordinate[]::new);
  }
}
