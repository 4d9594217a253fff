package org.risdesigner.io.drawing;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;

/** Turns the curves of a DXF file into chains of points. */
final class DxfCurves {
  /**
   * Arcs are cut at the multiples of this angle, so that the two faces of a curved wall get
   * parallel chords.
   */
  private static final double ARC_STEP = Math.PI / 12;

  /**
   * A chain of points.
   *
   * @param width the width with which it is drawn, or 0
   * @param centre the centre, if it is an arc
   */
  record Curve(List<Vec2> points, double width, Optional<Vec2> centre) {
    Curve(List<Vec2> points) {
      this(points, 0, Optional.empty());
    }

    Curve moved(AffineTransform transform) {
      return new Curve(
          PlanGeometry.moved(points, transform),
          width * Math.sqrt(Math.abs(transform.getDeterminant())),
          centre.map(point -> PlanGeometry.moved(point, transform)));
    }
  }

  private DxfCurves() {}

  /**
   * Returns the curves of an entity as they are seen from above. A POLYLINE takes its {@code
   * vertices} from the records after it.
   */
  static List<Curve> of(DxfEntity entity, List<DxfEntity> vertices) {
    return switch (entity.type()) {
      case "LINE" -> List.of(new Curve(List.of(entity.point(10), entity.point(11))));
      case "MLINE" -> multiline(entity);
      case "ELLIPSE" -> List.of(ellipse(entity));
      case "SPLINE" ->
          List.of(
              new Curve(
                  DxfSplines.points(
                      entity,
                      (int) entity.number(71, 3),
                      entity.numbers(41),
                      entity.hasFlag(70, 1))));
      case "3DFACE" -> DxfSurfaces.face(entity);
      default ->
          entity.type().equals("POLYLINE") && entity.hasFlag(70, 64)
              ? DxfSurfaces.mesh(vertices)
              : onItsPlane(entity, vertices).stream()
                  .map(curve -> curve.moved(entity.plane()))
                  .toList();
    };
  }

  /** Returns the curves of an entity whose coordinates are those of its own plane. */
  private static List<Curve> onItsPlane(DxfEntity entity, List<DxfEntity> vertices) {
    return switch (entity.type()) {
      case "ARC", "CIRCLE" ->
          List.of(
              new Curve(
                  arc(
                      entity.point(10),
                      entity.number(40, 0),
                      Math.toRadians(entity.number(50, 0)),
                      Math.toRadians(entity.number(51, 360))),
                  0,
                  Optional.of(entity.point(10))));
      case "LWPOLYLINE" ->
          polyline(entity.splitAt(10), entity.hasFlag(70, 1), entity.number(43, 0));
      // The flag 16 marks a polygon mesh, and on a vertex it marks a spline's control point.
      case "POLYLINE" ->
          entity.hasFlag(70, 16)
              ? List.of()
              : polyline(
                  vertices.stream().filter(vertex -> !vertex.hasFlag(70, 16)).toList(),
                  entity.hasFlag(70, 1),
                  entity.number(40, 0));
      case "SOLID", "TRACE" ->
          List.of(
              new Curve(
                  IntStream.of(10, 11, entity.text(13, "").isEmpty() ? 12 : 13, 12, 10)
                      .mapToObj(entity::point)
                      .toList()));
      case "HATCH" -> DxfSurfaces.hatch(entity);
      default -> List.of();
    };
  }

  /** Returns an arc that runs counter-clockwise between two angles. */
  static List<Vec2> arc(Vec2 centre, double radius, double from, double to) {
    double start = from % (2 * Math.PI);
    double turns = (to - from) / (2 * Math.PI);
    double share = turns - Math.floor(turns);
    double end = start + 2 * Math.PI * (share < 1e-9 ? 1 : share);
    DoubleStream cuts =
        IntStream.range(
                (int) Math.floor(start / ARC_STEP + 1.05), (int) Math.ceil(end / ARC_STEP - 0.05))
            .mapToDouble(k -> k * ARC_STEP);
    return DoubleStream.concat(
            DoubleStream.concat(DoubleStream.of(start), cuts), DoubleStream.of(end))
        .mapToObj(angle -> centre.plus(new Vec2(Math.cos(angle), Math.sin(angle)).times(radius)))
        .toList();
  }

  /** Returns a curve for each side of a polyline. A vertex may give its side its own width. */
  static List<Curve> polyline(List<DxfEntity> vertices, boolean closed, double width) {
    List<Curve> sides = new ArrayList<>();
    for (int i = 0; i < vertices.size() - (closed ? 0 : 1); i++) {
      DxfEntity vertex = vertices.get(i);
      double own = (vertex.number(40, 0) + vertex.number(41, vertex.number(40, 0))) / 2;
      sides.add(
          side(
              vertex.point(10),
              vertices.get((i + 1) % vertices.size()).point(10),
              vertex.number(42, 0),
              Math.max(0, own > 0 ? own : width)));
    }
    return sides;
  }

  /**
   * Joins two points by a line or an arc. The bulge is the tangent of a quarter of the arc's angle,
   * and is negative for a clockwise arc.
   */
  private static Curve side(Vec2 from, Vec2 to, double bulge, double width) {
    if (Math.abs(bulge) <= 1e-4 || from.equals(to)) {
      return new Curve(List.of(from, to), width, Optional.empty());
    }
    Vec2 centre =
        from.plus(to).times(0.5).plus(to.minus(from).left().times((1 / bulge - bulge) / 4));
    double start = Math.toRadians((bulge > 0 ? from : to).minus(centre).azimuthDeg());
    return new Curve(
        arc(centre, centre.distanceTo(from), start, start + 4 * Math.atan(Math.abs(bulge))),
        width,
        Optional.of(centre));
  }

  /**
   * Returns the two outermost lines of an MLINE. At each vertex, the first parameter of each line
   * is its distance from the vertex along the mitre.
   */
  private static List<Curve> multiline(DxfEntity entity) {
    List<Vec2> one = new ArrayList<>();
    List<Vec2> other = new ArrayList<>();
    List<DxfEntity> vertices = new ArrayList<>(entity.splitAt(11));
    if (entity.hasFlag(71, 2) && !vertices.isEmpty()) {
      vertices.add(vertices.get(0));
    }
    for (DxfEntity vertex : vertices) {
      double[] offsets =
          vertex.splitAt(74).stream().mapToDouble(line -> line.number(41, 0)).toArray();
      one.add(
          vertex.point(11).plus(vertex.point(13).times(DoubleStream.of(offsets).min().orElse(0))));
      other.add(
          vertex.point(11).plus(vertex.point(13).times(DoubleStream.of(offsets).max().orElse(0))));
    }
    return List.of(new Curve(one), new Curve(other));
  }

  private static Curve ellipse(DxfEntity entity) {
    Vec3 major = entity.point3(11);
    Vec2 minor = entity.normal().cross(major).floor().times(entity.number(40, 1));
    double from = entity.number(41, 0);
    // Files round a full turn to as few as six digits.
    double to = Math.min(entity.number(42, 2 * Math.PI), from + 2 * Math.PI);
    return new Curve(
        ellipse(entity.point(10), major.floor(), minor, from, to),
        0,
        Optional.of(entity.point(10)));
  }

  static List<Vec2> ellipse(Vec2 centre, Vec2 major, Vec2 minor, double from, double to) {
    return arc(Vec2.ZERO, 1, from, to).stream()
        .map(unit -> centre.plus(major.times(unit.x())).plus(minor.times(unit.y())))
        .toList();
  }
}
