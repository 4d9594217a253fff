package org.risdesigner.optimize.turns;

import org.apache.commons.math3.util.MathArrays;

/**
 * What each user's rate is worth, and what each station's power costs.
 *
 * @param perNat the watts that a nat of each user's rate is worth
 */
record Prices(double[] perNat, double[] weights) {
  /** Returns what a group's rates are worth beyond its power. */
  double profitOf(Group group) {
    double profit = 0;
    for (int s = 0; s < weights.length; s++) {
      profit -= weights[s] * group.stationsW()[s];
    }
    for (int k = 0; k < group.users().length; k++) {
      profit += perNat[group.users()[k]] * Math.log1p(group.sinr()[k]);
    }
    return profit;
  }

  /** Returns the prices halfway to others. */
  Prices halfwayTo(Prices other) {
    return new Prices(
        MathArrays.scale(0.5, MathArrays.ebeAdd(perNat, other.perNat)),
        MathArrays.scale(0.5, MathArrays.ebeAdd(weights, other.weights)));
  }
}
