package org.risdesigner.chart;

import java.awt.BasicStroke;
import java.util.List;
import java.util.stream.IntStream;
import org.risdesigner.optimize.catalog.Methods;
import org.risdesigner.scenario.Method;

/**
 * One named set of points.
 *
 * @param colour an index into the palette of {@link Colours#user}
 */
public record Series(String name, int colour, DashPattern pattern, Look look, List<Point> points) {
  /** How the points are drawn. */
  public enum Look {
    LINE,
    DASHED,
    /** A line with a dot at each point. */
    MARKED,
    /** A dot at each point, with no line. */
    DOTS,
    BARS
  }

  /**
   * A value; where it is not finite, the line has a gap.
   *
   * @param confidenceHalfWidth half the width of its confidence interval, or NaN
   */
  public record Point(double x, double y, double confidenceHalfWidth) {
    public Point(double x, double y) {
      this(x, y, Double.NaN);
    }
  }

  public Series(String name, int colour, Look look, List<Point> points) {
    this(name, colour, DashPattern.SOLID, look, points);
  }

  /** Returns a method's series, in the colour that it has in every chart. */
  public static Series of(Method method, Look look, List<Point> points) {
    return new Series(method.displayName(), colourOf(method), look, points);
  }

  private static int colourOf(Method method) {
    return Methods.entryOf(method).line().colour();
  }

  /**
   * Returns a method's series, with both the colour and the dash pattern that it has in every
   * chart.
   */
  public static Series patterned(Method method, Look look, List<Point> points) {
    return new Series(method.displayName(), colourOf(method), DashPattern.of(method), look, points);
  }

  /** Puts values at x = 1, 2, 3 and so on. */
  public static List<Point> indexed(double... values) {
    return IntStream.range(0, values.length).mapToObj(n -> new Point(n + 1, values[n])).toList();
  }

  /** Returns a horizontal line from x = 1 to {@code last}. */
  public static List<Point> horizontalLine(double y, int last) {
    return List.of(new Point(1, y), new Point(last, y));
  }

  public Series named(String value) {
    return new Series(value, colour, pattern, look, points);
  }

  Series withPoints(List<Point> value) {
    return new Series(name, colour, pattern, look, value);
  }

  BasicStroke stroke() {
    return look == Look.DASHED ? ChartStyle.line(1.6, 6, 3) : pattern.stroke();
  }
}
