package org.risdesigner.optimize.precoder;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.risdesigner.linalg.ComplexVector;

/**
 * Searches for the weights at which every station fits its budget, or else at which the busiest one
 * sends least. A weight rises while its station is over the common level, and otherwise falls. Its
 * step doubles until it overshoots, and then shrinks. That copes with the jump in power when a user
 * changes its station.
 */
public final class StationWeights {
  private static final double MAX_LOG_WEIGHT = Math.log(1e6);

  private final double tolerance;
  private final boolean levels;
  private final double[] steps;
  private final double[] lastSigns;
  private Stations stations;

  /**
   * Starts from the stations' present weights.
   *
   * @param tolerance the relative error in the powers that is accepted
   * @param levels whether the stations should be equally loaded even below their budgets
   */
  public StationWeights(Stations stations, double tolerance, boolean levels) {
    this.stations = stations;
    this.tolerance = tolerance;
    this.levels = levels;
    steps = ComplexVector.ones(stations.count()).re();
    lastSigns = new double[steps.length];
  }

  public Stations stations() {
    return stations;
  }

  /**
   * Returns the weighted mean load. If the weighted power is the least possible, no split has a
   * lower {@link Stations#load}.
   */
  public double meanLoad(double[] powersW) {
    return stations.weighted(powersW) / stations.weighted(stations.budgetsW());
  }

  /**
   * Moves the weights on, given the powers at the present ones. Returns false if they need not or
   * cannot move.
   */
  public boolean step(double[] powersW) {
    double level = Math.max(levels ? 0 : 1 - tolerance / 2, meanLoad(powersW));
    double[] logs = Arrays.stream(stations.weights()).map(Math::log).toArray();
    double wastedW = 0;
    for (int s = 0; s < logs.length; s++) {
      double excessW = powersW[s] - level * stations.budgetsW()[s];
      wastedW += (stations.weights()[s] - 1) * Math.max(0, -excessW);
      double sign = excessW > 0 ? 1 : logs[s] > 0 ? -1 : 0;
      steps[s] *=
          sign * lastSigns[s] < 0 ? 0.4 : sign * lastSigns[s] > 0 ? (steps[s] < 1 ? 1.2 : 2) : 1;
      steps[s] = Math.min(steps[s], MAX_LOG_WEIGHT / 4);
      lastSigns[s] = sign;
      logs[s] = Math.max(0, Math.min(MAX_LOG_WEIGHT, logs[s] + sign * steps[s]));
    }
    double least = StatUtils.min(logs);
    double[] next = Arrays.stream(logs).map(log -> Math.exp(log - least)).toArray();
    boolean settled =
        stations.load(powersW) <= Math.max(level * (1 + tolerance / 2), levels ? 0 : 1)
            && wastedW <= tolerance * stations.weighted(powersW);
    if (settled
        || MathArrays.distanceInf(
                MathArrays.ebeDivide(next, stations.weights()),
                ComplexVector.ones(next.length).re())
            < tolerance / 10) {
      return false;
    }
    stations = stations.withWeights(next);
    return true;
  }
}
