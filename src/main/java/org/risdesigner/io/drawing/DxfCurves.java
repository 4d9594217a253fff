package org.risdesigner.io.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;

/** Turns the curves of a DXF file into chains of points. */
final class DxfCurves {
  /**
   * Arcs are cut at the multiples of this angle, so that the two faces of a curved wall get
   * parallel chords.
   */
  private static final double ARC_STEP = Math.PI / 12;

  private static final int POINTS_PER_SPAN = 4;
  private static final int MAX_SPLINE_DEGREE = 25;

  private DxfCurves() {}

  /**
   * Returns the chain of an entity, which is empty if it is not a curve. A POLYLINE takes its
   * {@code vertices} from the records after it.
   */
  static List<Vec2> of(DxfEntity entity, List<DxfEntity> vertices) {
    return switch (entity.type()) {
      case "LINE" -> List.of(entity.point(10), entity.point(11));
      case "ARC" ->
          onItsPlane(
              entity,
              arc(
                  entity.point(10),
                  entity.number(40, 0),
                  Math.toRadians(entity.number(50, 0)),
                  Math.toRadians(entity.number(51, 360))));
      case "CIRCLE" ->
          onItsPlane(entity, arc(entity.point(10), entity.number(40, 0), 0, 2 * Math.PI));
      case "LWPOLYLINE" -> onItsPlane(entity, lightPolyline(entity));
      // The flags 16 and 64 mark a mesh, and a vertex's flag 16 marks a spline's control point.
      case "POLYLINE" ->
          entity.hasFlag(70, 16 | 64)
              ? List.of()
              : polyline(
                  entity, vertices.stream().filter(vertex -> !vertex.hasFlag(70, 16)).toList());
      case "SOLID", "TRACE" ->
          onItsPlane(
              entity,
              IntStream.of(10, 11, entity.text(13, "").isEmpty() ? 12 : 13, 12, 10)
                  .mapToObj(entity::point)
                  .toList());
      case "MLINE" ->
          bulged(entity.points(11), new double[entity.points(11).size()], entity.hasFlag(71, 2));
      case "ELLIPSE" -> ellipse(entity);
      case "SPLINE" -> spline(entity);
      default -> List.of();
    };
  }

  /** Returns a radius of an arc that is about a quarter circle. */
  static Optional<Segment> swing(DxfEntity entity) {
    return Optional.of(entity)
        .filter(
            arc ->
                arc.type().equals("ARC")
                    && Math.abs((arc.number(51, 0) - arc.number(50, 0) + 720) % 360 - 90) < 12)
        .map(
            arc ->
                new Segment(
                    onItsPlane(arc, List.of(arc.point(10))).get(0), of(arc, List.of()).get(0)));
  }

  private static List<Vec2> onItsPlane(DxfEntity entity, List<Vec2> chain) {
    return entity.isMirrored()
        ? chain.stream().map(point -> new Vec2(-point.x(), point.y())).toList()
        : chain;
  }

  /** Returns an arc that runs counter-clockwise between two angles. */
  private static List<Vec2> arc(Vec2 centre, double radius, double from, double to) {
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

  private static List<Vec2> lightPolyline(DxfEntity entity) {
    List<Vec2> points = entity.points(10);
    double[] bulges = new double[points.size()];
    int vertex = -1;
    for (DxfEntity.Tag tag : entity.tags()) {
      vertex += tag.code() == 10 ? 1 : 0;
      if (tag.code() == 42 && vertex >= 0 && vertex < bulges.length) {
        bulges[vertex] = entity.numberOf(tag);
      }
    }
    return bulged(points, bulges, entity.hasFlag(70, 1));
  }

  private static List<Vec2> polyline(DxfEntity entity, List<DxfEntity> vertices) {
    return onItsPlane(
        entity,
        bulged(
            vertices.stream().map(vertex -> vertex.point(10)).toList(),
            vertices.stream().mapToDouble(vertex -> vertex.number(42, 0)).toArray(),
            entity.hasFlag(70, 1)));
  }

  /**
   * Joins points by lines or arcs. A bulge is the tangent of a quarter of the arc's angle, and is
   * negative for a clockwise arc.
   */
  private static List<Vec2> bulged(List<Vec2> points, double[] bulges, boolean closed) {
    List<Vec2> chain = new ArrayList<>(points.subList(0, Math.min(1, points.size())));
    for (int i = 0; i < points.size() - (closed ? 0 : 1); i++) {
      Vec2 from = points.get(i);
      Vec2 to = points.get((i + 1) % points.size());
      if (Math.abs(bulges[i]) > 1e-4 && !from.equals(to)) {
        Vec2 centre =
            from.plus(to)
                .times(0.5)
                .plus(to.minus(from).left().times((1 / bulges[i] - bulges[i]) / 4));
        double start = Math.toRadians((bulges[i] > 0 ? from : to).minus(centre).azimuthDeg());
        List<Vec2> between =
            new ArrayList<>(
                arc(
                    centre,
                    centre.distanceTo(from),
                    start,
                    start + 4 * Math.atan(Math.abs(bulges[i]))));
        if (bulges[i] < 0) {
          Collections.reverse(between);
        }
        chain.addAll(between.subList(1, between.size() - 1));
      }
      chain.add(to);
    }
    return chain;
  }

  private static List<Vec2> ellipse(DxfEntity entity) {
    Vec2 major = entity.point(11);
    Vec2 minor = major.left().times(entity.number(40, 1) * (entity.isMirrored() ? -1 : 1));
    double from = entity.number(41, 0);
    // Files round a full turn to as few as six digits.
    double to = Math.min(entity.number(42, 2 * Math.PI), from + 2 * Math.PI);
    return arc(Vec2.ZERO, 1, from, to).stream()
        .map(unit -> entity.point(10).plus(major.times(unit.x())).plus(minor.times(unit.y())))
        .toList();
  }

  /** Evaluates a spline by de Boor's rule, or follows its fit points if it has no valid knots. */
  private static List<Vec2> spline(DxfEntity entity) {
    List<Vec2> control = entity.points(10);
    double[] knots = entity.numbers(40);
    double[] weights = entity.numbers(41);
    int degree = (int) entity.number(71, 3);
    if (degree < 1
        || degree > MAX_SPLINE_DEGREE
        || control.size() <= degree
        || knots.length != control.size() + degree + 1) {
      return entity.points(11);
    }
    List<Vec2> chain = new ArrayList<>();
    for (int span = degree; span < control.size(); span++) {
      for (int step = 0; step <= POINTS_PER_SPAN && knots[span + 1] > knots[span]; step++) {
        double at = knots[span] + (knots[span + 1] - knots[span]) * step / POINTS_PER_SPAN;
        int first = span - degree;
        // The third coordinate carries the weight.
        Vec3[] points =
            IntStream.rangeClosed(first, span)
                .mapToObj(
                    i ->
                        control
                            .get(i)
                            .at(1)
                            .times(weights.length == control.size() ? weights[i] : 1))
                .toArray(Vec3[]::new);
        for (int level = 1; level <= degree; level++) {
          for (int j = degree; j >= level; j--) {
            double share =
                (at - knots[first + j]) / (knots[span + j + 1 - level] - knots[first + j]);
            points[j] = points[j - 1].times(1 - share).plus(points[j].times(share));
          }
        }
        chain.add(points[degree].floor().times(1 / points[degree].z()));
      }
    }
    return chain;
  }
}
