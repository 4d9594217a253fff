package org.risdesigner.job;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.risdesigner.scenario.Decibels;

/**
 * The powers that a number of draws or trials need. One that no power serves needs an infinite
 * power, and so ranks last.
 */
public final class PowerDistribution {
  private final double[] sortedW;

  /** Takes powers in watts. NaN, like infinity, stands for a draw that no power serves. */
  public PowerDistribution(DoubleStream powersW) {
    sortedW =
        powersW
            .map(watts -> Double.isNaN(watts) ? Double.POSITIVE_INFINITY : watts)
            .sorted()
            .toArray();
  }

  /** Returns the number of draws, the unserved ones included. */
  public int count() {
    return sortedW.length;
  }

  /** Returns the number of draws that no power serves. */
  public int failed() {
    return count() - sortedDbm().length;
  }

  /** Returns the finite powers in rising order. */
  public double[] sortedDbm() {
    return finiteW().map(Decibels::dbm).toArray();
  }

  /** Returns the mean of the finite powers, taken in watts, or NaN if there are none. */
  public double meanDbm() {
    return Decibels.dbm(finiteW().average().orElse(Double.NaN));
  }

  /**
   * Returns the least power that serves at least this percentage of the draws, which is the
   * percentile by nearest rank. It is infinite if no power serves so many, and NaN without draws.
   */
  public double percentileDbm(int percent) {
    int rank = (int) Math.max(1, ((long) percent * count() + 99) / 100);
    return count() == 0 ? Double.NaN : Decibels.dbm(sortedW[rank - 1]);
  }

  private DoubleStream finiteW() {
    return Arrays.stream(sortedW).filter(Double::isFinite);
  }
}
