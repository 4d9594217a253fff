package org.risdesigner.optimize.precoder;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** Spreads a rate over slots at the least cost, where an SINR of x costs x times a price. */
final class WaterFilling {
  private WaterFilling() {}

  /**
   * Returns the rates {@code ln(1 + SINR)}, whose sum weighted by the slots' shares is the total.
   * Each is one level minus the logarithm of its price, but no less than 0 and no more than {@code
   * maxRate}. A price may be infinite.
   */
  static double[] rates(double[] prices, double[] shares, double total, double maxRate) {
    double cheapest = StatUtils.min(prices);
    if (total == 0 || Double.isInfinite(cheapest)) {
      return new double[prices.length];
    }
    double[] floors = new double[prices.length];
    Arrays.setAll(floors, f -> Math.log(prices[f] / cheapest));
    double[] sorted = floors.clone();
    double[] widths = shares.clone();
    MathArrays.sortInPlace(sorted, widths);
    // The level rises from one floor or ceiling to the next, until the slots hold the total.
    double level = 0;
    double missing = total;
    double width = widths[0];
    for (int opened = 1, full = 0; full < sorted.length && Double.isFinite(sorted[full]); ) {
      double nextFloor = opened < sorted.length ? sorted[opened] : Double.POSITIVE_INFINITY;
      double next = Math.min(nextFloor, sorted[full] + maxRate);
      if (opened > full && (next - level) * width >= missing) {
        level += missing / width;
        break;
      }
      missing -= (next - level) * width;
      level = next;
      width += next == nextFloor ? widths[opened++] : -widths[full++];
    }
    for (int f = 0; f < floors.length; f++) {
      floors[f] = Math.max(0, Math.min(maxRate, level - floors[f]));
    }
    return floors;
  }
}
