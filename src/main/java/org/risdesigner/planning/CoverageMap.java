package org.risdesigner.planning;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.risdesigner.scenario.Scenario;
import org.risdesigner.scenario.Vec2;
import org.risdesigner.scenario.Vec3;

/**
 * Values at the centres of equal cells that fill the room's floor.
 *
 * @param values row by row, from y = 0
 */
public record CoverageMap(
    CoverageRequest request, Scenario scenario, int columns, int rows, double[] values) {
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

  /** Returns the range, in round numbers, of a colour scale that shows nearly all values. */
  public Span span() {
    double[] finite = Arrays.stream(values).filter(Double::isFinite).toArray();
    if (finite.length == 0) {
      return new Span(0, SCALE_STEP_DB);
    }
    double high =
        SCALE_STEP_DB
            * Math.ceil(StatUtils.percentile(finite, 100 - CLIPPED_PERCENT) / SCALE_STEP_DB);
    double low =
        SCALE_STEP_DB * Math.round(StatUtils.percentile(finite, CLIPPED_PERCENT) / SCALE_STEP_DB);
    return new Span(Math.max(high - MAX_SCALE_RANGE_DB, Math.min(low, high - SCALE_STEP_DB)), high);
  }
}
