package org.risdesigner.scenario;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** An upright rectangle, from its lower left to its upper right corner. */
public record Extent(Vec2 low, Vec2 high) {
  /** Returns the smallest rectangle round some points. */
  public static Extent around(Stream<Vec2> points) {
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    points.forEach(
        point -> {
          xs.accept(point.x());
          ys.accept(point.y());
        });
    return new Extent(new Vec2(xs.getMin(), ys.getMin()), new Vec2(xs.getMax(), ys.getMax()));
  }

  /** Returns the smallest rectangle round some lines. */
  public static Extent around(List<Segment> lines) {
    return around(lines.stream().flatMap(line -> Stream.of(line.from(), line.to())));
  }

  public Vec2 size() {
    return high.minus(low);
  }

  public double longerSide() {
    return Math.max(size().x(), size().y());
  }

  /** Returns the rectangle with a margin on every side. */
  public Extent grown(double margin) {
    return new Extent(low.minus(new Vec2(margin, margin)), high.plus(new Vec2(margin, margin)));
  }

  /** Returns the parts of lines that lie inside. */
  public List<Segment> clip(List<Segment> lines) {
    List<Segment> inside = new ArrayList<>();
    for (Segment line : lines) {
      Vec2 step = line.to().minus(line.from());
      double[] shares = {0, 1};
      narrow(shares, low.x() - line.from().x(), high.x() - line.from().x(), step.x());
      narrow(shares, low.y() - line.from().y(), high.y() - line.from().y(), step.y());
      if (shares[1] - shares[0] > 1e-9) {
        inside.add(
            new Segment(
                line.from().plus(step.times(shares[0])), line.from().plus(step.times(shares[1]))));
      }
    }
    return inside;
  }

  private static void narrow(double[] shares, double toLow, double toHigh, double step) {
    if (step != 0) {
      shares[0] = Math.max(shares[0], Math.min(toLow / step, toHigh / step));
      shares[1] = Math.min(shares[1], Math.max(toLow / step, toHigh / step));
    } else if (toLow > 0 || toHigh < 0) {
      shares[1] = -1;
    }
  }
}
