package org.risdesigner.coverage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Segment;
import org.risdesigner.scenario.User;
import org.risdesigner.scenario.UserTarget;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;

/**
 * Values at the centres of equal cells that fill the room's floor.
 *
 * @param values row by row, from y = 0
 * @param withoutPanels for a map of rates, the rate without panels in each cell
 */
public record CoverageMap(
    MapSettings request,
    Scenario scenario,
    int columns,
    int rows,
    double[] values,
    double[] withoutPanels) {
  /**
   * The percentage of values that the colour scale leaves out at each end, such as the very high
   * ones beside the base station.
   */
  private static final double CLIPPED_PERCENT = 0.5;

  private static final double MAX_SCALE_RANGE_DB = 50;
  private static final double SCALE_STEP_DB = 5;

  /** The ends of a colour scale. */
  public record Span(double low, double high) {
    /** Returns where a value lies, from 0 at the low end to 1 at the high one. */
    public double share(double value) {
      return (value - low) / (high - low);
    }

    /** Returns a round step that divides the span into at most {@code parts}. */
    public double roundStep(int parts) {
      double least = (high - low) / parts;
      double decade = Math.pow(10, Math.floor(Math.log10(least)));
      return DoubleStream.of(1, 2, 5, 10)
          .map(factor -> factor * decade)
          .filter(step -> step >= least * (1 - 1e-9))
          .findFirst()
          .orElseThrow();
    }
  }

  /** Returns a cell's centre. */
  public Vec2 centre(int column, int row) {
    Vec3 size = scenario.room().size();
    return new Vec2((column + 0.5) * size.x() / columns, (row + 0.5) * size.y() / rows);
  }

  public double value(int column, int row) {
    return values[row * columns + column];
  }

  /** Returns the number of the cell that holds a spot, or −1 outside the room. */
  public int cellAt(double x, double y) {
    Vec3 size = scenario.room().size();
    int column = (int) (x / size.x() * columns);
    int row = (int) (y / size.y() * rows);
    return x >= 0 && y >= 0 && column < columns && row < rows ? row * columns + column : -1;
  }

  /**
   * Returns the range of the colour scale. A service map has its target in the middle, so that
   * designs can be compared. Other maps show nearly all values, in round numbers.
   */
  public Span span() {
    if (request.quantity() == CoverageQuantity.STATION) {
      return new Span(0.5, scenario.items().stations().size() + 0.5);
    }
    if (targetMbps().isPresent()) {
      return new Span(0, 2 * targetMbps().getAsDouble());
    }
    double[] finite = Arrays.stream(values).filter(Double::isFinite).toArray();
    if (finite.length == 0) {
      return new Span(0, SCALE_STEP_DB);
    }
    if (request.quantity().isRate()) {
      double top = Math.max(StatUtils.percentile(finite, 100 - CLIPPED_PERCENT), 1e-6);
      double step = new Span(0, top).roundStep(8);
      return new Span(0, step * Math.ceil(top / step));
    }
    double high =
        SCALE_STEP_DB
            * Math.ceil(StatUtils.percentile(finite, 100 - CLIPPED_PERCENT) / SCALE_STEP_DB);
    double low =
        SCALE_STEP_DB * Math.round(StatUtils.percentile(finite, CLIPPED_PERCENT) / SCALE_STEP_DB);
    return new Span(Math.max(high - MAX_SCALE_RANGE_DB, Math.min(low, high - SCALE_STEP_DB)), high);
  }

  /**
   * Returns the rate that a service map is held against: the chosen user's target, or else the
   * highest.
   */
  public OptionalDouble targetMbps() {
    List<User> users = scenario.items().users();
    return IntStream.range(0, users.size())
        .filter(
            i -> request.quantity() == CoverageQuantity.SERVICE && request.user().orElse(i) == i)
        .mapToDouble(
            i -> users.get(i).target().in(UserTarget.Unit.RATE_BPS, scenario.radio()).value() / 1e6)
        .max();
  }

  /** Returns the borders between the cells that reach the target and those that do not. */
  public List<Segment> contour() {
    double target = targetMbps().orElse(Double.NaN);
    Vec2 half = centre(0, 0);
    List<Segment> borders = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        Vec2 corner = centre(column, row).plus(half);
        double above = value(column, row) - target;
        if (column + 1 < columns && above * (value(column + 1, row) - target) < 0) {
          borders.add(new Segment(corner, corner.minus(new Vec2(0, 2 * half.y()))));
        }
        if (row + 1 < rows && above * (value(column, row + 1) - target) < 0) {
          borders.add(new Segment(corner, corner.minus(new Vec2(2 * half.x(), 0))));
        }
      }
    }
    return borders;
  }
}
