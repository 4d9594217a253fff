package org.risdesigner.io.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;

/** Turns the splines of a DXF file into chains of points. */
final class DxfSplines {
  private static final int POINTS_PER_SPAN = 4;
  private static final int MAX_DEGREE = 25;

  private DxfSplines() {}

  /** Evaluates a spline by its control points, or by its fit points if it has no valid knots. */
  static List<Vec2> points(DxfEntity spline, int degree, double[] weights, boolean closed) {
    List<Vec2> control = spline.points(10);
    double[] knots = spline.numbers(40);
    return degree < 1
            || degree > MAX_DEGREE
            || control.size() <= degree
            || knots.length != control.size() + degree + 1
        ? through(spline.points(11), closed)
        : deBoor(control, weights, knots, degree);
  }

  /** Returns the cubic curve through some points, with their distances as its parameter. */
  private static List<Vec2> through(List<Vec2> points, boolean closed) {
    // A closed curve is the middle one of three laps, so that it has no kink at its start.
    List<Vec2> laps = new ArrayList<>();
    for (int i = 0;
        i < (closed && !points.isEmpty() ? 3 * points.size() + 1 : points.size());
        i++) {
      laps.add(points.get(i % points.size()));
    }
    List<Segment> chords = PlanGeometry.chords(laps);
    double[] at = new double[chords.size() + 1];
    for (int i = 0; i < chords.size(); i++) {
      at[i + 1] = Math.max(Math.nextUp(at[i]), at[i] + chords.get(i).length());
    }
    if (chords.size() < 2) {
      return points;
    }
    List<Vec2> nodes =
        Stream.concat(Stream.of(laps.get(0)), chords.stream().map(Segment::to)).toList();
    UnivariateFunction x =
        new SplineInterpolator().interpolate(at, nodes.stream().mapToDouble(Vec2::x).toArray());
    UnivariateFunction y =
        new SplineInterpolator().interpolate(at, nodes.stream().mapToDouble(Vec2::y).toArray());
    int first = closed ? chords.size() / 3 : 0;
    int last = closed ? 2 * first : chords.size();
    List<Vec2> chain = new ArrayList<>();
    for (int span = first; span < last; span++) {
      for (int step = 0; step < POINTS_PER_SPAN; step++) {
        double along = at[span] + (at[span + 1] - at[span]) * step / POINTS_PER_SPAN;
        chain.add(new Vec2(x.value(along), y.value(along)));
      }
    }
    chain.add(nodes.get(last));
    return chain;
  }

  /** Evaluates a rational B-spline by de Boor's rule. */
  private static List<Vec2> deBoor(
      List<Vec2> control, double[] weights, double[] knots, int degree) {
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
